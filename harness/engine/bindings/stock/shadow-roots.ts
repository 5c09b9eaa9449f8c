// What shadow roots lack in happy-dom and jsdom.

import { ownerOf, replace, STOCK, STOCK_HAPPY_DOM, type Repair } from "../../adapters/patch.js";
import { retarget } from "../../events/dispatch.js";
import { focusedElement } from "../../state/focus.js";
import { assignedSlotOf } from "../../tree/flat-tree.js";
import { rootOf } from "../../tree/nodes.js";

export const shadowRepairs: Repair = {
  for: STOCK_HAPPY_DOM,
  prototypes(window) {
    replace(window.ShadowRoot.prototype, {
      get activeElement() {
        const root = this as ShadowRoot;
        const focused = focusedElement(root.ownerDocument);
        const seen = focused && retarget(focused, root);
        return seen && rootOf(seen) === root ? seen : null;
      },
    });
    for (const prototype of [window.Element.prototype, ownerOf<Node>(window.Text.prototype, "splitText")]) {
      replace<Node>(prototype, {
        get assignedSlot() {
          const slot = assignedSlotOf(this as Node);
          return slot && (rootOf(slot) as ShadowRoot).mode === "open" ? slot : null;
        },
      });
    }
  },
};

/** happy-dom misspells this option, and jsdom drops it. */
export const delegationRepairs: Repair = {
  for: STOCK,
  prototypes(window) {
    const { attachShadow } = window.Element.prototype;
    replace(window.Element.prototype, {
      attachShadow(init: ShadowRootInit) {
        return Object.defineProperty(attachShadow.call(this, init), "delegatesFocus", { value: !!init.delegatesFocus });
      },
    });
  },
};
