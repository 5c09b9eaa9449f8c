import type { Steps } from "../../events/steps.js";
import { noteStateChange } from "../../state/changes.js";
import { focusedElement } from "../../state/focus.js";
import { dialogLayerOf, layersOf, popoverLayerOf, removeLayer, type Layer } from "../../state/top-layer.js";
import { isDisabled, isInput } from "../../tree/elements.js";
import { flatChain, flatContains } from "../../tree/flat-tree.js";
import { windowOf } from "../../tree/nodes.js";
import { referencesOf } from "../../state/element-references.js";
import { focusElement } from "../focus/focus.js";
import { focusDelegateOf } from "../focus/focusable.js";
import { watchForClose } from "./close-requests.js";
import { fireBeforeToggle, queueToggle } from "./toggle-events.js";

function kindOf(element: Element): Layer["kind"] | undefined {
  const value = element.getAttribute("popover")?.toLowerCase();
  if (value === undefined) return;
  return value === "" || value === "auto" ? "auto" : value === "hint" ? "hint" : "manual";
}

const dismissibleIn = (document: Document): Layer[] =>
  layersOf(document).filter(({ kind }) => kind === "auto" || kind === "hint");

/** The element that `popovertarget` or `commandfor` names. In jsdom the property for it is only a script's own. */
export const referencedBy = (element: Element, attribute: string, property: string): HTMLElement | null =>
  (referencesOf(element, attribute)?.[0] ?? Reflect.get(element, property) ?? null) as HTMLElement | null;

export function popoverTargetOf(element: Element): HTMLElement | null {
  const isButton = element.localName === "button" || isInput(element, "button", "submit", "reset", "image");
  if (!isButton || isDisabled(element)) return null;
  const { form, type } = element as HTMLButtonElement;
  const target = form && type === "submit" ? null : referencedBy(element, "popovertarget", "popoverTargetElement");
  return target && kindOf(target) ? target : null;
}

/** The topmost open popover that holds one of the elements. */
function topmostAround(document: Document, elements: (Element | null | undefined)[]): Layer | undefined {
  return dismissibleIn(document).findLast((layer) =>
    elements.some((each) => each && flatContains(layer.element, each)),
  );
}

function* hideAbove(document: Document, kept: Layer | undefined, restoresFocus: boolean, only?: Layer["kind"]): Steps {
  const open = dismissibleIn(document);
  for (const layer of open.slice(kept ? open.indexOf(kept) + 1 : 0).reverse()) {
    if (!only || layer.kind === only) yield* hidePopover(layer.element, restoresFocus);
  }
}

/** A dialog that opens closes the popovers that it is not inside. */
export const hidePopoversOutside = (element: Element): Steps =>
  hideAbove(element.ownerDocument, topmostAround(element.ownerDocument, [element]), false);

/** Throws what Chromium's methods throw when an element cannot be a popover now. */
export function checkPopover(element: Element, method: string): void {
  const fail = (reason: string, name: string): never => {
    throw new (windowOf(element).DOMException)(`Failed to execute '${method}' on 'HTMLElement': ${reason}`, name);
  };
  if (!kindOf(element)) fail("the element has no popover attribute.", "NotSupportedError");
  if (method === "hidePopover" || popoverLayerOf(element)) return;
  if (!element.isConnected) fail("the element is not in a document.", "InvalidStateError");
  if (dialogLayerOf(element)?.kind === "modal") fail("the element is open as a modal dialog.", "InvalidStateError");
}

export function* showPopover(element: HTMLElement, invoker?: Element): Steps {
  const document = element.ownerDocument;
  const canShow = (): boolean => element.isConnected && !!kindOf(element) && !popoverLayerOf(element);
  if (!canShow() || !(yield* fireBeforeToggle(element, true, invoker)) || !canShow()) return;
  const kind = kindOf(element)!;
  if (kind !== "manual") {
    yield* hideAbove(document, topmostAround(document, [element, invoker]), false, kind === "hint" ? kind : undefined);
    if (!canShow()) return;
  }
  const restoresFocus = kind !== "manual" && !dismissibleIn(document).length;
  const layer: Layer = { element, kind, invoker, previousFocus: restoresFocus ? focusedElement(document) : null };
  layersOf(document).push(layer);
  noteStateChange([element]);
  if (kind !== "manual") {
    watchForClose(document, {
      isOpen: () => popoverLayerOf(element) === layer,
      *requestClose() {
        yield* hidePopover(element, true);
        return true;
      },
    });
  }
  queueToggle(element, true, invoker);
  const delegate = element.hasAttribute("autofocus")
    ? element
    : focusDelegateOf(element, element.localName !== "dialog");
  if (delegate) yield* focusElement(delegate);
}

export function* hidePopover(element: HTMLElement, restoresFocus: boolean, source?: Element): Steps {
  const document = element.ownerDocument;
  const layer = popoverLayerOf(element);
  if (!layer || layer.isClosing) return;
  layer.isClosing = true;
  if (layer.kind !== "manual") yield* hideAbove(document, layer, restoresFocus);
  yield* fireBeforeToggle(element, false, source);
  removeLayer(layer);
  noteStateChange([element]);
  queueToggle(element, false, source);
  if (restoresFocus && layer.previousFocus && flatContains(element, focusedElement(document))) {
    yield* focusElement(layer.previousFocus, { cause: "script", preventScroll: true });
  }
}

/** What a button asks of a popover: "show", "hide", or anything else to toggle it. */
export function* invokePopover(popover: HTMLElement, action: string | undefined, invoker: Element): Steps {
  if (!popoverLayerOf(popover)) {
    if (action !== "hide") yield* showPopover(popover, invoker);
  } else if (action !== "show") {
    yield* hidePopover(popover, true, invoker);
  }
}

/** The popover that a press at `element` belongs to: one around it, or the one that its button controls. */
export function popoverPressedAt(element: Element): Layer | undefined {
  if (!dismissibleIn(element.ownerDocument).length) return;
  const controlled = flatChain(element).map(
    (each) => popoverTargetOf(each) ?? referencedBy(each, "commandfor", "commandForElement"),
  );
  return topmostAround(element.ownerDocument, [element, ...controlled.filter((each) => each && popoverLayerOf(each))]);
}

export const dismissPopoversAbove = (document: Document, kept: Layer | undefined): Steps =>
  hideAbove(document, kept, false);
