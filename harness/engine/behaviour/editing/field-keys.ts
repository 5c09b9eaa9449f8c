// The keys that only one type of field has, and the `change` event of all of them.

import type { TextControl } from "../../adapters/emulator.js";
import { fire } from "../../events/fire.js";
import type { KeyStroke } from "../../events/keys.js";
import type { Steps } from "../../events/steps.js";
import { fieldStateOf, knownStateOf } from "../../state/controls/field-state.js";
import { focusedElement } from "../../state/focus.js";
import { isInput } from "../../tree/elements.js";
import { editorOf } from "./editors.js";
import { mayEdit } from "./edits.js";
import { steppedValue } from "./number-field.js";

/** Sends `change` if the user has changed the value since it was last sent. */
export function* commit(element: Element): Steps {
  const state = knownStateOf(element);
  if (state?.valueBeforeEdits === undefined) return;
  const isChanged = state.valueBeforeEdits !== state.value;
  state.valueBeforeEdits = undefined;
  if (isChanged) yield* fire(element, "change");
}

/** The field replaces its whole text on the user's behalf, outside the undo history. */
function setForUser(element: TextControl, value: string): void {
  const state = fieldStateOf(element);
  state.edit(value, value);
  state.rewrites++;
  state.moves++;
  state.place(value.length, value.length);
}

function* stepNumber(element: TextControl, sign: 1 | -1): Steps {
  const next = steppedValue(element, fieldStateOf(element).value, sign);
  if (next && (next.isClamped || (yield* mayEdit(editorOf(element)!, { inputType: "insertText", data: next.value })))) {
    setForUser(element, next.value);
    yield* fire(element, "input");
  }
}

/** The wheel steps a number field that has focus, and then scrolls nothing. `change` waits for the blur. */
export function* wheelInField(target: Element, deltaY: number): Steps<boolean> {
  if (!deltaY || !isInput(target, "number") || target.readOnly || focusedElement(target.ownerDocument) !== target)
    return false;
  yield* stepNumber(target, deltaY < 0 ? 1 : -1);
  return true;
}

export function* fieldKeyDown(element: TextControl, { key, ctrlKey, altKey, metaKey }: KeyStroke): Steps<boolean> {
  if ((key === "ArrowUp" || key === "ArrowDown") && element.type === "number") {
    if (element.readOnly || ctrlKey || altKey || metaKey) return false;
    yield* stepNumber(element, key === "ArrowUp" ? 1 : -1);
    yield* commit(element);
    return true;
  }
  if (key !== "Escape" || element.type !== "search" || element.readOnly || !fieldStateOf(element).text) return false;
  setForUser(element, "");
  yield* fire(element, "input");
  yield* fire(element, "search");
  return true;
}
