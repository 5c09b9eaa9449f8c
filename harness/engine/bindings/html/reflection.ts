// Properties that reflect an attribute. happy-dom lacks many, and reads others wrongly. Frameworks set them, and Vue,
// Preact and Svelte ask with `in` whether to set a property or an attribute.

import { propertiesOf, type PageWindow } from "../../adapters/emulator.js";
import { defineMember, HAPPY_DOM, type Repair } from "../../adapters/patch.js";
import { referencesOf, setReferences } from "../../state/element-references.js";
import { tokensOf } from "../../tree/microsyntax.js";
import { isElement, windowOf } from "../../tree/nodes.js";
import { ATTRIBUTE_NAMES, ELEMENT_REFERENCES, REFLECTED } from "./reflected-attributes.js";
import type { Reflection } from "./reflection-kinds.js";

export const attributeOf = (property: string): string =>
  ATTRIBUTE_NAMES[property] ?? (property.startsWith("aria") ? `aria-${property.slice(4)}` : property).toLowerCase();

function reflecting(attribute: string, { read, write }: Reflection): PropertyDescriptor & ThisType<Element> {
  return {
    get() {
      return read(this, attribute);
    },
    set(value: unknown) {
      const written = write(value, this);
      if (written === null) this.removeAttribute(attribute);
      else this.setAttribute(attribute, written);
    },
    enumerable: true,
    configurable: true,
  };
}

function referring(property: string): PropertyDescriptor & ThisType<Element> {
  const attribute = attributeOf(property.replace(/Elements?$/, ""));
  const isList = property.endsWith("Elements");
  return {
    get() {
      const elements = referencesOf(this, attribute, isList);
      return isList ? elements : (elements?.[0] ?? null);
    },
    set(value: Element | Iterable<Element> | null | undefined) {
      const elements = value == null ? null : isList ? [...(value as Element[])] : [value as Element];
      if (elements && !elements.every(isElement))
        throw new (windowOf(this).TypeError)(`${property} takes only elements.`);
      setReferences(this, attribute, elements);
    },
    enumerable: true,
    configurable: true,
  };
}

/** A user's own happy-dom lacks the obsolete classes. */
function define(window: PageWindow, className: string, property: string, descriptor: PropertyDescriptor): void {
  const prototype = propertiesOf<typeof Element | undefined>(window)[className]?.prototype;
  if (prototype) defineMember(prototype, property, descriptor);
}

export const reflectionRepairs: Repair = {
  for: HAPPY_DOM,
  prototypes(window) {
    for (const [className, kinds] of Object.entries(REFLECTED)) {
      for (const [properties, kind] of Object.entries(kinds)) {
        for (const each of tokensOf(properties)) define(window, className, each, reflecting(attributeOf(each), kind));
      }
    }
    for (const [className, properties] of Object.entries(ELEMENT_REFERENCES)) {
      for (const each of tokensOf(properties)) define(window, className, each, referring(each));
    }
  },
};
