import { Window } from "happy-dom";
import { expect, test } from "vitest";

// No window of this file has layout, which would mend the classes that they share.
test.each([
  ["height", "50dvh"],
  ["width", "min(100%, 200px)"],
])("newer-values.ts is still needed: a bare happy-dom drops %s: %s", (name, value) => {
  const { style } = new Window().document.body;
  style.setProperty(name, value);
  expect(style.getPropertyValue(name)).toBe("");
});
