import { builtInClassOf } from "./interface.js";
import type { Element } from "./element.js";

const LIFECYCLE = [
  "connectedCallback",
  "disconnectedCallback",
  "connectedMoveCallback",
  "adoptedCallback",
  "attributeChangedCallback",
] as const;
const FORM = [
  "formAssociatedCallback",
  "formResetCallback",
  "formDisabledCallback",
  "formStateRestoreCallback",
] as const;

export type CallbackName = (typeof LIFECYCLE)[number] | (typeof FORM)[number];

/** An element that is none of these is built in, and has no state. */
export type CustomState = "undefined" | "failed" | "precustomized" | "custom";

export interface ElementClass {
  new (): Element;
  prototype: Element;
}

export interface Definition {
  name: string;
  localName: string;
  Class: ElementClass;
  /** The platform's class that it extends. A class written for older browsers has none. */
  Base: ElementClass | undefined;
  callbacks: Partial<Record<CallbackName, Function>>;
  observedAttributes: Set<string>;
  disabledFeatures: Set<string>;
  isFormAssociated: boolean;
  /** The elements that are being upgraded. Null stands for one that `super()` has handed out already. */
  upgrading: (Element | null)[];
}

function toTextSet(list: unknown, what: string): Set<string> {
  if (list === undefined) return new Set();
  if (Object(list) !== list) throw new TypeError(`${what} is not a list.`);
  return new Set([...(list as Iterable<unknown>)].map((each) => `${each}`));
}

/** Reads a class once, and in the order that the standard gives: a page can see each step. */
export function readDefinition(name: string, localName: string, Class: ElementClass): Definition {
  const { prototype } = Class;
  if (Object(prototype) !== prototype) throw new TypeError("The prototype of the class is not an object.");
  const callbacks: Definition["callbacks"] = {};
  const readCallback = (key: CallbackName): void => {
    const callback = (callbacks[key] = Reflect.get(prototype, key));
    if (callback !== undefined && typeof callback !== "function") throw new TypeError(`${key} is not a function.`);
  };
  const readSet = (key: string): Set<string> => toTextSet(Reflect.get(Class, key), key);
  LIFECYCLE.forEach(readCallback);
  const observedAttributes = callbacks.attributeChangedCallback ? readSet("observedAttributes") : new Set<string>();
  const disabledFeatures = readSet("disabledFeatures");
  const isFormAssociated = !!Reflect.get(Class, "formAssociated");
  if (isFormAssociated) FORM.forEach(readCallback);
  const Base = builtInClassOf<ElementClass>(Object.getPrototypeOf(Class));
  return {
    name,
    localName,
    Class,
    Base,
    callbacks,
    observedAttributes,
    disabledFeatures,
    isFormAssociated,
    upgrading: [],
  };
}
