/** What annotations do to a class. */
import type { Annotation, ClassDeclaration } from '../../syntax/ast';
import type { UserClass } from './user-class';

/** These change nothing that a script can see. */
const INERT = new Set(
  `Override Deprecated SuppressWarnings SafeVarargs FunctionalInterface NonCPS Field CompileDynamic TypeChecked
  PackageScope Library Grab Grapes GrabResolver GrabConfig GrabExclude`.split(/\s+/),
);

export const simpleNameOf = ({ name }: Annotation): string => name.slice(name.lastIndexOf('.') + 1);

export const isInert = (annotation: Annotation): boolean => INERT.has(simpleNameOf(annotation));

export function applyTransforms(type: UserClass, declaration: ClassDeclaration): void {
  const annotations = [declaration, ...declaration.fields].flatMap(({ annotations }) => annotations);
  if (declaration.form === 'record' || !annotations.every(isInert)) type.hasHiddenMembers = true;
}
