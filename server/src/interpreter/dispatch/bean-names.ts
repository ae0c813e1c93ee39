/** How a property's name and its accessors' names follow from each other. */

export const isCapitalized = (name: string): boolean => name.charCodeAt(0) >= 65 && name.charCodeAt(0) <= 90;

export const capitalize = (name: string): string =>
  /^[a-z][A-Z]/.test(name) ? name : name.charAt(0).toUpperCase() + name.slice(1);

export const decapitalize = (name: string): string =>
  /^[A-Z]{2}/.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
