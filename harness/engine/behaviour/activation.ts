// What a click does. This is the only owner of that: the emulators' own click behaviour never runs.

import { emulatorOf } from "../adapters/index.js";
import { dispatch } from "../events/dispatch.js";
import { fire } from "../events/fire.js";
import { modifiersOf, NO_MODIFIERS, type Modifiers } from "../events/keys.js";
import type { Steps } from "../events/steps.js";
import { buttonTypeOf, controlsOf, formOwnerOf, labelledBy } from "../state/controls/form-owner.js";
import { focusStateOf } from "../state/focus.js";
import { popoverLayerOf } from "../state/top-layer.js";
import { styleOf } from "../style/rendering.js";
import {
  editingHostOf,
  hasDefaultSummary,
  isDisabled,
  isInput,
  isLink,
  isMainSummary,
  TEXT_FIELD_TYPES,
} from "../tree/elements.js";
import { flatChain, flatParent } from "../tree/flat-tree.js";
import { encloses, isElement, windowOf } from "../tree/nodes.js";
import { focusElement, moveFocus } from "./focus/focus.js";
import { isFocusable } from "./focus/focusable.js";
import { beginToggle } from "./forms/checkable.js";
import { resetForm, submitForm } from "./forms/form.js";
import { createMouseEvent, placeOf } from "./mouse-events.js";
import { closeOtherDetails } from "./overlays/details.js";
import { closeDialog, requestDialogClose, showDialog } from "./overlays/dialog.js";
import { invokePopover, popoverTargetOf, referencedBy } from "./overlays/popover.js";

/** Acts for one element on a click's path. `inner` is the part of the path below it. True ends the search. */
type Activation = (element: HTMLElement, click: MouseEvent, inner: Element[]) => Steps<boolean>;

const INTERACTIVE = new Set(["button", "details", "embed", "iframe", "input", "label", "select", "textarea"]);

const isInteractive = (element: Element): boolean =>
  (INTERACTIVE.has(element.localName) && !isInput(element, "hidden")) ||
  isLink(element) ||
  element.hasAttribute("controls");

function* runCommand(button: HTMLElement, target: HTMLElement): Steps {
  const text = button.getAttribute("command") ?? "";
  const command = text.startsWith("--") ? text : text.toLowerCase();
  const dialog = target.localName === "dialog" ? (target as HTMLDialogElement) : undefined;
  const value = button.getAttribute("value") ?? undefined;
  const popoverAction = /^(toggle|show|hide)-popover$/.exec(command)?.[1];
  const isKnown =
    command.startsWith("--") || popoverAction || (dialog && /^(show-modal|close|request-close)$/.test(command));
  if (!isKnown || !(yield* fire(target, "command", { command, source: button })) || !target.isConnected) return;
  if (popoverAction) yield* invokePopover(target, popoverAction, button);
  else if (command === "show-modal" && !popoverLayerOf(target)) yield* showDialog(dialog!, true, button);
  else if (command === "close") yield* closeDialog(dialog!, value, button);
  else if (command === "request-close") yield* requestDialogClose(dialog!, value);
}

const activateButton: Activation = function* (button, _click, inner) {
  if (isDisabled(button)) return false;
  const form = formOwnerOf(button);
  const type = buttonTypeOf(button);
  if (form && (type === "submit" || type === "reset")) {
    yield* type === "submit" ? submitForm(form, button) : resetForm(form);
    return true;
  }
  const commanded = button.localName === "button" && referencedBy(button, "commandfor", "commandForElement");
  const popover = popoverTargetOf(button);
  if (commanded) {
    if (!form || button.hasAttribute("type")) yield* runCommand(button, commanded);
  } else if (popover && !inner.includes(popover)) {
    yield* invokePopover(popover, button.getAttribute("popovertargetaction")?.toLowerCase(), button);
  }
  return false;
};

const hasSelectedText = (clicked: Element): boolean =>
  clicked.ownerDocument.getSelection()?.isCollapsed === false && styleOf(clicked, "user-select") !== "none";

const activateLabel: Activation = function* (label, click, inner) {
  const control = labelledBy(label);
  if (!control || inner.some(isInteractive) || encloses(control, inner[0] ?? null)) return false;
  // A press that has selected text is no click on the control. A double click is, but focus would end the selection.
  if (click.detail === 1 && click.isTrusted && hasSelectedText(inner[0] ?? label)) return false;
  if (click.detail < 2 || styleOf(inner[0] ?? label, "user-select") === "none")
    yield* focusElement(control, { cause: "script", viaMouse: true });
  yield* simulateClick(control, click);
  return true;
};

