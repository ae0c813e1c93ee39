/** Turns a method's calls of itself into turns of a loop. */
import type { Block, Call, Expression, MethodDeclaration, Statement } from '../../../syntax/ast';
import type { UserClass } from '../user-class';

const LABEL = 'tail call';

/** Where overloads could take the call, the method stays as it is: it gives the same, within the limit on depth. */
export function loopOverTailCalls(owner: UserClass, { name, parameters }: MethodDeclaration, body: Block): Block {
  const namesakes = owner.methods.get(name)!.filter(({ types }) => types.length === parameters.length);
  if (namesakes.length !== 1 || namesakes[0]!.varargs) return body;
  const at = { start: body.start, end: body.start };
  const block = (statements: Statement[]): Block => ({ ...at, kind: 'Block', body: statements });
  const variable = (called: string) => ({ ...at, kind: 'Name', name: called }) as const;

  const isRecursive = (node: Expression): node is Call =>
    node.kind === 'Call' &&
    node.name === name &&
    (!node.receiver || node.receiver.kind === 'This') &&
    node.args.length === parameters.length &&
    node.args.every(({ kind }) => kind !== 'Spread');

  const nextTurn = ({ args }: Call): Statement => {
    const declarators = args.map(
      (value, i) => ({ ...at, kind: 'Declarator', name: `${i}`, nameSpan: at, value }) as const,
    );
    const assignments = parameters.map((parameter, i): Statement => {
      const expression = {
        ...at,
        kind: 'Assignment',
        target: variable(parameter.name),
        value: variable(`${i}`),
      } as const;
      return { ...at, kind: 'ExpressionStatement', expression };
    });
    const declaration: Statement = { ...at, kind: 'Declaration', modifiers: [], annotations: [], declarators };
    return block([declaration, ...assignments, { ...at, kind: 'Continue', label: LABEL }]);
  };

  const returning = (value: Expression): Statement => {
    if (value.kind === 'Parenthesized') return returning(value.value);
    if (value.kind === 'Ternary')
      return { ...value, kind: 'If', then: returning(value.then), otherwise: returning(value.otherwise) };
    return isRecursive(value) ? nextTurn(value) : { start: value.start, end: value.end, kind: 'Return', value };
  };

  let hasOtherEnd = false;
  const rewrite = (node: Statement, isLast: boolean): Statement => {
    if (node.kind === 'Return') return node.value ? returning(node.value) : node;
    if (node.kind === 'ExpressionStatement' && isLast) return returning(node.expression);
    if (node.kind === 'Block')
      return { ...node, body: node.body.map((one, i) => rewrite(one, isLast && i === node.body.length - 1)) };
    if (node.kind === 'If')
      return {
        ...node,
        then: rewrite(node.then, isLast),
        otherwise: node.otherwise && rewrite(node.otherwise, isLast),
      };
    hasOtherEnd ||= isLast && node.kind !== 'Throw';
    return node;
  };

  const turn = block([rewrite(body, true), { ...at, kind: 'Return' }]);
  const test = { ...at, kind: 'Literal', value: true } as const;
  const loop: Statement = { ...at, kind: 'While', test, body: turn, bodyFirst: false };
  return hasOtherEnd ? body : { ...body, body: [{ ...at, kind: 'Labeled', label: LABEL, body: loop }] };
}
