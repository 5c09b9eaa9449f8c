import { emulatorOf } from "../../adapters/index.js";
import { fireFocusEvent } from "../../events/focus-events.js";
import type { Steps } from "../../events/steps.js";
import { noteStateChange } from "../../state/changes.js";
import { labelledBy } from "../../state/controls/form-owner.js";
import { focusedElement, focusStateOf, type FocusCause } from "../../state/focus.js";
import { geometryOf } from "../../state/geometry.js";
import { interactionOf, keepFocusWithin, setKeyActive } from "../../state/interaction.js";
import { untilPageChanges } from "../../style/cache.js";
import { stylesOf } from "../../style/index.js";
import { commonAncestor, flatChain, flatClosest } from "../../tree/flat-tree.js";
import { encloses } from "../../tree/nodes.js";
import { delegatesFocus, focusDelegateOf, isFocusable, isMouseFocusable } from "./focusable.js";
import * as editing from "../editing/index.js";

interface FocusRequest {
  cause: FocusCause;
  direction?: "forward" | "backward";
  preventScroll?: boolean;
  /** `focus({ focusVisible })`, which overrules the browser's guess. */
  focusVisible?: boolean;
  /** Focus that a click passes on, as a label does, keeps the caret but counts as the mouse's. */
  viaMouse?: boolean;
}

function setFocused(document: Document, element: Element | null): void {
  const emulator = emulatorOf(document);
  noteStateChange(flatChain(element ?? emulator.focused()));
  emulator.setFocused(element);
  const state = focusStateOf(document);
  state.visit++;
  if (element) state.lastVisits.set(element, state.visit);
}

/** Gives false if a listener sent focus somewhere else. */
function* leave(element: Element, next: Element | null): Steps<boolean> {
  const document = element.ownerDocument;
  setFocused(document, null);
  setKeyActive(document, null);
  yield* editing.willBlur(element);
  let isFree = true;
  for (const type of ["blur", "focusout"]) {
    yield* fireFocusEvent(element, type, isFree ? next : null);
    isFree &&= !focusedElement(document);
  }
  return isFree;
}

/** Moves focus to an element, or to the page. Gives false if a listener sent it somewhere else. */
export function* moveFocus(document: Document, next: Element | null, request: FocusRequest): Steps<boolean> {
  const previous = focusedElement(document);
  if (previous === next) return true;
  if (previous) keepFocusWithin(document, next ? commonAncestor(previous, next) : undefined);
  const mayGoOn = (!previous || (yield* leave(previous, next))) && (!next || isFocusable(next));
  keepFocusWithin(document, undefined);
  if (!next || !mayGoOn) return mayGoOn;

  const byMouse = request.cause === "mouse" || !!request.viaMouse;
  if (byMouse || request.cause === "keyboard") interactionOf(document).lastFocusWasByMouse = byMouse;
  Object.assign(focusStateOf(document), { startingPoint: next, forcedVisible: request.focusVisible });
  setFocused(document, next);
  yield* editing.didFocus(next, request.cause, request.direction);
  for (const type of ["focus", "focusin"]) {
    if (focusedElement(document) !== next) return false;
    yield* fireFocusEvent(next, type, previous);
  }
  if (focusedElement(document) !== next) return false;
  if (request.cause !== "mouse" && !request.preventScroll) geometryOf(document)?.reveal(next);
  return true;
}

/** What takes focus when `element` is asked to: itself, a part that it delegates to, or nothing. */
function focusTargetOf(element: Element): Element | undefined {
  if (!delegatesFocus(element)) return isFocusable(element) ? element : undefined;
  const focused = focusedElement(element.ownerDocument);
  return encloses(element, focused) ? focused! : focusDelegateOf(element);
}

/** `element.focus()`. */
export function* focusElement(element: Element, request: FocusRequest = { cause: "script" }): Steps {
  const target = element.isConnected && focusTargetOf(element);
  if (target) return void (yield* moveFocus(element.ownerDocument, target, request));
  const control = element.localName === "label" && labelledBy(element);
  if (control) yield* focusElement(control, request);
}

/** An element that a script hides, or that loses what made it focusable, is blurred at once and not with the next frame. */
export function* blurIfUnfocusable(element: Element, name: string): Steps {
  if (focusedElement(element.ownerDocument) !== element) return;
  if (name === "hidden" ? element.hasAttribute(name) : !isFocusable(element)) yield* blurElement(element);
}

/** `element.blur()`. */
export function* blurElement(element: Element): Steps {
  const focused = focusedElement(element.ownerDocument);
  if (focused === element || (focused && encloses(element, focused) && !element.contains(focused))) {
    yield* moveFocus(element.ownerDocument, null, { cause: "script" });
  }
}

/** A press gives focus to the nearest element around it that takes it. Gives false if a listener interfered. */
export function* focusByPress(pressed: Element): Steps<boolean> {
  const takes = (element: Element): unknown =>
    delegatesFocus(element) ? focusTargetOf(element) : isMouseFocusable(element);
  const taker = flatClosest(pressed, takes);
  const target = taker && focusTargetOf(taker)!;
  const request: FocusRequest = target === taker ? { cause: "mouse" } : { cause: "keyboard", viaMouse: true };
  return yield* moveFocus(pressed.ownerDocument, target, request);
}

/** Chromium blurs an element just before it leaves the page. */
export function* releaseFocusIn(document: Document, removed: Node): Steps {
  if (encloses(removed, focusedElement(document))) yield* moveFocus(document, null, { cause: "script" });
  const state = focusStateOf(document);
  const point = state.startingPoint;
  if (!point || !removed.parentNode) return;
  const isLost =
    "nodeType" in point ? encloses(removed, point) : point.after === removed || encloses(removed, point.parent);
  if (isLost) state.startingPoint = { parent: removed.parentNode, after: removed.previousSibling };
}

const canKeepFocus = untilPageChanges(isFocusable);

/** Once a frame: focus leaves an element that can no longer have it, and a new page's `autofocus` takes effect. */
export function* fixUpFocus(document: Document): Steps {
  const focused = focusedElement(document);
  if (focused && !canKeepFocus(focused)) yield* moveFocus(document, null, { cause: "script" });

  const state = focusStateOf(document);
  if (state.autofocusDone) return;
  const { version } = stylesOf(document);
  if (state.autofocusCheckedAt === version) return;
  state.autofocusCheckedAt = version;
  const wanted = focused ?? [...document.querySelectorAll("[autofocus]")].find(focusTargetOf);
  state.autofocusDone = !!wanted;
  if (wanted && !focused) yield* focusElement(wanted);
}
