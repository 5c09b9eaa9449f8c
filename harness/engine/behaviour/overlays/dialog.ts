import { fire } from "../../events/fire.js";
import type { Steps } from "../../events/steps.js";
import { queueTask } from "../../events/tasks.js";
import { noteStateChange, setNatively } from "../../state/changes.js";
import { focusedElement, focusStateOf } from "../../state/focus.js";
import {
  dialogLayerOf,
  isDialogLayer,
  layersOf,
  popoverLayerOf,
  removeLayer,
  type Layer,
} from "../../state/top-layer.js";
import { flatContains } from "../../tree/flat-tree.js";
import { windowOf } from "../../tree/nodes.js";
import { focusElement, moveFocus } from "../focus/focus.js";
import { focusDelegateOf, isFocusable } from "../focus/focusable.js";
import { watchForClose } from "./close-requests.js";
import { hidePopoversOutside } from "./popover.js";
import { fireBeforeToggle, queueToggle } from "./toggle-events.js";

const isOpen = (dialog: Element): boolean => dialog.hasAttribute("open");

/** What a person can do to close the dialog. */
export function closedByOf(dialog: Element): string {
  const value = dialog.getAttribute("closedby")?.toLowerCase() ?? "";
  if (["any", "closerequest", "none"].includes(value)) return value;
  return dialogLayerOf(dialog)?.kind === "modal" ? "closerequest" : "none";
}

/** Throws what Chromium's `show` and `showModal` throw. */
export function checkDialog(dialog: HTMLDialogElement, modal: boolean): void {
  const fail = (reason: string): never => {
    const message = `Failed to execute '${modal ? "showModal" : "show"}' on 'HTMLDialogElement': ${reason}`;
    throw new (windowOf(dialog).DOMException)(message, "InvalidStateError");
  };
  const isModal = dialogLayerOf(dialog)?.kind === "modal";
  if (isOpen(dialog) && isModal !== modal) fail(`the dialog is already open, and is ${isModal ? "" : "not "}modal.`);
  if (modal && !dialog.isConnected) fail("the dialog is not in a document.");
  if (modal && popoverLayerOf(dialog)) fail("the dialog is open as a popover.");
}

export function* showDialog(dialog: HTMLDialogElement, modal: boolean, source?: Element): Steps {
  if (isOpen(dialog) || !(yield* fireBeforeToggle(dialog, true, source)) || isOpen(dialog)) return;
  const document = dialog.ownerDocument;
  const stale = dialogLayerOf(dialog);
  if (stale) removeLayer(stale);
  const layer: Layer = { element: dialog, kind: modal ? "modal" : "dialog", previousFocus: focusedElement(document) };
  queueToggle(dialog, true, source);
  layersOf(document).push(layer);
  dialog.setAttribute("open", "");
  watchForClose(document, {
    isOpen: () => isOpen(dialog) && dialogLayerOf(dialog) === layer && closedByOf(dialog) !== "none",
    requestClose: (canRefuse) => requestDialogClose(dialog, "", canRefuse),
  });
  yield* hidePopoversOutside(dialog);

  focusStateOf(document).autofocusDone = true;
  const target = (dialog.hasAttribute("autofocus") ? undefined : focusDelegateOf(dialog)) ?? dialog;
  if (isFocusable(target)) yield* focusElement(target);
  else if (modal) yield* moveFocus(document, null, { cause: "script" });
}

export function* closeDialog(dialog: HTMLDialogElement, returnValue?: string, source?: Element): Steps {
  if (!isOpen(dialog)) return;
  yield* fireBeforeToggle(dialog, false, source);
  if (!isOpen(dialog)) return;
  const document = dialog.ownerDocument;
  const layer = dialogLayerOf(dialog);
  queueToggle(dialog, false, source);
  if (layer) removeLayer(layer);
  dialog.removeAttribute("open");
  noteStateChange([dialog]);
  if (returnValue !== undefined) setNatively(dialog, "returnValue", returnValue);
  queueTask(document, () => fire(dialog, "close"));
  if (layer?.previousFocus && (layer.kind === "modal" || flatContains(dialog, focusedElement(document)))) {
    yield* focusElement(layer.previousFocus, { cause: "script", preventScroll: true });
  }
}

/** Asks with a `cancel` event, then closes. Gives false if the page refused. */
export function* requestDialogClose(dialog: HTMLDialogElement, returnValue?: string, canRefuse = true): Steps<boolean> {
  if (isOpen(dialog) && !(yield* fire(dialog, "cancel", { cancelable: canRefuse }))) return false;
  yield* closeDialog(dialog, returnValue);
  return true;
}

/** The topmost dialog, if a press at `element` is outside it and it closes for that. */
export function dialogDismissedAt(element: Element, isOnBackdrop: boolean): HTMLDialogElement | undefined {
  const layer = layersOf(element.ownerDocument).findLast((each) => isDialogLayer(each) && isOpen(each.element));
  if (!layer || closedByOf(layer.element) !== "any") return;
  const isOutside = isOnBackdrop || !flatContains(layer.element, element);
  return isOutside ? (layer.element as HTMLDialogElement) : undefined;
}
