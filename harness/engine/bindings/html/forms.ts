// Validation, submission and reset for scripts. Both emulators miss rules here: 0.3 fails step="0.1" in happy-dom,
// and neither knows what a person typed or moves focus to a fault.

import { BOTH, descriptorOf, replace, type Repair } from "../../adapters/patch.js";
import { resetForm, submitForm, validate } from "../../behaviour/forms/form.js";
import { runNow } from "../../events/steps.js";
import { noteStateChange } from "../../state/changes.js";
import { buttonTypeOf, controlsOf, formOwnerOf } from "../../state/controls/form-owner.js";
import {
  declaredFaults,
  faultsOf,
  validationMessageOf,
  willValidate,
  type Fault,
} from "../../state/controls/validity.js";
import { windowOf } from "../../tree/nodes.js";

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
  const message = String(text);
  if (message) declaredFaults.set(this, { faults: ["customError"], message });
  else declaredFaults.delete(this);
  noteStateChange([this]);
}

/** The emulator's own accessors, to read what scripts set before the repair. */
const originals = new WeakMap<object, PropertyDescriptor[]>();

export const formRepairs: Repair = {
  for: BOTH,
  prototypes(window) {
    for (const { prototype } of [
      window.HTMLInputElement,
      window.HTMLTextAreaElement,
      window.HTMLSelectElement,
      window.HTMLButtonElement,
    ]) {
      originals.set(
        prototype,
        ["validity", "validationMessage"].map((name) => descriptorOf(prototype, name)!),
      );
      replace(
        prototype,
        validationMembers((self) => self as Element),
      );
      replace(prototype, { setCustomValidity });
    }
    replace(window.HTMLFormElement.prototype, {
      checkValidity() {
        return runNow(validate(controlsOf(this), false));
      },
      reportValidity() {
        return runNow(validate(controlsOf(this), true));
      },
      requestSubmit(submitter?: HTMLElement | null) {
        const { TypeError, DOMException } = windowOf(this);
        const prefix = "Failed to execute 'requestSubmit' on 'HTMLFormElement': the element";
        if (submitter && buttonTypeOf(submitter) !== "submit") throw new TypeError(`${prefix} is not a submit button.`);
        if (submitter && formOwnerOf(submitter) !== this)
          throw new DOMException(`${prefix} is not in this form.`, "NotFoundError");
        runNow(submitForm(this, submitter ?? null));
      },
      reset() {
        runNow(resetForm(this));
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
