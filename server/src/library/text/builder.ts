import { failComparison } from '../../values/class-cast';
import { charge, chargeText } from '../../values/heap';
import { Mutable, type Value } from '../../values/object';
import { compareStrings } from '../../values/order';
import type { GClass } from '../../values/types';
import { checkRange } from './bounds';
import { extend } from './cost';

/** A StringBuilder or a StringBuffer. */
export class StringBuilder extends Mutable {
  /** The engine joins the pieces at the next look at the text, which costs its whole length. */
  private isInPieces = false;

  constructor(
    readonly type: GClass,
    private text = '',
    private room = text.length + 16,
  ) {
    super();
  }

  get length(): number {
    this.reading();
    return this.text.length;
  }

  get capacity(): number {
    this.reading();
    return this.room;
  }

  append(piece: string): this {
    return this.assign(extend(this.text, piece));
  }

  /** An end past the text counts as the text's end. */
  replace(from: number, to: number, piece: string): this {
    const text = this.javaText();
    checkRange(from, Math.min(to, text.length), text.length);
    chargeText(text.length + piece.length);
    return this.assign(text.slice(0, from) + piece + text.slice(to));
  }

  assign(text: string): this {
    this.ensureCapacity(text.length);
    this.text = text;
    this.isInPieces = true;
    return this;
  }

  ensureCapacity(wanted: number): void {
    this.writing();
    if (wanted > this.room) this.room = Math.max(wanted, 2 * this.room + 2);
  }

  trimToSize(): void {
    this.writing();
    this.room = this.text.length;
  }

  override javaText(): string {
    this.reading();
    if (this.isInPieces) charge(this.text.length >> 7);
    this.isInPieces = false;
    return this.text;
  }

  override truth(): boolean {
    return this.length > 0;
  }

  override compareTo(other: Value): number {
    const isAlike = other instanceof StringBuilder && other.type === this.type;
    return isAlike ? compareStrings(this.javaText(), other.javaText()) : failComparison(other, this.type);
  }

  override save(): () => void {
    const { text, room } = this;
    return () => void Object.assign(this, { text, room });
  }
}
