// The part of CSS Typed OM that deals in keywords and single numbers. Any other value is only its text.

import { warnUnmodelled } from "../../adapters/unmodelled.js";
import { isValid } from "../../style/properties/declarations.js";
import { isCustomProperty, longhandOf, propertyNamed } from "../../style/properties/table.js";
import { splitOutside } from "../../style/syntax/scan.js";
import { serializeIdentifier, serializeNumber } from "../../style/syntax/serialize.js";
import { tokensOf } from "../../style/syntax/tokens.js";
import { canonical, quantityOf } from "../../style/values/units.js";
import { INTERNAL, rejectConstruction, type Internal } from "./interfaces.js";
import type { Declarations } from "./style-declaration.js";

/** The properties whose values are lists. */
const LISTS = /^(animation|transition|background|mask)-(?!color|type)/;

export class CSSStyleValue {
  readonly #text: string;

  constructor(internal: Internal, text = "") {
    rejectConstruction(internal);
    this.#text = text;
  }

  static parse(property: string, text: string): CSSStyleValue {
    return CSSStyleValue.parseAll(property, text)[0];
  }

  static parseAll(property: string, text: string): CSSStyleValue[] {
    const name = nameOf(property);
    if (!isValid(name, text)) throw new TypeError(`The value provided ('${text}') could not be parsed as a '${name}'.`);
    return valuesOf(name, text);
  }

  toString(): string {
    return this.#text;
  }
}

export class CSSKeywordValue extends CSSStyleValue {
  constructor(public value: string) {
    super(INTERNAL);
  }

  override toString(): string {
    return serializeIdentifier(this.value);
  }
}

const SYMBOLS: Record<string, string | undefined> = { number: "", percent: "%" };
const symbolOf = (unit: string): string => SYMBOLS[unit] ?? unit;

export class CSSUnitValue extends CSSStyleValue {
  value: number;
  readonly unit: string;

  constructor(value: number, unit: string) {
    super(INTERNAL);
    this.value = Number(value);
    this.unit = unit === "%" ? "percent" : unit.toLowerCase();
    if (!unit || !quantityOf(symbolOf(this.unit))) throw new TypeError(`Invalid unit: ${unit}`);
  }

  to(unit: string): CSSUnitValue {
    const [from, one] = [
      canonical({ value: this.value, unit: symbolOf(this.unit) }),
      canonical({ value: 1, unit: symbolOf(unit) }),
    ];
    if (from.unit !== one.unit) throw new TypeError(`Cannot convert to ${unit}`);
    return new CSSUnitValue(from.value / one.value, unit);
  }

  override toString(): string {
    return serializeNumber(this.value) + symbolOf(this.unit);
  }
}

function nameOf(property: string): string {
  const name = propertyNamed(`${property}`);
  if (!name) throw new TypeError(`Invalid propertyName: ${property}`);
  return name;
}

function valuesOf(name: string, text: string): CSSStyleValue[] {
  const items = LISTS.test(name) && longhandOf(name) ? splitOutside(text, ",") : text ? [text] : [];
  return items.map((item) => {
    const [token, excess] = tokensOf(item);
    const isSingle = !excess && !isCustomProperty(name);
    if (isSingle && token.type === "ident") return new CSSKeywordValue(token.value);
    if (isSingle && token.type === "number") return new CSSUnitValue(token.number, token.value || "number");
    if (name === "transform" || item.startsWith("calc("))
      warnUnmodelled("CSSMathValue and CSSTransformValue", "such a value in a style map has only its text");
    return new CSSStyleValue(INTERNAL, item);
  });
}

const sources = new WeakMap<object, Declarations>();

export class StylePropertyMapReadOnly {
  constructor(internal: Internal, declarations: Declarations) {
    rejectConstruction(internal);
    sources.set(this, declarations);
  }

  get size(): number {
    return sources.get(this)!.names().length;
  }

  get(property: string): CSSStyleValue | undefined {
    return this.getAll(property)[0];
  }

  getAll(property: string): CSSStyleValue[] {
    return valuesOf(nameOf(property), sources.get(this)!.get(property));
  }

  has(property: string): boolean {
    return this.get(property) !== undefined;
  }

  keys(): Iterable<string> {
    return sources.get(this)!.names().values();
  }

  *values(): Iterable<CSSStyleValue[]> {
    for (const name of this.keys()) yield this.getAll(name);
  }

  *entries(): Generator<[string, CSSStyleValue[]]> {
    for (const name of this.keys()) yield [name, this.getAll(name)];
  }

  forEach(visit: (values: CSSStyleValue[], name: string, map: this) => void, self?: unknown): void {
    for (const [name, values] of this.entries()) visit.call(self, values, name, this);
  }

  [Symbol.iterator](): Iterator<[string, CSSStyleValue[]]> {
    return this.entries();
  }
}

export class StylePropertyMap extends StylePropertyMapReadOnly {
  set(property: string, ...values: (CSSStyleValue | string)[]): void {
    if (!isValid(nameOf(property), values.join(", "))) throw new TypeError("Invalid type for property");
    sources.get(this)!.set(property, values.join(", "), false);
  }

  append(property: string, ...values: (CSSStyleValue | string)[]): void {
    if (!LISTS.test(nameOf(property))) throw new TypeError("Property does not support multiple values");
    this.set(property, ...this.getAll(property), ...values);
  }

  delete(property: string): void {
    sources.get(this)!.set(nameOf(property), "", false);
  }

  clear(): void {
    sources.get(this)!.replace("");
  }
}
