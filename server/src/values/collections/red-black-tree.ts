/** Balances as java.util.TreeMap does, so that a comparator sees the same pairs in the same order. */
import type { Mutable, Value } from '../object';
import { declareClass, type GClass } from '../types';
import { GEntry } from './map';

const ENTRY = declareClass('java.util.TreeMap$Entry', 'java.util.Map$Entry');

export type Side = 'left' | 'right';
export const opposite = (side: Side): Side => (side === 'left' ? 'right' : 'left');

export class TreeNode extends GEntry {
  left: TreeNode | undefined = undefined;
  right: TreeNode | undefined = undefined;
  isRed = false;

  constructor(
    private readonly map: Mutable,
    public storedKey: Value,
    public stored: Value,
    public parent: TreeNode | undefined,
  ) {
    super();
  }

  get type(): GClass {
    return ENTRY;
  }

  get key(): Value {
    return this.storedKey;
  }

  get value(): Value {
    this.map.reading();
    return this.stored;
  }

  override setValue(value: Value): Value {
    const old = this.value;
    this.map.writing();
    this.stored = value;
    return old;
  }

  override storage(): Mutable {
    return this.map;
  }

  override parts(): Iterable<Value> {
    return [this.map, this.storedKey, this.stored];
  }
}

export function outermost(from: TreeNode | undefined, side: Side): TreeNode | undefined {
  let node = from;
  while (node?.[side]) node = node[side];
  return node;
}

/** The next node in order towards that side. */
export function neighbour(from: TreeNode, side: Side): TreeNode | undefined {
  if (from[side]) return outermost(from[side], opposite(side));
  let node = from;
  while (node.parent?.[side] === node) node = node.parent;
  return node.parent;
}

const sideOf = (node: TreeNode): Side => (node.parent?.left === node ? 'left' : 'right');

export class RedBlackTree {
  root: TreeNode | undefined = undefined;

  /** Hangs a new node on that side of its parent. */
  attach(added: TreeNode, on: Side): void {
    if (added.parent) added.parent[on] = added;
    else this.root = added;
    added.isRed = true;
    for (let node = added; node.parent?.isRed;) {
      const side = sideOf(node.parent);
      const grandparent = node.parent.parent!;
      const uncle = grandparent[opposite(side)];
      grandparent.isRed = true;
      if (uncle?.isRed) {
        node.parent.isRed = uncle.isRed = false;
        node = grandparent;
        continue;
      }
      if (sideOf(node) !== side) this.rotate((node = node.parent), side);
      node.parent!.isRed = false;
      this.rotate(grandparent, opposite(side));
    }
    this.root!.isRed = false;
  }

  /** A node with two children stays, and takes over its successor's key and value. */
  detach(target: TreeNode): void {
    let node = target;
    if (node.left && node.right) {
      node = neighbour(target, 'right')!;
      [target.storedKey, target.stored] = [node.storedKey, node.stored];
    }
    const child = node.left ?? node.right;
    if (!child && !node.isRed) this.restoreBlackHeight(node);
    this.replace(node, child);
    node.left = node.right = node.parent = undefined;
    if (child && !node.isRed) this.restoreBlackHeight(child);
  }

  /** Replaces the content with nodes that are in order, in the shape that Java gives a copy of a sorted map. */
  build(nodes: readonly TreeNode[]): void {
    const redLevel = 31 - Math.clz32(nodes.length + 1);
    const subtree = (level: number, low: number, high: number, parent?: TreeNode): TreeNode | undefined => {
      if (high < low) return undefined;
      const middle = (low + high) >>> 1;
      const node = nodes[middle]!;
      node.parent = parent;
      node.isRed = level === redLevel;
      node.left = subtree(level + 1, low, middle - 1, node);
      node.right = subtree(level + 1, middle + 1, high, node);
      return node;
    };
    this.root = subtree(0, 0, nodes.length - 1);
  }

  nodes(): TreeNode[] {
    const nodes: TreeNode[] = [];
    for (let node = outermost(this.root, 'left'); node; node = neighbour(node, 'right')) nodes.push(node);
    return nodes;
  }

  private restoreBlackHeight(from: TreeNode): void {
    let node = from;
    while (node.parent && !node.isRed) {
      const { parent } = node;
      const side = sideOf(node);
      const far = opposite(side);
      if (parent[far]!.isRed) {
        [parent[far]!.isRed, parent.isRed] = [false, true];
        this.rotate(parent, side);
      }
      let sibling = parent[far]!;
      if (!sibling.left?.isRed && !sibling.right?.isRed) {
        sibling.isRed = true;
        node = parent;
        continue;
      }
      if (!sibling[far]?.isRed) {
        [sibling[side]!.isRed, sibling.isRed] = [false, true];
        this.rotate(sibling, far);
        sibling = parent[far]!;
      }
      sibling.isRed = parent.isRed;
      parent.isRed = sibling[far]!.isRed = false;
      this.rotate(parent, side);
      node = this.root!;
    }
    node.isRed = false;
  }

  private rotate(node: TreeNode, towards: Side): void {
    const risen = node[opposite(towards)]!;
    const moved = (node[opposite(towards)] = risen[towards]);
    if (moved) moved.parent = node;
    this.replace(node, risen);
    risen[towards] = node;
    node.parent = risen;
  }

  private replace(node: TreeNode, by: TreeNode | undefined): void {
    if (by) by.parent = node.parent;
    if (node.parent) node.parent[sideOf(node)] = by;
    else this.root = by;
  }
}
