/** What stands around a node in the tree, which has no links upwards. */
import type { Declarator, Node, Parameter, Program } from '../../../syntax/ast';
import { append, remembered } from '../../../syntax/indexes';
import { forEachChild } from '../../../syntax/walk';
import type { Scope } from '../../compile/scope';

const parentsIn = remembered((program: Program) => {
  const parents = new Map<Node, Node>();
  const visit = (node: Node): void => forEachChild(node, (child) => (parents.set(child, node), visit(child)));
  visit(program);
  return parents;
});

export const parentOf = ({ unit }: Scope, child: Node): Node | undefined => parentsIn(unit.program).get(child);

const declaredUnder = remembered((around: Node) => {
  const byName = new Map<string, (Declarator | Parameter)[]>();
  const consider = (node: Node): void => {
    if (node.kind === 'Declaration' || node.kind === 'Destructuring') node.declarators.forEach(consider);
    else if (node.kind === 'Declarator' || node.kind === 'Parameter') append(byName, node.name, node);
  };
  forEachChild(around, consider);
  return byName;
});

export function declarationOf(scope: Scope, name: string, use: Node): Declarator | Parameter | undefined {
  for (let around = parentOf(scope, use); around; around = parentOf(scope, around)) {
    const found = declaredUnder(around)
      .get(name)
      ?.findLast(({ start }) => start < use.start);
    if (found) return found;
  }
  return undefined;
}
