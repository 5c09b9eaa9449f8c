// Properties that reflect an attribute, where happy-dom has none or a wrong one. Frameworks set them, and Vue, Preact
// and Svelte ask with `in` whether to set a property or an attribute.

import { propertiesOf } from "../../adapters/emulator.js";
import { HAPPY_DOM, replace, wrap, type Repair } from "../../adapters/patch.js";

interface Reflection {
  read(element: Element, attribute: string): unknown;
  /** The attribute's text, or null to remove it. */
  write(value: unknown): string | null;
}

const text: Reflection = { read: (element, name) => element.getAttribute(name) ?? "", write: String };
const flag: Reflection = { read: (element, name) => element.hasAttribute(name), write: (on) => (on ? "" : null) };

const nullable: Reflection = {
  read: (element, name) => element.getAttribute(name),
  write: (value) => (value === null || value === undefined ? null : String(value)),
};

const count = (fallback: number): Reflection => ({
  read(element, name) {
    const value = Number.parseInt(element.getAttribute(name)!);
    return value > 0 ? value : fallback;
  },
  write: (value) => String(Number(value) >>> 0 || fallback),
});

const inheritedSwitch = (on: string, off: string): Reflection => ({
  read: (element, name) => element.closest(`[${name}]`)?.getAttribute(name)?.toLowerCase() !== off,
  write: (value) => (value ? on : off),
});

const draggable: Reflection = {
  read(element, name) {
    const value = element.getAttribute(name)?.toLowerCase();
    return value === "true" || (value !== "false" && element.matches("img, a[href]"));
  },
  write: (value) => String(!!value),
};

const optionLabel: Reflection = {
  read: (option, name) => option.getAttribute(name) ?? (option as HTMLOptionElement).text,
  write: String,
};

const ARIA =
  `Atomic AutoComplete BrailleLabel BrailleRoleDescription Busy Checked ColCount ColIndex ColIndexText ColSpan
  Current Description Disabled Expanded HasPopup Hidden Invalid KeyShortcuts Label Level Live Modal MultiLine
  MultiSelectable Orientation Placeholder PosInSet Pressed ReadOnly Relevant Required RoleDescription RowCount RowIndex
  RowIndexText RowSpan Selected SetSize Sort ValueMax ValueMin ValueNow ValueText`.split(/\s+/);

const REFLECTED: Record<string, Record<string, Reflection>> = {
  Element: { role: nullable, ...Object.fromEntries(ARIA.map((name) => [`aria${name}`, nullable])) },
  HTMLElement: {
    accessKey: text,
    autocapitalize: text,
    autofocus: flag,
    draggable,
    enterKeyHint: text,
    inputMode: text,
    nonce: text,
    spellcheck: inheritedSwitch("true", "false"),
    translate: inheritedSwitch("yes", "no"),
  },
  HTMLAnchorElement: { name: text },
  HTMLButtonElement: { command: text },
  HTMLDetailsElement: { name: text },
  HTMLInputElement: { dirName: text },
  HTMLOptionElement: { defaultSelected: flag, label: optionLabel },
  HTMLSelectElement: { autocomplete: text, size: count(0) },
  HTMLTextAreaElement: { cols: count(20), dirName: text, rows: count(2), wrap: text },
  HTMLVideoElement: { height: count(0), playsInline: flag, width: count(0) },
};

const attributeOf = (property: string): string =>
  property.replace(/^aria/, "aria-").replace("defaultSelected", "selected").toLowerCase();

function reflect(prototype: Element, property: string, { read, write }: Reflection): void {
  const attribute = attributeOf(property);
  replace(prototype, {
    get [property]() {
      return read(this as unknown as Element, attribute);
    },
    set [property](value: unknown) {
      const [element, written] = [this as unknown as Element, write(value)];
      if (written === null) element.removeAttribute(attribute);
      else element.setAttribute(attribute, written);
    },
  });
}

/** A browser turns what these are given into text, and null into the text named here. happy-dom throws. */
const TAKING_TEXT = [
  ["Element", "innerHTML", ""],
  ["HTMLElement", "innerText", ""],
  ["HTMLInputElement", "type", "null"],
  ["HTMLOptionElement", "text", "null"],
] as const;

function coerce(prototype: object, property: string, forNull: string): void {
  const around = (set: (value: unknown) => void) =>
    function (this: Element, value: unknown) {
      set.call(this, value === null ? forNull : String(value));
    };
  wrap(prototype, property, around, "set");
}

export const reflectionRepairs: Repair = {
  for: HAPPY_DOM,
  prototypes(window) {
    const classes = propertiesOf<typeof Element>(window);
    for (const [name, properties] of Object.entries(REFLECTED)) {
      for (const [property, reflection] of Object.entries(properties)) {
        reflect(classes[name]!.prototype, property, reflection);
      }
    }
    for (const [name, property, forNull] of TAKING_TEXT) coerce(classes[name]!.prototype, property, forNull);
  },
};
