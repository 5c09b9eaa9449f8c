// Dialogs, popovers and details. In happy-dom showModal() only sets an attribute, and jsdom has no such methods.

import { MOVED } from "../../adapters/bundled.js";
import type { HappyDom } from "../../adapters/happy-dom.js";
import { EVERY_EMULATOR, HAPPY_DOM, replace, supply, type Repair } from "../../adapters/patch.js";
import { closeOtherDetails, yieldToOtherDetails } from "../../behaviour/overlays/details.js";
import {
  checkDialog,
  closedByOf,
  closeDialog,
  requestDialogClose,
  showDialog,
} from "../../behaviour/overlays/dialog.js";
import { checkPopover, hidePopover, showPopover } from "../../behaviour/overlays/popover.js";
import { queueToggle } from "../../behaviour/overlays/toggle-events.js";
import { runNow } from "../../events/steps.js";
import { popoverLayerOf } from "../../state/top-layer.js";

const textOf = (value: unknown): string | undefined => (value === undefined ? undefined : String(value));

const returnValues = new WeakMap<object, string>();

export const overlayRepairs: Repair = {
  for: EVERY_EMULATOR,
  prototypes(window) {
    const dialogs = window.HTMLDialogElement.prototype;
    supply(dialogs, {
      get returnValue() {
        return returnValues.get(this) ?? "";
      },
      set returnValue(value: unknown) {
        returnValues.set(this, `${value}`);
      },
    });
    replace(dialogs, {
      get closedBy() {
        return closedByOf(this as Element);
      },
      set closedBy(value: string) {
        (this as Element).setAttribute("closedby", value);
      },
      show() {
        checkDialog(this, false);
        runNow(showDialog(this, false));
      },
      showModal() {
        checkDialog(this, true);
        runNow(showDialog(this, true));
      },
      close(returnValue?: unknown) {
        runNow(closeDialog(this, textOf(returnValue)));
      },
      requestClose(returnValue?: unknown) {
        runNow(requestDialogClose(this, textOf(returnValue)));
      },
    });
    replace(window.HTMLElement.prototype, {
      showPopover(options?: { source?: Element }) {
        checkPopover(this, "showPopover");
        runNow(showPopover(this, options?.source));
      },
      hidePopover() {
        checkPopover(this, "hidePopover");
        runNow(hidePopover(this, true));
      },
      togglePopover(options?: boolean | { force?: boolean; source?: Element }) {
        checkPopover(this, "togglePopover");
        const { force, source } = typeof options === "object" ? options : { force: options, source: undefined };
        runNow((force ?? !popoverLayerOf(this)) ? showPopover(this, source) : hidePopover(this, true));
        return !!popoverLayerOf(this);
      },
    });
  },
};

/** happy-dom sends `toggle` at once and without its states, and ignores `name`. */
export const detailsRepairs: Repair<HappyDom> = {
  for: HAPPY_DOM,
  prototypes(window, { hooks }) {
    replace(window.HTMLDetailsElement.prototype, {
      [MOVED]() {
        yieldToOtherDetails(this);
      },
    });
    hooks.replaceDetailsSteps(window, (details, isOpen) => {
      queueToggle(details, isOpen);
      if (isOpen) closeOtherDetails(details);
    });
  },
};
