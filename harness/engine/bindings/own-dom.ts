// Joins our own DOM to what only the engine can do.

import { BUNDLED, defineMember, descriptorOf, provide, type Repair } from "../adapters/patch.js";
import { dispatchClick } from "../behaviour/activation.js";
import { offsetIn } from "../behaviour/mouse-events.js";
import { dataTransferClassOf } from "../events/data-transfer.js";
import { runNow } from "../events/steps.js";

const SHARED_WITH_MATHML = ["autofocus", "blur", "dataset", "focus", "nonce", "tabIndex"];

export const ownDomBindings: Repair = {
  for: BUNDLED,
  prototypes(_window, { ownDom }) {
    ownDom!.hooks.dispatchClick = (target, click) => runNow(dispatchClick(target, click));
    ownDom!.hooks.offsetIn = offsetIn;
  },
  window(window) {
    provide(window, "DataTransfer", dataTransferClassOf(window));
    // By now the other bindings have given these to HTML's elements.
    for (const name of SHARED_WITH_MATHML)
      defineMember(window.MathMLElement.prototype, name, descriptorOf(window.HTMLElement.prototype, name)!);
  },
};
