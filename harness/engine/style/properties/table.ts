// Which properties there are and how they behave. .config/record-properties.mjs asks Chromium for the table.

import { asciiLowercase } from "../../dom/idl/infra.js";
import chromium from "../values/chromium.json" with { type: "json" };

export const SIDES = ["top", "right", "bottom", "left"] as const;
export const CORNERS = ["top-left", "top-right", "bottom-right", "bottom-left"] as const;

/**
 * `keywords` are those that are a whole value, each as `keyword=specified>computed` with equal parts left out. They are
 * null where any colour or name is one.
 */
type Row = [initial: string, flags: string, keywords: string | null];

export interface Longhand {
  /** As a computed value. */
  initial: string;
  isInherited: boolean;
  /** It stands for one physical longhand or another, by the direction of the text. */
  isLogical: boolean;
  refusesNegatives: boolean;
  /** A computed style enumerates it. */
  isListed: boolean;
  keywords: string | null;
}

const ROWS = chromium.longhands as unknown as Record<string, Row>;
const SHORTHANDS: Record<string, string> = chromium.shorthands;
const ALIASES: Record<string, string> = chromium.aliases;

const LOGICAL = /(^|-)(block|inline)(-|$)|-(start|end)-(start|end)-/;

const longhands = new Map<string, Longhand>();
const expansions = new Map<string, readonly string[]>();

export const isCustomProperty = (name: string): boolean => name.startsWith("--") && name.length > 2;

export const longhandNames = (): string[] => Object.keys(ROWS);

export const propertyNames = (): string[] => [...[ROWS, SHORTHANDS, ALIASES].flatMap(Object.keys), "all"];

export function longhandOf(name: string): Longhand | undefined {
  const known = longhands.get(name);
  if (known || !Object.hasOwn(ROWS, name)) return known;
  const [initial, flags, keywords] = ROWS[name];
  const longhand = {
    // Chromium shows a minimum size of `auto` as 0px outside flex and grid.
    initial: name.startsWith("min-") ? "auto" : initial,
    isInherited: flags.includes("inherited"),
    isLogical: LOGICAL.test(name),
    refusesNegatives: flags.includes("positive"),
    isListed: !flags.includes("unlisted"),
    keywords,
  };
  longhands.set(name, longhand);
  return longhand;
}

/** Undefined unless the property is a shorthand. */
export function longhandsOf(name: string): readonly string[] | undefined {
  if (name === "all" && !expansions.has(name))
    expansions.set(
      name,
      longhandNames().filter((each) => each !== "direction" && each !== "unicode-bidi"),
    );
  if (!expansions.has(name) && Object.hasOwn(SHORTHANDS, name)) expansions.set(name, SHORTHANDS[name].split(" "));
  return expansions.get(name);
}

const owners = new Map<string, string[]>();

/** The shorthands that set a longhand, the largest first. */
export function shorthandsOf(longhand: string): readonly string[] {
  if (!owners.size) {
    const bySize = Object.keys(SHORTHANDS).sort((a, b) => longhandsOf(b)!.length - longhandsOf(a)!.length);
    for (const name of bySize)
      for (const part of longhandsOf(name)!) owners.set(part, [...(owners.get(part) ?? []), name]);
  }
  return owners.get(longhand) ?? [];
}

/** The standard name of a property, whichever spelling is given. Undefined if there is no such property. */
export function propertyNamed(written: string): string | undefined {
  if (isCustomProperty(written) || Object.hasOwn(ROWS, written)) return written;
  const name = asciiLowercase(written);
  if (Object.hasOwn(ROWS, name) || Object.hasOwn(SHORTHANDS, name) || name === "all") return name;
  return Object.hasOwn(ALIASES, name) ? ALIASES[name] : undefined;
}

/** The old `page-break-*` properties say `always` where the ones that they stand for say `page`. */
export function translateLegacyValue(written: string, value: string): string {
  if (!/^page-break-/i.test(written)) return value;
  return { always: "page", page: "always" }[value.toLowerCase()] ?? value;
}
