import { fileState } from "../runner/file-state.js";

/** How checks treat the instances of a class. Whatever is left out is done the usual way. */
export interface TypeRules<Value> {
  equals?(a: Value, b: Value): boolean;
  /** Negative, zero or positive, as for `sort`. For `QCOMPARE_LT` and its family. */
  compare?(a: Value, b: Value): number;
  /** The value as a failure shows it. */
  print?(value: Value): string;
}

const registeredTypes = fileState(() => new Map<object, TypeRules<never>>());

/** Teaches `QCOMPARE` to compare and print the instances of a class and of its subclasses, for the rest of the file. */
export function registerType<Value extends object>(
  type: abstract new (...args: never[]) => Value,
  rules: TypeRules<Value>,
): void {
  if (typeof type !== "function" || typeof rules !== "object" || rules === null) {
    throw new TypeError(
      "QTest.registerType() needs a class and its rules, as in QTest.registerType(Money, { equals, print }).",
    );
  }
  registeredTypes().set(type.prototype, rules);
}

export function rulesFor(value: unknown): TypeRules<unknown> | undefined {
  if (typeof value !== "object") return undefined;
  const rulesByPrototype = registeredTypes();
  if (rulesByPrototype.size === 0) return undefined;
  for (let link = value && Object.getPrototypeOf(value); link; link = Object.getPrototypeOf(link)) {
    const rules = rulesByPrototype.get(link);
    if (rules) return rules;
  }
  return undefined;
}
