import { currentRow } from "../runner/current.js";

/** The global document, for a call that cannot do without one. */
export function requireDocument(call: string): Document {
  if (typeof document !== "undefined") return document;
  if (!currentRow())
    throw new Error(`${call} needs a DOM. In a Vitest test, choose the environment "happy-dom" or "jsdom".`);
  throw new Error(`${call} needs a DOM, and this class has none. Use QTEST_MAIN in place of QTEST_APPLESS_MAIN.`);
}
