// A declaration block as CSSOM shows and edits it: each valid longhand once, in order.

import { Memo } from "../syntax/memo.js";
import { serializeIdentifier } from "../syntax/serialize.js";
import { isCssWideKeyword } from "../values/primitives.js";
import { DeclarationBlock, hasSubstitution, isValid, type Declaration } from "./declarations.js";
import { mayCoincide } from "./logical.js";
import { parseLonghand } from "./longhands.js";
import { expandShorthand, serializeShorthand } from "./shorthands.js";
import { isCustomProperty, longhandsOf, shorthandsOf } from "./table.js";

type Longhands = ReadonlyMap<string, Declaration>;

/** CSSOM keeps `all` in one piece. */
const partsOf = (name: string): readonly string[] | undefined => (name === "all" ? undefined : longhandsOf(name));

/** Empty for an invalid declaration. */
function expand(declaration: Declaration): Declaration[] {
  const { name, value, important } = declaration;
  if (!isValid(name, value)) return [];
  const parts = partsOf(name);
  if (!parts) return [declaration];
  if (hasSubstitution(value)) return parts.map((part) => ({ name: part, value, important, shorthand: name }));
  const values = isCssWideKeyword(value) ? undefined : expandShorthand(name, value)!;
  return parts.map((part) => ({ name: part, value: values?.[part] ?? value, important }));
}

function textOf({ name, value, shorthand }: Declaration): string {
  if (shorthand) return "";
  if (isCssWideKeyword(value)) return value.toLowerCase();
  return isCustomProperty(name) || hasSubstitution(value) ? value : parseLonghand(name, value)!.text;
}

function serialize(longhands: Longhands, shorthand: string): string {
  const parts = longhandsOf(shorthand)!;
  if (!parts.every((name) => longhands.has(name))) return "";
  const [first, ...rest] = parts.map((name) => longhands.get(name)!);
  if (rest.some(({ important }) => important !== first.important)) return "";
  if (![first, ...rest].some(({ value }) => hasSubstitution(value)))
    return serializeShorthand(shorthand, (name) => textOf(longhands.get(name)!));
  return [first, ...rest].every((each) => each.shorthand === shorthand && each.value === first.value)
    ? first.value
    : "";
}

function serializeAll(longhands: Longhands): string {
  const names = [...longhands.keys()];
  const written = new Set<string>();
  /** A shorthand would move its longhands past a logical property that stands between them. */
  const isInterrupted = (parts: readonly string[]): boolean => {
    const places = parts.map((part) => names.indexOf(part));
    const between = names.slice(Math.min(...places), Math.max(...places)).filter((name) => !parts.includes(name));
    return between.some((name) => parts.some((part) => mayCoincide(name, part)));
  };
  function write(declaration: Declaration): string {
    for (const shorthand of shorthandsOf(declaration.name)) {
      const parts = longhandsOf(shorthand)!;
      const value = parts.some((part) => written.has(part)) ? "" : serialize(longhands, shorthand);
      if (!value || isInterrupted(parts)) continue;
      for (const part of parts) written.add(part);
      return `${shorthand}: ${value}`;
    }
    written.add(declaration.name);
    return `${serializeIdentifier(declaration.name)}: ${textOf(declaration)}`;
  }
  const texts: string[] = [];
  for (const each of longhands.values())
    if (!written.has(each.name)) texts.push(`${write(each)}${each.important ? " !important" : ""};`);
  return texts.join(" ");
}

const specified = new WeakMap<DeclarationBlock, SpecifiedStyle>();

/** A framework makes the same edits to many elements, so each is worked out once. */
const edits = new Memo<SpecifiedStyle>(5000);

/** Immutable: an edit gives another, or the same one if it changes nothing. */
export class SpecifiedStyle {
  readonly block: DeclarationBlock;
  readonly names: readonly string[];
  readonly #longhands: Longhands;
  #text: string | undefined;

  private constructor(longhands: Longhands, block = new DeclarationBlock("", [...longhands.values()])) {
    this.#longhands = longhands;
    this.names = [...longhands.keys()];
    this.block = block;
    specified.set(block, this);
  }

  static of(block: DeclarationBlock): SpecifiedStyle {
    const known = specified.get(block);
    if (known) return known;
    const longhands = new Map<string, Declaration>();
    const all = block.declarations.flatMap(expand);
    for (const each of [...all.filter(({ important }) => !important), ...all.filter(({ important }) => important)]) {
      longhands.delete(each.name);
      longhands.set(each.name, each);
    }
    return new SpecifiedStyle(longhands, block);
  }

  get text(): string {
    return (this.#text ??= serializeAll(this.#longhands));
  }

  get(name: string): string {
    const declaration = this.#longhands.get(name);
    const value = declaration ? textOf(declaration) : partsOf(name) ? serialize(this.#longhands, name) : "";
    return value || (name !== "all" && this.#longhands.has("all") && !isCustomProperty(name) ? this.get("all") : "");
  }

  isImportant(name: string): boolean {
    return (partsOf(name) ?? [name]).every((part) => this.#longhands.get(part)?.important);
  }

  with(declaration: Declaration): SpecifiedStyle {
    const key = `${this.block.id} ${declaration.name}${declaration.important ? "!" : ":"}${declaration.value}`;
    return edits.get(key) ?? edits.set(key, this.#with(expand(declaration)));
  }

  #with(declarations: Declaration[]): SpecifiedStyle {
    const longhands = new Map(this.#longhands);
    let hasChanged = false;
    for (const each of declarations) {
      const old = longhands.get(each.name);
      const later = old ? this.names.slice(this.names.indexOf(each.name) + 1) : [];
      if (each.name === "all" || later.some((name) => name === "all" || mayCoincide(name, each.name)))
        longhands.delete(each.name);
      else if (
        old?.important === each.important &&
        (old.value === each.value || (textOf(old) && textOf(old) === textOf(each)))
      )
        continue;
      longhands.set(each.name, each);
      hasChanged = true;
    }
    return hasChanged ? new SpecifiedStyle(longhands) : this;
  }

  without(name: string): SpecifiedStyle {
    const gone = [name, ...(longhandsOf(name) ?? [])].filter((each) => this.#longhands.has(each));
    return gone.length
      ? new SpecifiedStyle(new Map([...this.#longhands].filter(([each]) => !gone.includes(each))))
      : this;
  }
}
