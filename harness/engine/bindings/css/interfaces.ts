// What Web IDL asks of the classes of CSSOM.

/** The first argument of a constructor that scripts may not call. */
export const INTERNAL = Symbol("internal");
export type Internal = typeof INTERNAL;

export function rejectConstruction(given: unknown): void {
  if (given !== INTERNAL) throw new TypeError("Illegal constructor");
}

export function needs(count: number, given: ArrayLike<unknown>): void {
  if (given.length < count)
    throw new TypeError(`${count} argument${count > 1 ? "s" : ""} required, but only ${given.length} present.`);
}

/** Gives a class its name, whatever a bundler has made of it, and makes its members enumerable. */
export function asAnInterface(Class: { prototype: object }, name: string): void {
  const { prototype } = Class;
  for (const key of Object.getOwnPropertyNames(prototype))
    if (key !== "constructor") Object.defineProperty(prototype, key, { enumerable: true });
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
  Object.defineProperty(Class, "name", { value: name });
}
