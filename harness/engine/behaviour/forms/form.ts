import { emulatorOf } from "../../adapters/index.js";
import { fire } from "../../events/fire.js";
import type { Steps } from "../../events/steps.js";
import { noteStateChange, setNatively } from "../../state/changes.js";
import { resetField } from "../../state/controls/field-state.js";
import { controlsOf } from "../../state/controls/form-owner.js";
import { optionsOf, optionToShow } from "../../state/controls/options.js";
import { radioGroupOf } from "../../state/controls/radio-group.js";
import { declaredFaults, isInvalid } from "../../state/controls/validity.js";
import { interactionOf } from "../../state/interaction.js";
import { isInput } from "../../tree/elements.js";
import { focusElement } from "../focus/focus.js";
import { delegatesFocus, isFocusable } from "../focus/focusable.js";
import { isListingEntries } from "./entries.js";
import { sendForm } from "./submission.js";

/** Sends `invalid` to each control with a fault. With `report`, the first that no listener dealt with takes focus. */
export function* validate(controls: Element[], report: boolean): Steps<boolean> {
  const unhandled: Element[] = [];
  let isValid = true;
  for (const control of controls) {
    if (!isInvalid(control)) continue;
    isValid = false;
    if (yield* fire(control, "invalid")) unhandled.push(declaredFaults.get(control)?.anchor ?? control);
  }
  const first = report && unhandled.find((control) => isFocusable(control) || delegatesFocus(control));
  if (first) yield* focusElement(first);
  return isValid;
}

const submitting = new WeakSet<HTMLFormElement>();
const resetting = new WeakSet<HTMLFormElement>();

export function* submitForm(form: HTMLFormElement, submitter: HTMLElement | null): Steps {
  if (!form.isConnected || submitting.has(form) || isListingEntries(form)) return;
  submitting.add(form);
  const controls = controlsOf(form);
  for (const control of controls) interactionOf(form.ownerDocument).touched.add(control);
  noteStateChange(controls);
  const skipsValidation = form.hasAttribute("novalidate") || submitter?.hasAttribute("formnovalidate");
  const goesOn = (skipsValidation || (yield* validate(controls, true))) && (yield* fire(form, "submit", { submitter }));
  submitting.delete(form);
  if (goesOn && form.isConnected) yield* sendForm(form, submitter);
}

export function resetSelect(select: HTMLSelectElement): void {
  const emulator = emulatorOf(select.ownerDocument);
  const options = optionsOf(select);
  const marked = options.filter((option) => option.hasAttribute("selected"));
  const selected = select.multiple ? marked : [optionToShow(select, marked)];
  for (const option of options) emulator.resetOption(option, selected.includes(option));
}

function resetControl(control: HTMLElement): void {
  const emulator = emulatorOf(control.ownerDocument);
  if (isInput(control, "file")) emulator.setFiles(control, []);
  else if (isInput(control, "checkbox", "radio", "range", "color")) emulator.resetInput(control);
  else if (control.localName === "input" || control.localName === "textarea") resetField(control);
  else if (control.localName === "select") resetSelect(control as HTMLSelectElement);
  else if (control.localName === "output")
    Object.assign(control, { value: (control as HTMLOutputElement).defaultValue });
  else (control as { formResetCallback?(): void }).formResetCallback?.();
  interactionOf(control.ownerDocument).touched.delete(control);
}

/** Several radio buttons of a group may have the `checked` attribute. */
function keepLastChecked(control: Element): void {
  if (!isInput(control, "radio") || !control.checked) return;
  if (radioGroupOf(control).findLast((each) => each.checked) !== control) setNatively(control, "checked", false);
}

export function* resetForm(form: HTMLFormElement): Steps {
  if (resetting.has(form)) return;
  resetting.add(form);
  const goesOn = yield* fire(form, "reset");
  resetting.delete(form);
  if (!goesOn) return;
  const controls = controlsOf(form);
  controls.forEach(resetControl);
  controls.forEach(keepLastChecked);
  noteStateChange(controls);
}
