import type { HappyDom } from "../../adapters/happy-dom.js";
import { BUNDLED, type Repair } from "../../adapters/patch.js";
import { fixUpFocus } from "../../behaviour/focus/focus.js";
import { queueTask } from "../../events/tasks.js";
import { windowOf } from "../../tree/nodes.js";

/** `autofocus` takes effect soon after its element was made, whether or not any input comes. */
export const autofocusBindings: Repair<HappyDom> = {
  for: BUNDLED,
  prototypes(_window, { hooks }) {
    hooks.afterAttributeChange((element, name) => {
      if (name !== "autofocus") return;
      const { document } = windowOf(element);
      queueTask(document, () => fixUpFocus(document));
    });
  },
};
