import type { UserClass } from './user-class';

/** Of its own methods and those that it inherits from the user's types, each once. */
export const methodNamesOf = ({ lineage }: UserClass): string[] => [
  ...new Set(lineage.flatMap(({ methods }) => [...methods.keys()])),
];
