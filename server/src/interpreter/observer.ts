import type { Call, Declarator, Expression, Parameter } from '../syntax/ast';
import type { Value } from '../values/object';
import type { Code } from './frame';

/** Makes a call whose receiver and arguments have been evaluated. */
export type Perform = (receiver: Value, args: Value[]) => Value;

/** Readers of the parameters, or of the loop variable, of the body around some code. */
export type Inputs = () => [name: string, read: Code][];

/** Watches the document's code. Each hook is asked while a node compiles, and may wrap its code. */
export interface Observer {
  /** For each call with a receiver. */
  call?(node: Call, perform: Perform): Perform;
  /** For each expression, and for the read of each variable that follows its declaration. */
  value?(node: Expression | Declarator | Parameter, code: Code, inputs: Inputs): Code;
}
