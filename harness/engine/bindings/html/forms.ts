// Validation, submission and reset for scripts. Both emulators miss rules here: 0.3 fails step="0.1" in happy-dom,
// and neither knows what a person typed or moves focus to a fault.

import { propertiesOf } from "../../adapters/emulator.js";
import { sendForm } from "../../behaviour/forms/submission.js";
import { EVERY_EMULATOR, descriptorOf, replace, type Repair } from "../../adapters/patch.js";
import { resetForm, submitForm, validate } from "../../behaviour/forms/form.js";
import { runNow } from "../../events/steps.js";
import { noteStateChange } from "../../state/changes.js";
import { buttonTypeOf, controlsOf, formOwnerOf } from "../../state/controls/form-owner.js";
import { declaredFaults, faultsOf, willValidate, type Fault } from "../../state/controls/validity.js";
import { validationMessageOf } from "../../state/controls/validation-message.js";
import { domError, windowOf } from "../../tree/nodes.js";

export const FAULTS: Fault[] = [
  "valueMissing",
  "typeMismatch",
  "patternMismatch",
  "tooLong",
  "tooShort",
  "rangeUnderflow",
  "rangeOverflow",
  "stepMismatch",
  "badInput",
  "customError",
];

const validities = new WeakMap<Element, ValidityState>();

/** A live `ValidityState`. */
function validityOf(control: Element): ValidityState {
  let validity = validities.get(control);
  if (validity) return validity;
  validity = Object.create(windowOf(control).ValidityState?.prototype ?? null) as ValidityState;
  for (const name of [...FAULTS, "valid"] as const) {
    const get = (): boolean => (name === "valid" ? !faultsOf(control).length : faultsOf(control).includes(name));
    Object.defineProperty(validity, name, { get, enumerable: true });
  }
  validities.set(control, validity);
  return validity;
}

/** The validation members of a control, or of an object that speaks for one. */
export const validationMembers = (controlOf: (self: object) => Element): object => ({
  get validity() {
    return validityOf(controlOf(this));
  },
  get willValidate() {
    return willValidate(controlOf(this));
  },
  get validationMessage() {
    return validationMessageOf(controlOf(this));
  },
  checkValidity() {
    return runNow(validate([controlOf(this)], false));
  },
  reportValidity() {
    return runNow(validate([controlOf(this)], true));
  },
});

function setCustomValidity(this: Element, text: unknown): void {
  const message = String(text).replace(/\r\n?/g, "\n");
  if (message) declaredFaults.set(this, { faults: ["customError"], message });
  else declaredFaults.delete(this);
  noteStateChange([this]);
}

export function checkSubmitter(form: HTMLFormElement, submitter: Element | null | undefined): void {
  if (!submitter) return;
  if (buttonTypeOf(submitter) !== "submit")
    throw new (windowOf(form).TypeError)("The submitter is not a submit button.");
  if (formOwnerOf(submitter) !== form) throw domError(form, "NotFoundError", "The submitter is not in this form.");
}

const ownerMembers = {
  get form() {
    return formOwnerOf(this as unknown as Element);
  },
};

export const LISTED_CLASSES = ["Button", "FieldSet", "Input", "Object", "Output", "Select", "TextArea"];

/** The emulator's own accessors, to read what scripts set before the repair. */
const originals = new WeakMap<object, (PropertyDescriptor | undefined)[]>();

export const formRepairs: Repair = {
  for: EVERY_EMULATOR,
  prototypes(window, emulator) {
    for (const name of LISTED_CLASSES) {
      const { prototype } = propertiesOf<typeof Element>(window)[`HTML${name}Element`]!;
      originals.set(
        prototype,
        ["validity", "validationMessage"].map((each) => descriptorOf(prototype, each)),
      );
      replace(
        prototype,
        validationMembers((self) => self as Element),
      );
      replace(prototype, { setCustomValidity });
      if (emulator.name === "happy-dom") replace(prototype, ownerMembers);
    }
    replace(window.HTMLFormElement.prototype, {
      checkValidity() {
        return runNow(validate(controlsOf(this), false));
      },
      reportValidity() {
        return runNow(validate(controlsOf(this), true));
      },
      requestSubmit(submitter?: HTMLElement | null) {
        checkSubmitter(this, submitter);
        runNow(submitForm(this, submitter ?? null));
      },
      reset() {
        runNow(resetForm(this));
      },
    });
    if (!emulator.isBundled) return;
    replace(window.ValidityState.prototype, { [Symbol.toStringTag]: "ValidityState" });
    replace(window.HTMLFormElement.prototype, {
      submit() {
        runNow(sendForm(this, null));
      },
    });
  },
  window(window) {
    for (const control of window.document.querySelectorAll("input, textarea, select, button")) {
      const [validity, message] = originals.get(Object.getPrototypeOf(control)) ?? [];
      if (validity?.get!.call(control).customError) setCustomValidity.call(control, message!.get!.call(control));
    }
  },
};
