// jsdom has no `contentEditable`, so a script that sets it makes nothing editable. happy-dom
// misreads the attribute when it has no value.

import { EVERY_EMULATOR, replace, type Repair } from "../../adapters/patch.js";
import { editingHostOf } from "../../tree/elements.js";
import { domError } from "../../tree/nodes.js";

const MODES = new Set(["true", "false", "plaintext-only"]);

export const contentEditableRepairs: Repair = {
  for: EVERY_EMULATOR,
  prototypes(window) {
    replace(window.HTMLElement.prototype, {
      get contentEditable() {
        const mode = (this as HTMLElement).getAttribute("contenteditable")?.toLowerCase() ?? "inherit";
        return mode === "" ? "true" : MODES.has(mode) ? mode : "inherit";
      },
      set contentEditable(value: unknown) {
        const [element, mode] = [this as HTMLElement, String(value).toLowerCase()];
        if (mode === "inherit") element.removeAttribute("contenteditable");
        else if (MODES.has(mode)) element.setAttribute("contenteditable", mode);
        else throw domError(element, "SyntaxError", `"${mode}" is no value of contentEditable.`);
      },
      get isContentEditable() {
        return !!editingHostOf(this as HTMLElement);
      },
    });
  },
};
