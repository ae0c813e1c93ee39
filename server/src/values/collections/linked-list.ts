import { classNamed, type GClass } from '../types';
import { BufferedList } from './buffered-list';

const LINKED_LIST = classNamed('java.util.LinkedList');

export class LinkedList extends BufferedList {
  get type(): GClass {
    return LINKED_LIST;
  }

  override hasItemAt(position: number): boolean {
    return position < this.size;
  }

  override similar(): LinkedList {
    return new LinkedList();
  }

  override clone(): LinkedList {
    return new LinkedList(this.toArray());
  }
}
