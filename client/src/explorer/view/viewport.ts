/** Which rows of a long list are in view. Only those are rendered. */
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Stretches } from '../../../../server/src/features/explorer/model';
import { nextIn } from './selection';

/** In pixels. The style sheets read it as `--row`. */
export const ROW_HEIGHT = 24;
/** Rendered beyond each edge, so that scrolling uncovers no blank. */
const MARGIN = 8;

document.documentElement.style.setProperty('--row', `${ROW_HEIGHT}px`);

export type Viewport = ReturnType<typeof useViewport>;

/** `headRows` stay fixed at the top of the scrolling element. */
export function useViewport(headRows = 0) {
  const ref = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [height, setHeight] = useState(0);
  useLayoutEffect(() => {
    const element = ref.current!;
    const measure = () => {
      setTop(element.scrollTop);
      setHeight(element.clientHeight - headRows * ROW_HEIGHT);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    return () => observer.disconnect();
  }, []);
  const [first, end] = [Math.ceil(top / ROW_HEIGHT), Math.floor((top + height) / ROW_HEIGHT)];
  return {
    ref,
    top,
    height,
    /** The rows that are wholly in view. */
    first,
    end,
    rendered: { from: Math.max(first - MARGIN, 0), to: end + MARGIN },

    /** Scrolls as little as brings a row into view. */
    reveal(row: number): void {
      const element = ref.current!;
      const lowest = (row + 1 + headRows) * ROW_HEIGHT - element.clientHeight;
      element.scrollTop = Math.min(Math.max(element.scrollTop, lowest), row * ROW_HEIGHT);
    },

    /** Unless one of some rows is in view, scrolls the first of them near the top. */
    revealAny(rows: Stretches | undefined): void {
      const row = nextIn(rows, 0);
      if (row !== undefined && (nextIn(rows, first) ?? end) >= end) ref.current!.scrollTop = (row - 1) * ROW_HEIGHT;
    },

    /** The row that a key leads to from another, if it is a key for moving up or down. */
    rowAfter(key: string, row: number | undefined, count: number): number | undefined {
      const page = Math.max(end - first - 1, 1);
      const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -count, End: count };
      const step = new Map(Object.entries(steps)).get(key);
      if (step === undefined || count === 0) return undefined;
      const target = row === undefined && key.startsWith('Arrow') ? first : (row ?? first) + step;
      return Math.min(Math.max(target, 0), count - 1);
    },
  };
}

export const placed = (row: number) => ({ top: `${row * ROW_HEIGHT}px` });

export const tall = (count: number) => ({ height: `${count * ROW_HEIGHT}px` });

/** A key with a modifier is the workbench's. */
export const plainKey = ({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): string =>
  altKey || ctrlKey || metaKey ? '' : key;
