// focus(), blur(), click() and pointer capture, as the devices know them, and what must happen before a node is removed.

import { simulateClick } from "../behaviour/activation.js";
import { pointersOf } from "../behaviour/pointer.js";
import { willRemove } from "../../input/devices/simulated.js";
import { retarget } from "../events/dispatch.js";
import { inside } from "../adapters/emulator.js";
import type { HappyDom } from "../adapters/happy-dom.js";
import type { Jsdom } from "../adapters/jsdom.js";
import { blurElement, focusElement, reviewAttribute } from "../behaviour/focus/focus.js";
import { explicitTabIndex, isFocusableByKind } from "../behaviour/focus/focusable.js";
import { focusedElement } from "../tree/page-state.js";
import { runNow } from "../events/steps.js";
import { assignedSlotOf, rootOf } from "../tree/flat-tree.js";
import { BOTH, HAPPY_DOM, ownerOf, replace, type Repair } from "../adapters/patch.js";

type Remove = (child: object, ...rest: unknown[]) => unknown;
type Hook = (attribute: Attr | string, ...rest: unknown[]) => void;

const isOnPage = (node: Node): boolean =>
  node.isConnected && node.ownerDocument!.defaultView?.document === node.ownerDocument;

export const elementRepairs: Repair = {
  for: BOTH,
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
          const element = this as Element;
          return explicitTabIndex(element) ?? (element.localName !== "dialog" && isFocusableByKind(element) ? 0 : -1);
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

export const removalHook: Repair = {
  for: BOTH,
  prototypes(window, emulator) {
    const jsdom = emulator.name === "jsdom" ? (emulator as Jsdom) : undefined;
    const name = jsdom ? "_remove" : (emulator as HappyDom).symbols.removeChild!;
    const nodes = inside<Remove>(ownerOf(jsdom?.implOf(window.document) ?? window.Node.prototype, name));
    if (hooked.has(nodes)) return;
    hooked.add(nodes);
    const remove = nodes[name]!;
    const wrapper = jsdom?.wrapperSymbol ?? (emulator as HappyDom).symbols.proxy!;
    nodes[name] = function (child, ...rest) {
      const node = (inside(child)[wrapper] ?? child) as Node;
      const parent = node.parentNode;
      if (parent === (inside(this)[wrapper] ?? this) && isOnPage(node)) willRemove(node);
      return remove.call(this, child, ...rest);
    };
  },
};

const FOCUS_ATTRIBUTES = new Set(["hidden", "tabindex", "contenteditable"]);

export const attributeHook: Repair = {
  for: BOTH,
  prototypes(window, emulator) {
    const jsdom = emulator.name === "jsdom" ? (emulator as Jsdom) : undefined;
    const { symbols } = emulator as HappyDom;
    const sample = window.document.createElement("div");
    for (const name of jsdom ? ["_attrModified"] : [symbols.onSetAttribute!, symbols.onRemoveAttribute!]) {
      const elements = inside<Hook>(ownerOf(jsdom?.implOf(sample) ?? sample, name));
      const original = elements[name]!;
      if (hooked.has(original)) continue;
      elements[name] = function (attribute, ...rest) {
        original.call(this, attribute, ...rest);
        const changed = typeof attribute === "string" ? attribute : attribute?.name;
        if (!FOCUS_ATTRIBUTES.has(changed)) return;
        const element = (inside(this)[jsdom?.wrapperSymbol ?? symbols.proxy!] ?? this) as Element;
        if (isOnPage(element)) runNow(reviewAttribute(element, changed));
      };
      hooked.add(elements[name]);
    }
  },
};

/** jsdom shares the classes behind its public ones among its windows. */
const hooked = new WeakSet<object>();

export const shadowRepairs: Repair = {
  for: HAPPY_DOM,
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
  for: BOTH,
  prototypes(window) {
    const { attachShadow } = window.Element.prototype;
    replace(window.Element.prototype, {
      attachShadow(init: ShadowRootInit) {
        return Object.defineProperty(attachShadow.call(this, init), "delegatesFocus", { value: !!init.delegatesFocus });
      },
    });
  },
};
