// What the tables of private members have in common. Nothing outside adapters/ imports this.

/** Layout reads little of an emulator, and so works on versions that input does not. */
export type Use = "layout" | "input";

/** Emulators keep many private members under symbols, which we can tell only by description. */
export function symbolsOf(start: object): Map<string | undefined, symbol> {
  const symbols = new Map<string | undefined, symbol>();
  for (let object: object | null = start; object; object = Object.getPrototypeOf(object)) {
    for (const symbol of Object.getOwnPropertySymbols(object)) symbols.set(symbol.description, symbol);
  }
  return symbols;
}

export function rejectMissing(emulator: string, supported: string, use: Use, missing: readonly string[]): void {
  if (!missing.length) return;
  throw new Error(
    `This version of ${emulator} is not supported: qtest-dom's ${use} needs ${missing.join(", ")}, which it lacks. ` +
      `Use ${emulator} ${supported}, or run the tests with qtest, which brings its own page.`,
  );
}
