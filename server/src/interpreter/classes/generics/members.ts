/** What the declarations of the user's fields and methods say of the values that they give. */
import type { MethodDeclaration, Node } from '../../../syntax/ast';
import { DelegatingClosure } from '../../../values/closure';
import { GList } from '../../../values/collections/collection';
import type { Value } from '../../../values/object';
import { classNamed, OBJECT } from '../../../values/types';
import { contains } from '../../compile/scope';
import { capitalize, decapitalize } from '../../dispatch/bean-names';
import { argumentTypes, fit } from '../../dispatch/overloads';
import { variantsOf } from '../../signatures';
import { Instance } from '../instance';
import { isCompiledStatically } from '../static-compilation';
import { effectOf } from '../transforms/annotations';
import { UserClass } from '../user-class';
import { type Claims, isFunction, itemsOf, refuseCasts } from './claims';
import { type Declared, isGeneric, substitute, typesAt, variablesIn } from './declared';

type Holder = Instance | UserClass;

interface Member {
  readonly owner: UserClass;
  readonly declared: Declared;
  /** The caller casts what it gives, since its own type is erased. */
  readonly isCast: boolean;
  /** The caller infers its type from the arguments. */
  readonly isInferred: boolean;
  /** Nothing holds the result to the type that is inferred. */
  readonly isUnchecked: boolean;
  takes(args: Value[]): boolean;
}

/** The user's objects and classes in which a name is sought, if it is sought in `self`. */
export function holdersOf(self: Value | undefined, seen?: Set<Value>): Holder[] {
  if (self instanceof Instance) return [self, ...holdersOf(self.outer ?? self.type.outer, seen)];
  if (self instanceof UserClass) return [self, ...holdersOf(self.outer, seen)];
  if (!(self instanceof DelegatingClosure) || seen?.has(self)) return [];
  const closures = (seen ?? new Set()).add(self);
  return [self.owner, self.delegate].flatMap((one) => holdersOf(one, closures));
}

export const classOf = (holder: Holder): UserClass => (holder instanceof Instance ? holder.type : holder);

const delegatesOf = (owner: UserClass): UserClass[] =>
  [...owner.fields.values()].flatMap(({ type, declaration }) =>
    type instanceof UserClass && declaration?.annotations.some((one) => effectOf(owner, one) === 'Delegate')
      ? type.lineage
      : [],
  );

function fieldMembers(owner: UserClass, name: string, isCall: boolean): Member[] {
  const isGetter = isCall && /^get./.test(name) && !owner.fields.has(name);
  const own = isGetter ? decapitalize(name.slice(3)) : name;
  // `@Lazy` renames its field.
  const written = (owner.fields.get(own) ?? owner.fields.get(`$${own}`))?.declaration?.type;
  const [declared] = written ? typesAt(written, owner) : [];
  if (!declared || !isGeneric(declared)) return [];
  const result = isCall && !isGetter && isFunction(declared) ? declared.args.at(-1) : undefined;
  const isCast = (result ?? declared.variable) !== undefined;
  const takes = (args: Value[]) => result !== undefined || args.length === 0;
  return [{ owner, declared: result ?? declared, isCast, isInferred: false, isUnchecked: false, takes }];
}

function methodMembers(owner: UserClass, method: MethodDeclaration): Member[] {
  const { returnType, parameters, typeParameters, body } = method;
  const [declared] = returnType ? typesAt(returnType, owner, typeParameters) : [];
  if (!declared || !isGeneric(declared)) return [];
  const hasOwnVariable = (type: Declared) => typeParameters.some(({ name }) => variablesIn(type).includes(name));
  const casts = (node: Node) => node.kind === 'Cast' && typesAt(node.type, owner, typeParameters).some(hasOwnVariable);
  const isInferred = hasOwnVariable(declared);
  // Compiled code can give a `T` only from what it was given, unless it casts.
  const isUnchecked = isInferred && (!body || !isCompiledStatically(owner, method) || contains(body, casts));
  const variants = variantsOf(
    parameters.map(({ type }) => (type ? owner.unit.typeOf(type, owner, typeParameters) : OBJECT)),
    parameters.map(({ defaultValue }) => defaultValue !== undefined),
  );
  const takes = (args: Value[]) => variants.some((variant) => fit(variant, argumentTypes(args)) >= 0);
  return [{ owner, declared, isCast: declared.variable !== undefined, isInferred, isUnchecked, takes }];
}

/** The generic members that a name at one place in the code may mean. */
export class GenericMembers {
  private readonly found = new Map<UserClass, Member[]>();

  constructor(
    private readonly claims: Claims,
    private readonly name: string,
    private readonly isCall: boolean,
  ) {}

  /** Whether the call runs a method whose result's type depends on its arguments' types. */
  infersFrom(self: Value, args: Value[]): boolean {
    return holdersOf(self).some((holder) => this.of(holder).some((one) => one.isInferred && one.takes(args)));
  }

  /** Holds a result to the types that the member of `self` is declared with. Without `args`, to every overload's. */
  check(self: Value, args: Value[] | undefined, result: Value): void {
    const { claims } = this;
    for (const holder of holdersOf(self)) {
      for (const { owner, declared, isCast, isUnchecked, takes } of this.of(holder)) {
        if (args && !takes(args)) continue;
        if (isUnchecked && result !== null) refuseCasts();
        const views = claims.on(holder).filter(({ type }) => type === owner);
        for (const view of views.length > 0 ? views : [{ type: owner, args: [] }]) {
          if (isCast) claims.expect(result, substitute(declared, view));
          else claims.add(result, substitute(declared, view));
        }
      }
    }
  }

  /** `self.&name` is a closure that gives what the method does. */
  claimPointer(self: Value, pointer: Value): void {
    for (const { declared } of holdersOf(self).flatMap((holder) => this.of(holder)))
      this.claims.add(pointer, { type: classNamed('groovy.lang.Closure'), args: [declared] });
  }

  /** For `items*.name`. The results are in the order of the items. */
  checkEach(items: Value, args: Value[], results: Value): void {
    if (!(results instanceof GList)) return;
    const holders = [...(itemsOf(items) ?? [])].filter((item) => item instanceof Instance && this.of(item).length > 0);
    if (holders.length === 0) return;
    const given = [...(itemsOf(results) ?? [])];
    if (given.length !== holders.length) refuseCasts();
    holders.forEach((holder, index) => this.check(holder, args, given[index]!));
  }

  private of(holder: Holder): Member[] {
    const { name, isCall, found } = this;
    const type = classOf(holder);
    if (found.has(type)) return found.get(type)!;
    const methodName = isCall ? name : `get${capitalize(name)}`;
    const members = [...type.lineage, ...type.lineage.flatMap(delegatesOf)].flatMap((owner) => {
      const { methods = [] } = owner === owner.unit.script ? owner.unit.program : (owner.declaration ?? {});
      const namesakes = methods.filter((method) => method.name === methodName);
      return [...fieldMembers(owner, name, isCall), ...namesakes.flatMap((method) => methodMembers(owner, method))];
    });
    found.set(type, members);
    return members;
  }
}
