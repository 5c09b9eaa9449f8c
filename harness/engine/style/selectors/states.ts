// The one table of the pseudo-classes that tell an element's state.

import { HTML_NAMESPACE } from "../../dom/idl/infra.js";
import { hasBadInput, wasEditedByUser } from "../../state/controls/field-state.js";
import { buttonTypeOf, controlsOf, formOwnerOf } from "../../state/controls/form-owner.js";
import { radioGroupOf } from "../../state/controls/radio-group.js";
import { faultsOf, isInvalid, willValidate } from "../../state/controls/validity.js";
import { customStates } from "../../state/custom-elements.js";
import { focusedElement, focusStateOf } from "../../state/focus.js";
import { interactionOf } from "../../state/interaction.js";
import { dialogLayerOf, popoverLayerOf } from "../../state/top-layer.js";
import { directionOf } from "../../tree/direction.js";
import {
  editingHostOf,
  isDisabled,
  isFormAssociatedCustom,
  isInput,
  isLink,
  TEXT_FIELD_TYPES,
} from "../../tree/elements.js";
import { flatChain, flatContains } from "../../tree/flat-tree.js";
import { encloses, rootOf, shadowRootOf } from "../../tree/nodes.js";
import { hasLanguage } from "./language.js";

type Test = (element: Element, argument: string) => unknown;

/**
 * What changes a state. `interaction`: the pointer or the focus. `attributes`: the element's or an ancestor's. `tree`: any
 * change to it. `control`: what our own elements report with `noteStateChange`. `unreported`: anything at any time.
 */
export type Cause = "interaction" | "attributes" | "tree" | "control" | "unreported";

/** A change to one of these can alter the state of other elements than their own and its ancestors. */
export const FAR_REACHING_ATTRIBUTES =
  /^(disabled|contenteditable|(xml:)?lang|content|form|id|name|type|checked|required)$/;

const DATE_TYPES = ["date", "time", "datetime-local", "month", "week"];

const focusedOn = (element: Element): Element | null => focusedElement(element.ownerDocument);
const isField = (element: Element): boolean => /^(input|select|textarea)$/.test(element.localName);
const isControl = (element: Element): boolean =>
  isField(element) || element.localName === "button" || isFormAssociatedCustom(element);
const isTextField = (element: Element): boolean =>
  element.localName === "textarea" || isInput(element, ...TEXT_FIELD_TYPES);
const isTypedInto = (element: Element): boolean => isTextField(element) || isInput(element, ...DATE_TYPES);

function isWritable(element: Element): boolean {
  if (isTypedInto(element)) return !element.hasAttribute("readonly") && !isDisabled(element);
  return !isInput(element) && editingHostOf(element) !== null;
}

function hasFocus(element: Element): boolean {
  const [focused, shadow] = [focusedOn(element), shadowRootOf(element)];
  return focused === element || (shadow !== null && encloses(shadow, focused));
}

function isFocusVisible(element: Element): boolean {
  if (focusedOn(element) !== element) return false;
  const { lastFocusWasByMouse, hadKeyboardEvent } = interactionOf(element.ownerDocument);
  const takesText = isTypedInto(element) || editingHostOf(element) !== null;
  return focusStateOf(element.ownerDocument).forcedVisible ?? (takesText || !lastFocusWasByMouse || hadKeyboardEvent);
}

/** Undefined for an element that is neither valid nor invalid. */
function hasFault(element: Element): boolean | undefined {
  if (element.localName === "form") return controlsOf(element as HTMLFormElement).some(isInvalid);
  if (element.localName === "fieldset") return [...element.querySelectorAll("*")].filter(isControl).some(isInvalid);
  return isControl(element) && willValidate(element) ? isInvalid(element) : undefined;
}

/** Undefined for an element that has no range. */
function isOutOfRange(element: Element): boolean | undefined {
  const hasLimits =
    isInput(element, "number", ...DATE_TYPES) && (element.hasAttribute("min") || element.hasAttribute("max"));
  if (!(hasLimits || isInput(element, "range")) || !willValidate(element)) return undefined;
  return faultsOf(element).some((fault) => fault.startsWith("range"));
}

const isTouched = (element: Element): boolean =>
  isField(element) &&
  (interactionOf(element.ownerDocument).touched.has(element) ||
    (wasEditedByUser(element) && focusedOn(element) !== element));

function isDefault(element: Element): boolean {
  if (isInput(element, "checkbox", "radio")) return element.hasAttribute("checked");
  if (element.localName === "option") return element.hasAttribute("selected");
  const submits = (control: Element): boolean => buttonTypeOf(control) === "submit" || isInput(control, "image");
  const owner = submits(element) ? formOwnerOf(element) : null;
  const controls = owner ? [...(rootOf(owner) as ParentNode).querySelectorAll("button, input")] : [];
  return controls.find((control) => submits(control) && formOwnerOf(control) === owner) === element;
}

