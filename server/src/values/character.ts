import { fail } from './errors';
import { GObject, type Value } from './object';
import { classNamed, type GClass } from './types';

const CHARACTER = classNamed('java.lang.Character');

export class GCharacter extends GObject {
  constructor(readonly code: number) {
    super();
  }

  get type(): GClass {
    return CHARACTER;
  }

  override equals(other: Value): boolean {
    return other instanceof GCharacter && other.code === this.code;
  }

  override hashCode(): number {
    return this.code;
  }

  override javaText(): string {
    return String.fromCharCode(this.code);
  }

  override truth(): boolean {
    return this.code !== 0;
  }

  override compareTo(other: Value): number {
    if (other instanceof GCharacter) return this.code - other.code;
    return fail(other === null ? 'java.lang.NullPointerException' : 'java.lang.ClassCastException');
  }
}
