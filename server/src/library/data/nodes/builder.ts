import { GClosure } from '../../../values/closure';
import { GMap } from '../../../values/collections/map';
import { GObject, type Value } from '../../../values/object';
import { classNamed, type GClass } from '../../../values/types';
import { known } from '../../../values/unknown';
import type { Run } from '../../run';
import { type Overload, overload, staticsOn } from '../../table';
import { delegating } from '../delegation';
import { Node } from './node';

const NODE_BUILDER = 'groovy.util.NodeBuilder';

/** A builder makes a node from up to one map and one value, and a trailing closure makes its children. */
export function nodeArguments(args: Value[]): { attributes?: GMap; value?: Value; body?: GClosure } | undefined {
  const last = args.map(known).at(-1);
  const body = last instanceof GClosure ? last : undefined;
  const given = body ? args.slice(0, -1) : args;
  const attributes = given.find((argument) => argument instanceof GMap);
  const values = attributes ? given.toSpliced(given.indexOf(attributes), 1) : given;
  return values.length > 1 ? undefined : { attributes, value: values[0], body };
}

class NodeBuilder extends GObject {
  /** The node whose closure is running. */
  private current: Node | null = null;

  constructor(private readonly run: Run) {
    super();
  }

  get type(): GClass {
    return classNamed(NODE_BUILDER);
  }

  override methodMissing(name: string, args: Value[]): Value | undefined {
    const given = nodeArguments(args);
    if (!given) return undefined;
    const node = new Node(this.current, name, given.attributes, given.value);
    if (given.body) this.fill(node, given.body);
    return node;
  }

  override parts(): Iterable<Value> {
    return [this.current];
  }

  private fill(node: Node, body: GClosure): void {
    const outer = this.current;
    this.current = node;
    try {
      delegating(this.run, body, this).apply([]);
    } finally {
      this.current = outer;
    }
  }
}

const create: Overload<null> = overload([], (run) => new NodeBuilder(run));

export const nodeBuilder = staticsOn(NODE_BUILDER, { new: create, newInstance: create });
