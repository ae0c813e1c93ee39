import { Mutable } from '../../values/object';
import { classNamed, type GClass } from '../../values/types';
import { fn, pure } from '../entries';
import { instanceParam, nullable, Text } from '../params';
import { methodsOn, mutator, staticsOn, type Table } from '../table';
import { extend } from './cost';

class StringJoiner extends Mutable {
  private state: { joined?: string; whenEmpty?: string } = {};

  constructor(
    private readonly delimiter: string,
    private readonly prefix = '',
    private readonly suffix = '',
  ) {
    super();
  }

  get type(): GClass {
    return classNamed('java.util.StringJoiner');
  }

  add(piece: string): this {
    const { joined } = this.state;
    return this.change({ joined: joined === undefined ? piece : extend(joined, this.delimiter + piece) });
  }

  merge(other: StringJoiner): this {
    other.reading();
    return other.state.joined === undefined ? this : this.add(other.state.joined);
  }

  change(changes: StringJoiner['state']): this {
    this.writing();
    this.state = { ...this.state, ...changes };
    return this;
  }

  override javaText(): string {
    this.reading();
    const { joined, whenEmpty } = this.state;
    return joined === undefined && whenEmpty !== undefined ? whenEmpty : this.prefix + (joined ?? '') + this.suffix;
  }

  override save(): () => void {
    const { state } = this;
    return () => void (this.state = state);
  }
}

const Joiner = instanceParam('java.util.StringJoiner', StringJoiner);

export const joiners: Table[] = [
  staticsOn('java.util.StringJoiner', {
    new: [
      fn([Text], (delimiter) => new StringJoiner(delimiter)),
      fn([Text, Text, Text], (delimiter, prefix, suffix) => new StringJoiner(delimiter, prefix, suffix)),
    ],
  }),
  methodsOn(Joiner, {
    add: mutator([nullable(Text)], (_, self, piece) => self.add(piece ?? 'null')),
    merge: mutator([Joiner], (_, self, other) => self.merge(other)),
    setEmptyValue: mutator([Text], (_, self, whenEmpty) => self.change({ whenEmpty })),
    length: pure([], (self) => self.javaText().length),
  }),
];
