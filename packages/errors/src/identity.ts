// Packages that are installed alone each bring a copy of these classes. A mark that all copies agree on lets an error
// of one be an instance of the other's class.
const marks = new WeakMap<object, symbol>();

/** Makes `instanceof` hold between the copies of each class. The names are given, since a minifier changes a class's. */
export function shareAcrossCopies(classes: Readonly<Record<string, { readonly prototype: object }>>): void {
  for (const [name, Class] of Object.entries(classes)) {
    const mark = Symbol.for(`bb-fetch2.${name}`);
    marks.set(Class, mark);
    Object.defineProperty(Class.prototype, mark, { value: true });
  }
}

/** A subclass that a user writes has no mark, and so goes by its prototype alone. */
export function isInstance(Class: object, value: unknown): boolean {
  if (Function.prototype[Symbol.hasInstance].call(Class, value)) return true;
  const mark = marks.get(Class);
  return mark !== undefined && typeof value === "object" && value !== null && mark in value;
}
