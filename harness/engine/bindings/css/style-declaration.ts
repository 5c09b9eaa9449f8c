// CSSStyleDeclaration, for a `style` attribute, a rule and a computed style alike.

import { defineMember } from "../../adapters/patch.js";
import { isValid, splitDeclaration, blockOf } from "../../style/properties/declarations.js";
import { SpecifiedStyle } from "../../style/properties/specified.js";
import { propertyNamed, propertyNames, translateLegacyValue } from "../../style/properties/table.js";
import { asAnInterface, needs, rejectConstruction, type Internal } from "./interfaces.js";

/** What a CSSStyleDeclaration shows. Names are as a script gave them. */
export interface Declarations {
  names(): readonly string[];
  text(): string;
  get(name: string): string;
  isImportant(name: string): boolean;
  /** An empty value removes the property. */
  set(name: string, value: string, important: boolean): void;
  replace(text: string): void;
}

/** Declarations of properties, wherever `read` and `write` keep them. */
export class PropertyDeclarations implements Declarations {
  readonly #read: () => SpecifiedStyle;
  readonly #write: (style: SpecifiedStyle) => void;

  constructor(read: () => SpecifiedStyle, write: (style: SpecifiedStyle) => void) {
    this.#read = read;
    this.#write = write;
  }

  names(): readonly string[] {
    return this.#read().names;
  }

  text(): string {
    return this.#read().text;
  }

  get(name: string): string {
    const property = propertyNamed(name);
    return property ? translateLegacyValue(name, this.#read().get(property)) : "";
  }

  isImportant(name: string): boolean {
    return this.#read().isImportant(propertyNamed(name) ?? "");
  }

  set(name: string, written: string, important: boolean): void {
    const property = propertyNamed(name);
    const { value, important: saysImportant } = splitDeclaration(`value:${translateLegacyValue(name, written)}`)!;
    if (!property || saysImportant || (written && !isValid(property, value))) return;
    const before = this.#read();
    const after = written ? before.with({ name: property, value, important }) : before.without(property);
    if (after !== before) this.#write(after);
  }

  replace(text: string): void {
    this.#write(SpecifiedStyle.of(blockOf(text)));
  }
}

const DESCRIPTORS = [
  "src",
  "unicode-range",
  "font-display",
  "ascent-override",
  "descent-override",
  "line-gap-override",
  "size-adjust",
];

const FIRST_INDEXES = 32;

const asText = (value: unknown): string => (value === null ? "" : `${value}`);

export class CSSStyleDeclaration {
  static #indexCount = 0;
  readonly #declarations: Declarations;
  readonly #parentRule: object | null;

  constructor(internal: Internal, declarations: Declarations, parentRule: object | null = null) {
    rejectConstruction(internal);
    this.#declarations = declarations;
    this.#parentRule = parentRule;
    CSSStyleDeclaration.#defineAccessors();
  }

  get cssText(): string {
    return this.#declarations.text();
  }

  set cssText(text: unknown) {
    this.#declarations.replace(asText(text));
  }

  get length(): number {
    const { length } = this.#declarations.names();
    CSSStyleDeclaration.#defineIndexes(length);
    return length;
  }

  get parentRule(): object | null {
    return this.#parentRule;
  }

  get cssFloat(): string {
    return this.#declarations.get("float");
  }

  set cssFloat(value: unknown) {
    this.#declarations.set("float", asText(value), false);
  }

  item(index: number): string {
    needs(1, arguments);
    return this.#declarations.names()[index >>> 0] ?? "";
  }

  getPropertyValue(name: string): string {
    needs(1, arguments);
    return this.#declarations.get(`${name}`);
  }

  getPropertyPriority(name: string): string {
    needs(1, arguments);
    return this.#declarations.isImportant(`${name}`) ? "important" : "";
  }

  setProperty(name: string, value: unknown, priority: unknown = ""): void {
    needs(2, arguments);
    const [text, level] = [asText(value), asText(priority).toLowerCase()];
    if (!text || !level || level === "important") this.#declarations.set(`${name}`, text, level !== "");
  }

  removeProperty(name: string): string {
    needs(1, arguments);
    const before = this.#declarations.get(`${name}`);
    this.#declarations.set(`${name}`, "", false);
    return before;
  }

  [Symbol.iterator](): Iterator<string> {
    return this.#declarations.names().values();
  }

  /** There are thousands, so they wait for the first instance. */
  static #defineAccessors(): void {
    if (CSSStyleDeclaration.#indexCount) return;
    const { prototype } = CSSStyleDeclaration;
    for (const name of [...propertyNames(), ...DESCRIPTORS]) {
      const accessor: PropertyDescriptor & ThisType<CSSStyleDeclaration> = {
        get() {
          return this.#declarations.get(name);
        },
        set(value) {
          this.#declarations.set(name, asText(value), false);
        },
        configurable: true,
      };
      const camel = name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
      if (camel !== name) defineMember(prototype, name, accessor);
      if (name[0] === "-") defineMember(prototype, camel, accessor);
      defineMember(prototype, camel.replace(/^W/, "w"), { ...accessor, enumerable: true });
    }
    CSSStyleDeclaration.#defineIndexes(FIRST_INDEXES);
  }

  /** Indexes are accessors too. More are added when a longer style has its `length` or an index read. */
  static #defineIndexes(count: number): void {
    while (CSSStyleDeclaration.#indexCount < count) {
      const index = CSSStyleDeclaration.#indexCount++;
      defineMember(CSSStyleDeclaration.prototype, String(index), {
        get(this: CSSStyleDeclaration) {
          return #declarations in this && index < this.length ? this.item(index) : undefined;
        },
        configurable: true,
      });
    }
  }
}

asAnInterface(CSSStyleDeclaration, "CSSStyleDeclaration");
