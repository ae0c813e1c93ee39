import { concurrentModification, fail, noSuchElement } from '../errors';
import type { Value } from '../object';
import type { Cursor } from './cursor';
import type { GEntry } from './map';
import { neighbour, type Side, type TreeNode } from './red-black-tree';
import type { TreeMap } from './tree-map';

/** Walks towards one side, up to but not including the fence. */
export class TreeCursor implements Cursor<GEntry> {
  private last: TreeNode | undefined = undefined;
  private expected: number;
  private readonly fenceKey: Value | undefined;

  constructor(
    private readonly map: TreeMap,
    private upcoming: TreeNode | undefined,
    private readonly towards: Side,
    fence?: TreeNode,
  ) {
    this.expected = map.modCount;
    this.fenceKey = fence?.key;
  }

  hasNext(): boolean {
    return this.upcoming !== undefined && this.upcoming.storedKey !== this.fenceKey;
  }

  next(): GEntry {
    if (!this.hasNext()) noSuchElement(null);
    this.check();
    const node = (this.last = this.upcoming!);
    this.upcoming = neighbour(node, this.towards);
    return node;
  }

  remove(): void {
    const { last } = this;
    if (!last) return fail('java.lang.IllegalStateException', null);
    this.check();
    if (this.towards === 'right' && last.left && last.right) this.upcoming = last;
    this.map.removeNode(last);
    [this.last, this.expected] = [undefined, this.map.modCount];
  }

  private check(): void {
    this.map.reading();
    if (this.map.modCount !== this.expected) concurrentModification();
  }
}
