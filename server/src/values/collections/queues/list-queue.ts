import { nullPointer } from '../../errors';
import type { Value } from '../../object';
import type { GClass } from '../../types';
import type { GList } from '../collection';
import { type Cursor, unlessChanged } from '../cursor';
import { LinkedList } from '../linked-list';
import { WrappedCollection } from '../views/wrapped-collections';

class QueueItems extends LinkedList {
  override add(item: Value): boolean {
    return super.add(item ?? nullPointer());
  }

  override insert(index: number, item: Value): void {
    super.insert(index, item ?? nullPointer());
  }
}

/** A queue that keeps its items in the order of their arrival, refuses null, and is no List: an ArrayDeque, say. */
export class ListQueue extends WrappedCollection {
  constructor(
    type: GClass,
    readonly list: GList = new QueueItems(),
  ) {
    super(type, list, 'open');
  }

  override cursor(): Cursor {
    return unlessChanged(this.list.cursor(), () => this.list.changes);
  }

  override similar(): ListQueue {
    return new ListQueue(this.type);
  }

  override clone(): ListQueue {
    return new ListQueue(this.type, new QueueItems(this.list.toArray()));
  }
}
