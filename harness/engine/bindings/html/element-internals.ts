// Custom elements as form controls. happy-dom has no ElementInternals, and jsdom's knows nothing of forms.

import { servicesOf } from "../../adapters/bundled.js";
import type { HappyDom } from "../../adapters/happy-dom.js";
import { EVERY_EMULATOR, STOCK_HAPPY_DOM, provide, replace, type Repair } from "../../adapters/patch.js";
import { noteStateChange } from "../../state/changes.js";
import { formOwnerOf, labelsOf } from "../../state/controls/form-owner.js";
import { declaredFaults } from "../../state/controls/validity.js";
import { customStates, customValues } from "../../state/custom-elements.js";
import { isDisabled, isFormAssociatedCustom } from "../../tree/elements.js";
import { tokensOf } from "../../tree/microsyntax.js";
import { domError, encloses, shadowRootOf, windowOf } from "../../tree/nodes.js";
import { exposeControl } from "./form-controls.js";
import { FAULTS, validationMembers } from "./forms.js";
import { ARIA_PROPERTIES, ELEMENT_REFERENCES } from "./reflected-attributes.js";
import { labelListOf } from "./small-elements.js";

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

/** Tells `:state()` of each change. */
class CustomStateSet extends Set<string> {
  readonly #element: Element;

  constructor(element: Element) {
    super();
    this.#element = element;
  }

  override add(state: string): this {
    noteStateChange([this.#element]);
    return super.add(String(state));
  }

  override delete(state: string): boolean {
    noteStateChange([this.#element]);
    return super.delete(String(state));
  }

  override clear(): void {
    noteStateChange([this.#element]);
    super.clear();
  }

  override get [Symbol.toStringTag](): string {
    return "CustomStateSet";
  }
}

class ElementInternals {
  get shadowRoot(): ShadowRoot | null {
    return shadowRootOf(owners.get(this)!);
  }

  get states(): Set<string> {
    return customStates.get(owners.get(this)!)!;
  }

  get form(): HTMLFormElement | null {
    return formOwnerOf(controlOf(this));
  }

  get labels(): ArrayLike<Node> {
    const control = controlOf(this);
    return servicesOf(windowOf(control)) ? labelListOf(control) : labelsOf(control);
  }

  setFormValue(value: string | File | FormData | null): void {
    const control = controlOf(this);
    const { Blob, FormData } = windowOf(control);
    const isKept = value == null || value instanceof Blob || value instanceof FormData;
    if (servicesOf(windowOf(control))) exposeControl(control);
    customValues.set(control, isKept ? (value ?? null) : `${value}`);
  }

  setValidity(flags: ValidityStateFlags = {}, message = "", anchor?: HTMLElement): void {
    const control = controlOf(this);
    const faults = FAULTS.filter((fault) => flags[fault]);
    if (faults.length && !message) throw new TypeError("setValidity() needs a message when one of its flags is true.");
    if (anchor && !encloses(control, anchor))
      throw domError(control, "NotFoundError", "The anchor is not inside the element.");
    declaredFaults.set(control, { faults, message, anchor });
    noteStateChange([control]);
  }
}

Object.defineProperties(ElementInternals.prototype, Object.getOwnPropertyDescriptors(validationMembers(controlOf)));

// A custom element keeps its default role and ARIA states here. No attribute shows them.
for (const name of tokensOf(`${ARIA_PROPERTIES} ${ELEMENT_REFERENCES.Element}`))
  Object.defineProperty(ElementInternals.prototype, name, { value: null, writable: true, enumerable: true });

export const internalsRepairs: Repair = {
  for: EVERY_EMULATOR,
  prototypes(window, { ownDom }) {
    replace(window.HTMLElement.prototype, {
      attachInternals() {
        if (!(ownDom?.mayHaveInternals(this) ?? this.localName.includes("-")) || customStates.has(this)) {
          throw new (windowOf(this).DOMException)(
            "attachInternals() is for custom elements, once each.",
            "NotSupportedError",
          );
        }
        const internals = new ElementInternals();
        owners.set(internals, this);
        customStates.set(this, new CustomStateSet(this));
        return internals;
      },
    });
  },
  window(window) {
    provide(window, "ElementInternals", ElementInternals);
    provide(window, "CustomStateSet", CustomStateSet);
  },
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
