// The ways in which HTML has a property reflect an attribute.

import { asciiLowercase } from "../../dom/idl/infra.js";
import { leadingInteger, tokensOf } from "../../tree/microsyntax.js";
import { domError, windowOf } from "../../tree/nodes.js";

export interface Reflection {
  read(element: Element, attribute: string): unknown;
  /** The attribute's text, or null to remove it. */
  write(value: unknown, element: Element): string | null;
}

const LARGEST = 2 ** 31 - 1;

const asText = (value: unknown): string => `${value}`;

export const text: Reflection = { read: (element, name) => element.getAttribute(name) ?? "", write: asText };

/** Some old attributes take null for the empty text. */
export const legacyText: Reflection = { read: text.read, write: (value) => (value === null ? "" : asText(value)) };

export const nullableText: Reflection = {
  read: (element, name) => element.getAttribute(name),
  write: (value) => (value === null || value === undefined ? null : asText(value)),
};

export const flag: Reflection = {
  read: (element, name) => element.hasAttribute(name),
  write: (on) => (on ? "" : null),
};

/** Undefined if the attribute is absent, or holds no URL. */
export function urlIn(element: Element, name: string, base = element.ownerDocument.baseURI): URL | undefined {
  const value = element.getAttribute(name);
  return value !== null && URL.canParse(value, base) ? new URL(value, base) : undefined;
}

export const url: Reflection = {
  read: (element, name) => urlIn(element, name)?.href ?? element.getAttribute(name) ?? "",
  write: asText,
};

/** Without an action of its own, a form goes to the page's address. */
export const action: Reflection = {
  read: (element, name) => (element.getAttribute(name)?.trim() ? url.read(element, name) : element.ownerDocument.URL),
  write: asText,
};

function integerFrom(least: number, fallback: number): Reflection["read"] {
  return (element, name) => {
    const value = leadingInteger(element.getAttribute(name));
    return value >= least && value <= LARGEST ? value || 0 : fallback;
  };
}

export const integer = (fallback = 0): Reflection => ({
  read: integerFrom(-LARGEST - 1, fallback),
  write: (value) => String((value as number) | 0),
});

/** A whole number from `least` up. Any other stands for `fallback`. */
export const count = (fallback = 0, least = 0): Reflection => ({
  read: integerFrom(least, fallback),
  write(value) {
    const number = (value as number) >>> 0;
    return String(number >= least && number <= LARGEST ? number : fallback);
  },
});

export const clampedCount = (least: number, most: number): Reflection => ({
  read(element, name) {
    const value = leadingInteger(element.getAttribute(name));
    return value >= 0 ? Math.min(Math.max(value, least), most) : 1;
  },
  write: count(1).write,
});

/** `maxLength` and `minLength`. */
export const lengthLimit: Reflection = {
  read: integerFrom(0, -1),
  write(value, element) {
    const number = (value as number) | 0;
    if (number < 0) throw domError(element, "IndexSizeError", `A length cannot be negative, as ${number} is.`);
    return String(number);
  },
};

export const inputSize: Reflection = {
  read: integerFrom(1, 20),
  write(value, element) {
    if ((value as number) >>> 0 === 0) throw domError(element, "IndexSizeError", "The size of an input cannot be 0.");
    return count(20).write(value, element);
  },
};

/** A number whose reading depends on other attributes, as a meter's does. */
export const decimal = (read: (element: Element) => number): Reflection => ({
  read,
  write(value, element) {
    const number = +(value as number);
    if (!Number.isFinite(number)) throw new (windowOf(element).TypeError)(`${number} is not a finite number.`);
    return String(number);
  },
});

interface Defaults {
  /** Null makes the property nullable. */
  missing?: string | null;
  invalid?: string | null;
  empty?: string | null;
}

export function keyword(
  keywords: string,
  { missing = "", invalid = missing, empty = invalid }: Defaults = {},
): Reflection {
  const known = new Set(tokensOf(keywords));
  return {
    read(element, name) {
      const value = element.getAttribute(name);
      if (!value) return value === null ? missing : empty;
      if (known.has(value)) return value;
      const lowered = asciiLowercase(value);
      return known.has(lowered) ? lowered : invalid;
    },
    write: missing === null ? nullableText.write : asText,
  };
}

/** On unless the nearest element that says one or the other says `off`. */
export const inheritedSwitch = (on: string, off: string): Reflection => ({
  read(element, name) {
    for (let each: Element | null = element; each; each = each.parentElement) {
      const value = asciiLowercase(each.getAttribute(name) ?? "inherit");
      if (value === "" || value === on || value === off) return value !== off;
    }
    return true;
  },
  write: (value) => (value ? on : off),
});

/** A text that a function of the element works out. */
export const derived = (read: Reflection["read"], write: Reflection["write"] = asText): Reflection => ({ read, write });
