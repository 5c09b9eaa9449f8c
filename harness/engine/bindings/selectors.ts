// The pseudo-classes for what a person is doing and for the state of controls, most of which happy-dom never matches.

import type { HappyDom } from "../adapters/happy-dom.js";
import { HAPPY_DOM, replace, type Repair } from "../adapters/patch.js";
import { wasEditedByUser } from "../state/controls/field-state.js";
import { controlsOf } from "../state/controls/form-owner.js";
import { radioGroupOf } from "../state/controls/radio-group.js";
import { isInvalid, willValidate } from "../state/controls/validity.js";
import { customStates } from "../state/custom-elements.js";
import { focusedElement, focusStateOf } from "../state/focus.js";
import { interactionOf } from "../state/interaction.js";
import { dialogLayerOf, popoverLayerOf } from "../state/top-layer.js";
import { editingHostOf, isDisabled, isFormAssociatedCustom, isInput, isLink } from "../tree/elements.js";
import { flatContains } from "../tree/flat-tree.js";
import { encloses, shadowRootOf } from "../tree/nodes.js";

type Test = (element: Element, argument?: string) => unknown;

const TYPED_INTO = [
  "text",
  "search",
  "url",
  "tel",
  "email",
  "password",
  "number",
  "date",
  "time",
  "datetime-local",
  "month",
  "week",
];

const focusedOn = (element: Element): Element | null => focusedElement(element.ownerDocument);
const isField = (element: Element): boolean => /^(input|select|textarea)$/.test(element.localName);
const isControl = (element: Element): boolean =>
  isField(element) || element.localName === "button" || isFormAssociatedCustom(element);

function isWritable(element: Element): boolean {
  const takesText = element.localName === "textarea" || isInput(element, ...TYPED_INTO);
  return takesText ? !element.hasAttribute("readonly") && !isDisabled(element) : !!editingHostOf(element);
}

function isFocusVisible(element: Element): boolean {
  if (focusedOn(element) !== element) return false;
  const { lastFocusWasByMouse, hadKeyboardEvent } = interactionOf(element.ownerDocument);
  const takesText = element.localName === "textarea" || isInput(element, ...TYPED_INTO) || !!editingHostOf(element);
  return focusStateOf(element.ownerDocument).forcedVisible ?? (takesText || !lastFocusWasByMouse || hadKeyboardEvent);
}

/** Undefined for an element that is neither valid nor invalid. */
function hasFault(element: Element): boolean | undefined {
  if (element.localName === "form") return controlsOf(element as HTMLFormElement).some(isInvalid);
  if (element.localName === "fieldset") return [...element.querySelectorAll("*")].filter(isControl).some(isInvalid);
  return isControl(element) && willValidate(element) ? isInvalid(element) : undefined;
}

const isTouched = (element: Element): boolean =>
  isField(element) &&
  (interactionOf(element.ownerDocument).touched.has(element) ||
    (wasEditedByUser(element) && focusedOn(element) !== element));

/** Every change to these is reported, so the emulator may cache their answers. */
const REPORTED: Record<string, Test> = {
  hover: (element) => interactionOf(element.ownerDocument).hover.has(element),
  active: (element) =>
    interactionOf(element.ownerDocument).active.has(element) ||
    interactionOf(element.ownerDocument).keyActive === element,
  focus: (element) =>
    focusedOn(element) === element || (shadowRootOf(element) && encloses(shadowRootOf(element)!, focusedOn(element))),
  "focus-visible": isFocusVisible,
  "focus-within": (element) =>
    flatContains(element, focusedOn(element) ?? interactionOf(element.ownerDocument).aroundMovingFocus ?? null),
  modal: (element) => dialogLayerOf(element)?.kind === "modal" && element.hasAttribute("open"),
  "popover-open": popoverLayerOf,
  open: (element) => /^(details|dialog)$/.test(element.localName) && element.hasAttribute("open"),
  required: (element) => isField(element) && element.hasAttribute("required"),
  optional: (element) => isField(element) && !element.hasAttribute("required"),
  link: isLink,
  "any-link": isLink,
};

const UNREPORTED: Record<string, Test> = {
  disabled: isDisabled,
  enabled: (element) =>
    (isControl(element) || /^(fieldset|optgroup|option)$/.test(element.localName)) && !isDisabled(element),
  checked: (element) =>
    isInput(element, "checkbox", "radio")
      ? element.checked
      : element.localName === "option" && (element as HTMLOptionElement).selected,
  indeterminate: (element) =>
    isInput(element, "radio")
      ? !radioGroupOf(element).some((each) => each.checked)
      : isInput(element, "checkbox") && element.indeterminate,
  "read-write": isWritable,
  "read-only": (element) => !isWritable(element),
  "placeholder-shown": (element) =>
    isField(element) && element.hasAttribute("placeholder") && !(element as HTMLInputElement).value,
  valid: (element) => hasFault(element) === false,
  invalid: hasFault,
  "user-valid": (element) => isTouched(element) && hasFault(element) === false,
  "user-invalid": (element) => isTouched(element) && hasFault(element),
  state: (element, name) => customStates.get(element)?.has(name!.trim()),
};

const TESTS = new Map(Object.entries({ ...REPORTED, ...UNREPORTED }));
const MENTIONS_UNREPORTED = new RegExp(`:(?:${Object.keys(UNREPORTED).join("|")})(?![\\w-])`);

export const selectorRepairs: Repair<HappyDom> = {
  for: HAPPY_DOM,
  prototypes(window, { hooks }) {
    hooks.answerPseudoClasses(window, TESTS);
    hooks.skipQueryCache(window, MENTIONS_UNREPORTED);
  },
};

/** jsdom's selector engine is closed to us, so there only a lone pseudo-class is answered. */
export const loneSelectorRepairs: Repair = {
  for: ["jsdom"],
  prototypes(window) {
    const { matches } = window.Element.prototype;
    replace(window.Element.prototype, {
      matches(selector: string) {
        const test = /^:[\w-]+$/.test(selector) && TESTS.get(selector.slice(1));
        return test ? !!test(this) : matches.call(this, selector);
      },
    });
  },
};
