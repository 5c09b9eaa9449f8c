// Custom elements as form controls. happy-dom has no ElementInternals, and jsdom's knows nothing of forms.

import type { HappyDom } from "../../adapters/happy-dom.js";
import { BOTH, STOCK_HAPPY_DOM, provide, replace, type Repair } from "../../adapters/patch.js";
import { noteStateChange } from "../../state/changes.js";
import { formOwnerOf, labelsOf } from "../../state/controls/form-owner.js";
import { declaredFaults } from "../../state/controls/validity.js";
import { customStates, customValues } from "../../state/custom-elements.js";
import { isDisabled, isFormAssociatedCustom } from "../../tree/elements.js";
import { shadowRootOf, windowOf } from "../../tree/nodes.js";
import { FAULTS, validationMembers } from "./forms.js";

interface FormAssociated extends Element {
  formAssociatedCallback?(form: HTMLFormElement | null): void;
  formDisabledCallback?(disabled: boolean): void;
}

const owners = new WeakMap<object, Element>();

function controlOf(internals: object): Element {
  const element = owners.get(internals)!;
  if (isFormAssociatedCustom(element)) return element;
  const message = "The element is not form-associated: give its class static formAssociated = true.";
  throw new (windowOf(element).DOMException)(message, "NotSupportedError");
}

class ElementInternals {
  role: string | null = null;

  get shadowRoot(): ShadowRoot | null {
    return shadowRootOf(owners.get(this)!);
  }

  get states(): Set<string> {
    return customStates.get(owners.get(this)!)!;
  }

  get form(): HTMLFormElement | null {
    return formOwnerOf(controlOf(this));
  }

  get labels(): HTMLLabelElement[] {
    return labelsOf(controlOf(this));
  }

  setFormValue(value: string | File | FormData | null): void {
    customValues.set(controlOf(this), value);
  }

  setValidity(flags: ValidityStateFlags = {}, message = "", anchor?: HTMLElement): void {
    const control = controlOf(this);
    const faults = FAULTS.filter((fault) => flags[fault]);
    if (faults.length && !message) throw new TypeError("setValidity() needs a message when one of its flags is true.");
    declaredFaults.set(control, { faults, message, anchor });
    noteStateChange([control]);
  }
}

Object.defineProperties(ElementInternals.prototype, Object.getOwnPropertyDescriptors(validationMembers(controlOf)));

export const internalsRepairs: Repair = {
  for: BOTH,
  prototypes(window) {
    replace(window.HTMLElement.prototype, {
      attachInternals() {
        if (!this.localName.includes("-") || customStates.has(this)) {
          throw new (windowOf(this).DOMException)(
            "attachInternals() is for custom elements, once each.",
            "NotSupportedError",
          );
        }
        const internals = new ElementInternals();
        owners.set(internals, this);
        customStates.set(this, new Set());
        return internals;
      },
    });
  },
  window: (window) => provide(window, "ElementInternals", ElementInternals),
};

const lastTold = new WeakMap<Element, { form: HTMLFormElement | null; disabled: boolean }>();

function tellOfChanges(element: FormAssociated): void {
  if (!isFormAssociatedCustom(element)) return;
  const before = lastTold.get(element) ?? { form: null, disabled: false };
  const now = { form: formOwnerOf(element), disabled: isDisabled(element) };
  lastTold.set(element, now);
  if (now.form !== before.form) element.formAssociatedCallback?.(now.form);
  if (now.disabled !== before.disabled) element.formDisabledCallback?.(now.disabled);
}

export const formCallbackRepairs: Repair<HappyDom> = {
  for: STOCK_HAPPY_DOM,
  prototypes(_window, { hooks }) {
    hooks.afterConnectionChange(tellOfChanges);
    hooks.afterAttributeChange((element, name) => {
      if (name !== "disabled" && name !== "form") return;
      tellOfChanges(element);
      if (element.localName === "fieldset") element.querySelectorAll("*").forEach(tellOfChanges);
    });
  },
};
