/** What stands around a node in the tree, which has no links upwards. */
import type { Declarator, Node, Parameter, Program } from '../../../syntax/ast';
import { forEachChild } from '../../../syntax/walk';
import type { Scope } from '../../compile/scope';

const parents = new WeakMap<Program, Map<Node, Node>>();

export function parentOf({ unit: { program } }: Scope, child: Node): Node | undefined {
  if (!parents.has(program)) {
    const found = new Map<Node, Node>();
    const visit = (node: Node): void => forEachChild(node, (one) => (found.set(one, node), visit(one)));
    visit(program);
    parents.set(program, found);
  }
  return parents.get(program)!.get(child);
}

export function declarationOf(scope: Scope, name: string, use: Node): Declarator | Parameter | undefined {
  let found: Declarator | Parameter | undefined;
  const consider = (node: Node): void => {
    if (node.kind === 'Declaration' || node.kind === 'Destructuring') node.declarators.forEach(consider);
    else if ((node.kind === 'Declarator' || node.kind === 'Parameter') && node.name === name && node.start < use.start)
      found = node;
  };
  for (let around = parentOf(scope, use); around && !found; around = parentOf(scope, around))
    forEachChild(around, consider);
  return found;
}
