/** Supertypes that Groovy refuses, among the file's own top-level types. */
import type { ClassDeclaration, Program, TypeReference } from '../ast';
import type { Report } from './members';

const isInterface = ({ form }: ClassDeclaration): boolean =>
  form === 'interface' || form === 'trait' || form === 'annotation';

export function checkHierarchy({ classes, imports }: Program, report: Report): void {
  const named = new Map(classes.map((one) => [one.name, one]));
  // An import or a nested class may give the name another meaning.
  for (const { alias, name } of imports) named.delete(alias ?? name.slice(name.lastIndexOf('.') + 1));
  for (const { classes: nested } of classes) for (const { name } of nested) named.delete(name);

  const [entered, finished] = [new Set<ClassDeclaration>(), new Set<ClassDeclaration>()];
  const checkParent = (reference: TypeReference, faultOf: (parent: ClassDeclaration) => string | undefined): void => {
    const parent = named.get(reference.name);
    if (!parent) return;
    const isCycle = entered.has(parent) && !finished.has(parent);
    const fault = isCycle ? 'would inherit from itself' : faultOf(parent);
    if (fault) report(`'${parent.name}' ${fault}`, reference);
    check(parent);
  };
  const check = (type: ClassDeclaration): void => {
    if (entered.has(type)) return;
    entered.add(type);
    if (type.superclass) checkParent(type.superclass, faultAsSuperclass);
    for (const reference of type.interfaces) checkParent(reference, faultAsInterface);
    finished.add(type);
  };
  classes.forEach(check);
}

function faultAsSuperclass(parent: ClassDeclaration): string | undefined {
  if (isInterface(parent)) return "is no class: use 'implements'";
  return parent.form !== 'class' || parent.modifiers.includes('final')
    ? "is final, so it can't be extended"
    : undefined;
}

/** `@Trait` makes a trait of a class. */
function faultAsInterface(parent: ClassDeclaration): string | undefined {
  return isInterface(parent) || parent.annotations.length > 0 ? undefined : 'is neither an interface nor a trait';
}
