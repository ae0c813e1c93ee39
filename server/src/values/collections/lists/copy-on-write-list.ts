import type { Value } from '../../object';
import { classNamed, type GClass } from '../../types';
import { outsideArray } from '../array';
import { BufferedList } from '../buffered-list';
import { badIndex } from '../collection';
import { type Cursor, cursorOver } from '../cursor';
import { withoutRemoval } from '../views/wrapped-collections';

/** Its iterators walk a snapshot, so they neither fail nor remove. */
export class CopyOnWriteList extends BufferedList {
  get type(): GClass {
    return classNamed('java.util.concurrent.CopyOnWriteArrayList');
  }

  override cursor(): Cursor {
    return withoutRemoval(cursorOver(this.toArray()));
  }

  override insert(index: number, item: Value): void {
    if (index < 0 || index > this.size) badIndex(index, this.size);
    super.insert(index, item);
  }

  override remove(item: Value): boolean {
    const index = this.indexOf(item);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  override removeIf(test: (item: Value) => boolean): boolean {
    const { size } = this;
    const kept = this.toArray().filter((item) => !test(item));
    this.clear();
    kept.forEach((item) => this.add(item));
    return kept.length < size;
  }

  override similar(): CopyOnWriteList {
    return new CopyOnWriteList();
  }

  override clone(): CopyOnWriteList {
    return new CopyOnWriteList(this.toArray());
  }

  protected override outOfBounds(index: number): never {
    return outsideArray(index, this.size);
  }
}
