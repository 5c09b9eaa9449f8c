// happy-dom's `<output>` forgets that its text is its default, so a form's reset empties it.

import { HAPPY_DOM, replace, type Repair } from "../../adapters/patch.js";

/** The default of each output whose `value` a script has set. */
const defaults = new WeakMap<object, string>();

export const outputRepairs: Repair = {
  for: HAPPY_DOM,
  prototypes(window) {
    replace(window.HTMLOutputElement.prototype, {
      get defaultValue() {
        return defaults.get(this) ?? (this as HTMLOutputElement).textContent;
      },
      set defaultValue(text: string) {
        if (defaults.has(this)) defaults.set(this, String(text));
        else (this as HTMLOutputElement).textContent = String(text);
      },
      get value() {
        return (this as HTMLOutputElement).textContent;
      },
      set value(text: string) {
        const output = this as HTMLOutputElement;
        if (String(text) === output.defaultValue) defaults.delete(output);
        else defaults.set(output, output.defaultValue);
        output.textContent = String(text);
      },
    });
  },
};
