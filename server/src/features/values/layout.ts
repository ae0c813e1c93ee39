/** Nested brackets, on one line where they fit, else broken over indented lines. */

export type Layout = string | Brackets;

export interface Brackets {
  open: string;
  parts: Layout[];
  close: string;
  /** Whether several parts may share a line, as the numbers of a long list do. */
  fills?: boolean;
}

const INDENT = '    ';

export function prefixed(prefix: string, layout: Layout): Layout {
  return typeof layout === 'string' ? prefix + layout : { ...layout, open: prefix + layout.open };
}

export function flat(layout: Layout): string {
  return typeof layout === 'string' ? layout : layout.open + layout.parts.map(flat).join(', ') + layout.close;
}

export function linesOf(layout: Layout, width: number, unit = INDENT): string[] {
  const lines: string[] = [];
  const write = (part: Layout, indent: string, comma: string) => {
    if (typeof part === 'string' || part.parts.length === 0 || roomAfter(part, width - indent.length) > 0) {
      lines.push(indent + flat(part) + comma);
      return;
    }
    lines.push(indent + part.open);
    const parts = part.fills ? filled(part.parts, width - indent.length - unit.length) : part.parts;
    parts.forEach((inner, index) => write(inner, indent + unit, index < parts.length - 1 ? ',' : ''));
    lines.push(indent + part.close + comma);
  };
  write(layout, '', '');
  return lines;
}

/** Negative as soon as the room is used up, so that measuring a huge value is cheap. */
function roomAfter(layout: Layout, room: number): number {
  if (typeof layout === 'string') return room - layout.length;
  room -= layout.open.length + layout.close.length - (layout.parts.length > 0 ? 2 : 0);
  for (const part of layout.parts) {
    if (room < 0) break;
    room = roomAfter(part, room - 2);
  }
  return room;
}

function filled(parts: Layout[], width: number): string[] {
  const rows: string[] = [];
  for (const text of parts.map(flat)) {
    const last = rows.at(-1);
    if (last !== undefined && last.length + text.length + 3 <= width) rows[rows.length - 1] = `${last}, ${text}`;
    else rows.push(text);
  }
  return rows;
}
