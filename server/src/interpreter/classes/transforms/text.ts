/** Builds the text of a generated `toString`, of which some parts may not be known. */
import { chargeText } from '../../../values/heap';
import type { Value } from '../../../values/object';
import { joinCauses, Unknown } from '../../../values/unknown';
import type { Machine } from '../../machine';
import { recover } from '../../recovery';
import { Instance } from '../instance';

export class TextBuilder {
  private text = '';
  private readonly outline: (string | Unknown)[] = [];

  constructor(
    private readonly machine: Machine,
    private readonly textOf: (value: Value) => string,
  ) {}

  add(text: string): void {
    chargeText(text.length);
    this.text += text;
  }

  addValue(value: Value): void {
    try {
      const own = value instanceof Instance && !value.base ? value.ownText() : undefined;
      const shown = own === undefined ? value : own;
      if (shown instanceof Unknown) this.addHole(shown);
      else this.add(this.textOf(shown));
    } catch (thrown) {
      const { machine } = this;
      this.addHole(recover(machine, thrown, machine.nowhere, value));
    }
  }

  build(): Value {
    const holes = this.outline.filter((piece) => piece instanceof Unknown);
    if (holes.length === 0) return this.text;
    const unknown = new Unknown(holes.map(({ causes }) => causes).reduce(joinCauses));
    unknown.outline = [...this.outline, this.text];
    return unknown;
  }

  private addHole(unknown: Unknown): void {
    this.outline.push(this.text, ...(unknown.outline ?? [unknown]));
    this.text = '';
  }
}