function isIndeterminate(element: Element): boolean {
  if (isInput(element, "radio")) return !radioGroupOf(element).some((each) => each.checked);
  return isInput(element, "checkbox")
    ? element.indeterminate
    : element.localName === "progress" && !element.hasAttribute("value");
}

function isDefined(element: Element): boolean {
  const name = element.localName.includes("-") ? element.localName : element.getAttribute("is");
  if (!name || element.namespaceURI !== HTML_NAMESPACE) return true;
  const definition = element.ownerDocument.defaultView?.customElements.get(name);
  return definition !== undefined && element instanceof definition;
}

function isTarget(element: Element): boolean {
  const document = element.ownerDocument;
  const fragment = document.defaultView?.location.hash.slice(1);
  const name = element.getAttribute("id") ?? (element.localName === "a" ? element.getAttribute("name") : null);
  if (!fragment || !name || (name !== fragment && encodeURI(name) !== fragment)) return false;
  return rootOf(element) === document && (document.getElementById(name) ?? element) === element;
}

const isRequired = (element: Element): boolean =>
  isField(element) &&
  element.hasAttribute("required") &&
  !isInput(element, "hidden", "range", "color", "submit", "reset", "button", "image");

/** States that an emulated page is never in. */
const NEVER = `-webkit-autofill -webkit-drag -webkit-full-page-media -webkit-full-screen-ancestor active-view-transition
  active-view-transition-type autofill corner-present current decrement double-button end future horizontal increment
  interest-source interest-target no-button past picture-in-picture single-button start target-after target-before
  target-current vertical visited window-inactive xr-overlay`.split(/\s+/);

const isFullscreen: Test = (element) => element.ownerDocument.fullscreenElement === element;

const TESTS: Record<Cause, Record<string, Test>> = {
  interaction: {
    hover: (element) => interactionOf(element.ownerDocument).hover.has(element),
    active: (element) =>
      interactionOf(element.ownerDocument).active.has(element) ||
      interactionOf(element.ownerDocument).keyActive === element,
    focus: hasFocus,
    "focus-visible": isFocusVisible,
    "focus-within": (element) =>
      flatContains(element, focusedOn(element) ?? interactionOf(element.ownerDocument).aroundMovingFocus ?? null),
    ...Object.fromEntries(NEVER.map((name) => [name, () => false])),
  },
  attributes: {
    link: isLink,
    "any-link": isLink,
    "-webkit-any-link": isLink,
    open: (element) => /^(details|dialog)$/.test(element.localName) && element.hasAttribute("open"),
    disabled: isDisabled,
    enabled: (element) =>
      (isControl(element) || /^(fieldset|optgroup|option)$/.test(element.localName)) && !isDisabled(element),
    required: isRequired,
    optional: (element) => (isField(element) || element.localName === "button") && !isRequired(element),
    "read-write": isWritable,
    "read-only": (element) => element.namespaceURI === HTML_NAMESPACE && !isWritable(element),
    lang: hasLanguage,
  },
  tree: {
    default: isDefault,
    dir: (element, direction) => directionOf(element) === direction.toLowerCase(),
  },
  control: {
    checked: (element) =>
      isInput(element, "checkbox", "radio")
        ? element.checked
        : element.localName === "option" && (element as HTMLOptionElement).selected,
    indeterminate: isIndeterminate,
    state: (element, name) => customStates.get(element)?.has(name),
    defined: isDefined,
    modal: (element) => dialogLayerOf(element)?.kind === "modal" && element.hasAttribute("open"),
    "popover-open": popoverLayerOf,
    "placeholder-shown": (element) =>
      element.hasAttribute("placeholder") &&
      isTextField(element) &&
      !(element as HTMLInputElement).value &&
      !hasBadInput(element),
    valid: (element) => hasFault(element) === false,
    invalid: hasFault,
    "user-valid": (element) => isTouched(element) && hasFault(element) === false,
    "user-invalid": (element) => isTouched(element) && hasFault(element),
    "in-range": (element) => isOutOfRange(element) === false,
    "out-of-range": isOutOfRange,
  },
  unreported: {
    target: isTarget,
    fullscreen: isFullscreen,
    "-webkit-full-screen": isFullscreen,
  },
};

/** The only elements that can be in a state whose cause is an interaction. */
export function engagedElementsOf(document: Document): Element[] {
  const { hover, active, keyActive, aroundMovingFocus } = interactionOf(document);
  const focused = focusedElement(document) ?? aroundMovingFocus ?? null;
  return [...hover, ...active, ...(keyActive ? [keyActive] : []), ...flatChain(focused)];
}

export const STATES = new Map(
  Object.entries(TESTS).flatMap(([cause, tests]) =>
    Object.entries(tests).map(([name, test]) => [name, { test, cause: cause as Cause }]),
  ),
);

export const hasState = (element: Element, name: string): boolean => Boolean(STATES.get(name)!.test(element, ""));
