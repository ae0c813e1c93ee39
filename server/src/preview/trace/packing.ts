/** Snapshots in a form that is small enough for 100,000 rows to cross a process boundary. */
import type { Snapshot } from '../report';

/** A plain String, Integer, Boolean or null stands for itself. Anything else is the index of its shell, then its parts. */
type Packed = string | number | boolean | null | [number, ...Packed[]];

export interface PackedRows {
  /** Snapshots without their parts, each shared by all that look alike. */
  shells: Snapshot[];
  rows: Packed[];
}

const [STRING, INTEGER, BOOLEAN] = ['java.lang.String', 'java.lang.Integer', 'java.lang.Boolean'];
/** A text of this length takes as much room as a value. */
const CHARACTERS_PER_VALUE = 16;
/** What is kept of a text when the room has run out. */
const SHORTEST_TEXT = 400;

export class Packer implements PackedRows {
  readonly shells: Snapshot[] = [];
  readonly rows: Packed[] = [];
  private readonly indexes = new Map<string, number>();

  /** `room` counts values. What does not fit is cut, as in any snapshot. */
  constructor(public room: number) {}

  add(row: Snapshot): void {
    this.rows.push(this.pack(row));
  }

  private pack(value: Snapshot): Packed {
    this.room--;
    switch (value.kind) {
      case 'scalar': {
        const { type, text, partial } = value;
        if (type === INTEGER) return Number(text);
        if (type === BOOLEAN) return text === 'true';
        if (value.form === 'null') return null;
        const kept = text.slice(0, Math.max(this.room * CHARACTERS_PER_VALUE, SHORTEST_TEXT));
        const length = value.length ?? (kept.length < text.length ? text.length : undefined);
        this.room -= Math.floor(kept.length / CHARACTERS_PER_VALUE);
        if (type === STRING && length === undefined && !partial) return kept;
        return [this.shell(`${type} ${value.form} ${length} ${partial}`, () => ({ ...value, text: '', length })), kept];
      }
      case 'hole':
        return [this.shell(`hole ${value.label}`, () => value)];
      case 'entry': {
        const shell = this.shell(`entry ${value.type}`, () => ({ ...value, key: NULL, value: NULL }));
        return [shell, this.pack(value.key), this.pack(value.value)];
      }
      case 'sequence': {
        const { type, form, size, text } = value;
        const packed: Packed = [this.shell(`${type} ${form} ${size} ${text}`, () => ({ ...value, items: [] }))];
        for (const item of value.items) if (this.room > 0) packed.push(this.pack(item));
        return packed;
      }
      case 'map': {
        const packed: Packed = [this.shell(`map ${value.type} ${value.size}`, () => ({ ...value, entries: [] }))];
        for (const [key, item] of value.entries) if (this.room > 0) packed.push(this.pack(key), this.pack(item));
        return packed;
      }
      case 'object': {
        const { type, fields, cut, text } = value;
        const blank = (): Snapshot => ({ ...value, fields: fields.map(([name]) => [name, NULL]), text: undefined });
        const shell = this.shell(`object ${type} ${fields.map(([name]) => name).join()} ${cut}`, blank);
        return [shell, text ?? null, ...fields.map(([, field]) => this.pack(field))];
      }
    }
  }

  /** `key` has all that tells one shell from another. */
  private shell(key: string, make: () => Snapshot): number {
    let index = this.indexes.get(key);
    if (index === undefined) this.indexes.set(key, (index = this.shells.push(make()) - 1));
    return index;
  }
}

const NULL: Snapshot = { kind: 'scalar', type: 'null', form: 'null', text: 'null' };

/** `most` bounds the items of each collection in it. */
export function unpack(packed: Packed, shells: Snapshot[], most = Infinity): Snapshot {
  if (packed === null) return NULL;
  if (typeof packed === 'string') return { kind: 'scalar', type: STRING, form: 'string', text: packed };
  if (typeof packed === 'number') return { kind: 'scalar', type: INTEGER, form: 'number', text: String(packed) };
  if (typeof packed === 'boolean') return { kind: 'scalar', type: BOOLEAN, form: 'boolean', text: String(packed) };
  const shell = shells[packed[0]]!;
  const part = (index: number) => unpack(packed[index + 1]!, shells, most);
  const some = <T>(count: number, make: (index: number) => T) => {
    const parts: T[] = [];
    while (parts.length < Math.min(count, most)) parts.push(make(parts.length));
    return parts;
  };
  switch (shell.kind) {
    case 'scalar':
      return { ...shell, text: packed[1] as string };
    case 'hole':
      return shell;
    case 'entry':
      return { ...shell, key: part(0), value: part(1) };
    case 'sequence':
      return { ...shell, items: some(packed.length - 1, part) };
    case 'map':
      return { ...shell, entries: some((packed.length - 1) / 2, (index) => [part(2 * index), part(2 * index + 1)]) };
    case 'object': {
      const text = (packed[1] as string | null) ?? undefined;
      return { ...shell, text, fields: shell.fields.map(([name], index) => [name, part(index + 1)]) };
    }
  }
}