function* toggleDetails(details: Element): Steps<true> {
  details.toggleAttribute("open");
  closeOtherDetails(details);
  yield;
  return true;
}

const activateSummary: Activation = function* (summary, _click, inner) {
  if (!isMainSummary(summary) || inner.some((each) => /^(button|input|select|textarea)$/.test(each.localName)))
    return false;
  return yield* toggleDetails(summary.parentElement!);
};

const activateDetails: Activation = function* (details, click, inner) {
  const isOnSummary = click.isTrusted && !inner.length && (!click.detail || !details.hasAttribute("open"));
  return isOnSummary && hasDefaultSummary(details) && (yield* toggleDetails(details));
};

/** A link into the same page also moves focus, or at least the point that Tab goes on from. */
function* goToFragment(link: HTMLAnchorElement): Steps {
  const document = link.ownerDocument;
  const [page, fragment] = String(link.href).split("#");
  const target = fragment && page === document.URL.split("#")[0] && document.getElementById(fragment);
  if (!target) return;
  target.scrollIntoView?.();
  yield* moveFocus(document, isFocusable(target) ? target : null, { cause: "script", preventScroll: true });
  focusStateOf(document).startingPoint = target;
}

const activateLink: Activation = function* (link, click) {
  if (!isLink(link) || editingHostOf(link)) return false;
  // With a modifier or `download`, a browser leaves this page where it is.
  if (click.ctrlKey || click.shiftKey || click.altKey || link.hasAttribute("download")) return true;
  emulatorOf(link.ownerDocument).followLink(link);
  if (link.isConnected) yield* goToFragment(link);
  return true;
};

const ACTIVATIONS = new Map<string, Activation>([
  ["a", activateLink],
  ["area", activateLink],
  ["button", activateButton],
  ["details", activateDetails],
  ["input", activateButton],
  ["label", activateLabel],
  ["summary", activateSummary],
]);

/** Sends a click and then does what it asks for. Gives false if a listener cancelled it. */
export function* dispatchClick(target: Node, click: MouseEvent): Steps<boolean> {
  const first = isElement(target) ? target : click.bubbles ? flatParent(target) : null;
  const chain = click.bubbles ? flatChain(first) : first ? [first] : [];
  // A script's own event toggles even a disabled box.
  const toggles = isInput(first, "checkbox", "radio") && !(click.isTrusted && isDisabled(first));
  const endToggle = toggles ? beginToggle(first) : undefined;
  const isWanted = yield* dispatch(target, click);
  if (endToggle) yield* endToggle(!isWanted);
  if (endToggle || !isWanted) return isWanted;
  for (const [index, element] of chain.entries()) {
    if (click.isTrusted && element.localName !== "fieldset" && isDisabled(element)) break;
    const activate = ACTIVATIONS.get(element.localName);
    if (activate && (yield* activate(element as HTMLElement, click, chain.slice(0, index)))) break;
  }
  return true;
}

const clicking = new WeakSet<Element>();

/** A click that no mouse button made. Its cause is a key, a click on a label, or with none, `element.click()`. */
export function* simulateClick(element: Element, cause?: Modifiers | MouseEvent): Steps {
  if (clicking.has(element) || (element.localName !== "fieldset" && isDisabled(element))) return;
  const source = cause && "detail" in cause ? (cause as PointerEvent) : undefined;
  const fields = {
    pointerId: source?.pointerId ?? -1,
    pointerType: source?.pointerType ?? "",
    detail: source?.detail ?? 0,
  };
  const click =
    cause && source?.isTrusted !== false
      ? createMouseEvent(element, "click", { ...modifiersOf(cause), ...fields }, source && placeOf(source))
      : new (windowOf(element).PointerEvent)("click", {
          ...modifiersOf(cause ?? NO_MODIFIERS),
          ...fields,
          bubbles: true,
          cancelable: true,
          composed: true,
          view: windowOf(element),
        });
  clicking.add(element);
  try {
    yield* dispatchClick(element, click);
  } finally {
    clicking.delete(element);
  }
}

/** Enter in a control clicks its form's first submit button. With no such button, a form's only field submits it. */
export function* submitImplicitly(control: Element, modifiers: Modifiers): Steps {
  const form = formOwnerOf(control);
  if (!form) return;
  const isField = (element: Element): boolean => isInput(element, ...TEXT_FIELD_TYPES);
  const controls = controlsOf(form);
  const button = controls.find((each) => buttonTypeOf(each) === "submit" && (isField(control) || !isDisabled(each)));
  if (button) yield* simulateClick(button, modifiers);
  else if (isField(control) && controls.filter(isField).length === 1) yield* submitForm(form, null);
}
