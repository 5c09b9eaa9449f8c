/** Puts the methods and accessors of an object, or of a class's prototype, on a class's prototype. */
export function copyMembers({ prototype }: { prototype: object }, source: object): void {
  const members: object = typeof source === "function" ? source.prototype : source;
  for (const key of Reflect.ownKeys(members)) {
    if (key !== "constructor") Object.defineProperty(prototype, key, Object.getOwnPropertyDescriptor(members, key)!);
  }
}
