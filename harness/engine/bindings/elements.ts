// focus(), blur(), click() and pointer capture, as the devices know them, and what must happen before a node is removed.

import { EVERY_EMULATOR, replace, type Repair } from "../adapters/patch.js";
import { simulateClick } from "../behaviour/activation.js";
import { blurElement, blurIfUnfocusable, focusElement } from "../behaviour/focus/focus.js";
import { tabIndexOf } from "../behaviour/focus/focusable.js";
import { pointersOf } from "../behaviour/pointer.js";
import { willRemove } from "../behaviour/removal.js";
import { runNow } from "../events/steps.js";

const isOnPage = (node: Node): boolean =>
  node.isConnected && node.ownerDocument!.defaultView?.document === node.ownerDocument;

export const elementRepairs: Repair = {
  for: EVERY_EMULATOR,
  prototypes(window) {
    for (const { prototype } of [window.HTMLElement, window.SVGElement]) {
      replace<Element>(prototype, {
        focus(options?: FocusOptions & { focusVisible?: boolean }) {
          const request = {
            cause: "script",
            preventScroll: options?.preventScroll,
            focusVisible: options?.focusVisible,
          } as const;
          if (isOnPage(this)) runNow(focusElement(this, request));
        },
        blur() {
          if (isOnPage(this)) runNow(blurElement(this));
        },
        get tabIndex() {
          return tabIndexOf(this as Element);
        },
      });
    }
    replace(window.HTMLElement.prototype, {
      click() {
        runNow(simulateClick(this));
      },
    });
    replace(window.Element.prototype, {
      setPointerCapture(pointerId: number) {
        // A test that sends its own pointer events has pointers that we do not know, so none is an error.
        const pointer = pointersOf(this.ownerDocument).get(pointerId);
        if (pointer?.isDown && this.isConnected) pointer.wantedCapture = this;
      },
      releasePointerCapture(pointerId: number) {
        if (this.hasPointerCapture(pointerId)) pointersOf(this.ownerDocument).get(pointerId)!.wantedCapture = null;
      },
      hasPointerCapture(pointerId: number) {
        return pointersOf(this.ownerDocument).get(pointerId)?.wantedCapture === this;
      },
    });
  },
};

const FOCUS_ATTRIBUTES = new Set(["hidden", "tabindex", "contenteditable"]);

function beforeRemove(node: Node): void {
  if (isOnPage(node)) willRemove(node);
}

function afterAttributeChange(element: Element, name: string): void {
  if (FOCUS_ATTRIBUTES.has(name) && isOnPage(element)) runNow(blurIfUnfocusable(element, name));
}

export const mutationHooks: Repair = {
  for: EVERY_EMULATOR,
  prototypes(_window, { hooks }) {
    hooks.beforeRemove(beforeRemove);
    hooks.afterAttributeChange(afterAttributeChange);
  },
};
