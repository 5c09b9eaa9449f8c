// jsdom has no `contentEditable`, so a script that sets it makes nothing editable.

import { JSDOM, replace, type Repair } from "../../adapters/patch.js";
import { editingHostOf } from "../../tree/elements.js";
import { windowOf } from "../../tree/nodes.js";

const MODES = new Set(["true", "false", "plaintext-only"]);

export const contentEditableRepairs: Repair = {
  for: JSDOM,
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
        else throw new (windowOf(element).DOMException)(`"${mode}" is no value of contentEditable.`, "SyntaxError");
      },
      get isContentEditable() {
        return !!editingHostOf(this as HTMLElement);
      },
    });
  },
};
