// The pseudo-classes for what a person is doing and for the state of controls, most of which happy-dom never matches.

import { radioGroupOf } from "../behaviour/forms/checkable.js";
import { controlsOf } from "../state/controls/form-owner.js";
import { isInvalid, willValidate } from "../state/controls/validity.js";
import { wasEditedByUser } from "../behaviour/editing/index.js";
import { inside } from "../adapters/emulator.js";
import type { HappyDom } from "../adapters/happy-dom.js";
import { focusStateOf } from "../behaviour/focus/focus.js";
import { interactionOf } from "../state/interaction.js";
import { focusedElement } from "../tree/page-state.js";
import {
  editingHostOf,
  encloses,
  flatContains,
  isDisabled,
  isFormAssociatedCustom,
  isInput,
  isLink,
  shadowRootOf,
} from "../tree/flat-tree.js";
import { dialogLayerOf, popoverLayerOf } from "../state/top-layer.js";
import { HAPPY_DOM, ownerOf, publicObjectOf, replace, type Repair } from "../adapters/patch.js";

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

/** The `states` of custom elements' internals. */
export const customStates = new WeakMap<Element, Set<string>>();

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
const PSEUDO_CLASS_WEIGHT = { priorityWeight: 10 };

export const selectorRepairs: Repair = {
  for: HAPPY_DOM,
  prototypes(window, emulator) {
    const { querySelectorCache, cache } = (emulator as HappyDom).symbols;
    // The class that matches selectors is not public, but its instances are in the window's cache of parsed selectors.
    window.document.createElement("p").matches("p:hover");
    const [[item]] = inside<Map<string, object[][]>>(window)[querySelectorCache!]!.get("p:hover") as [[object]];
    const items = inside<(...args: unknown[]) => unknown>(Object.getPrototypeOf(item));
    const { matchPseudoItem } = items;
    items.matchPseudoItem = function (...args) {
      const [, element, , pseudo] = args as [unknown, Element, unknown, { name: string; arguments?: string }];
      const test = TESTS.get(pseudo.name);
      if (!test) return matchPseudoItem!.apply(this, args);
      return test(publicObjectOf(element), pseudo.arguments) ? PSEUDO_CLASS_WEIGHT : null;
    };

    const queried = [
      window.Element.prototype,
      ownerOf(window.document, "querySelector"),
      ownerOf(window.ShadowRoot.prototype, "querySelector"),
    ];
    for (const prototype of queried.map(inside<((selector: string) => unknown) | undefined>)) {
      for (const name of ["matches", "querySelector", "querySelectorAll"]) {
        const query = prototype[name];
        if (!query) continue;
        prototype[name] = function (selector) {
          if (MENTIONS_UNREPORTED.test(String(selector)))
            inside<Record<string, Map<string, unknown>>>(this)[cache!]![name]!.delete(selector);
          return query.call(this, selector);
        };
      }
    }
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
