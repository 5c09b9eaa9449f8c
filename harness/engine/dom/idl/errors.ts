/** Node's follows the standard, and is what its own `structuredClone` and streams throw. */
export const { DOMException } = globalThis;

export function fail(name: string, message: string): never {
  throw new DOMException(message, name);
}

export function wrongType(expected: string): never {
  throw new TypeError(`The argument is not of type '${expected}'.`);
}

export function illegalConstructor(): never {
  throw new TypeError("Illegal constructor");
}
