/**
 * Replaces a module, of the project or a package, for the whole spec file, as if before its imports. `factory` gives
 * the exports, and gets the original module if it has a parameter for it. Call it at the top level of a spec.
 */
export function mockModule<Module extends object = Record<string, unknown>>(
  name: string,
  factory: (original: Module) => object | Promise<object>,
): void;
export function mockModule(name: string): void {
  // The compiler takes out each call that it has put into effect.
  throw new Error(
    `QTest.mockModule("${name}") had no effect. It must be a statement at the top level of the spec itself, ` +
      "and the spec must run under qtest or the Vitest plugin: tsx does not compile mocks.",
  );
}
