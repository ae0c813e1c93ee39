import { Mutable } from '../../values/object';

/** An object whose whole state is one record of settings, which a change replaces. */
export abstract class Configurable<Settings extends object> extends Mutable {
  constructor(private current: Settings) {
    super();
  }

  get settings(): Settings {
    this.reading();
    return this.current;
  }

  change(changes: Partial<Settings>): void {
    this.writing();
    this.current = { ...this.current, ...changes };
  }

  override save(): () => void {
    const { current } = this;
    return () => void (this.current = current);
  }
}
