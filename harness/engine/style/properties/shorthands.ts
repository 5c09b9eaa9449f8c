// From a shorthand's value to its longhands' values, and back.

import { memoized } from "../syntax/memo.js";
import { tokensOf, withoutSpaces } from "../syntax/tokens.js";
import { isCssWideKeyword } from "../values/primitives.js";
import { BOX_SHORTHANDS } from "./box-shorthands.js";
import { parseLonghand } from "./longhands.js";
import { defaultOf, inAnyOrder, isDefault, SAME, SIDED, type Form, type Values } from "./shorthand-forms.js";
import { longhandOf, longhandsOf } from "./table.js";
import { TEXT_SHORTHANDS } from "./text-shorthands.js";

const formOf = memoized(200, (shorthand): Form => {
  const special = BOX_SHORTHANDS[shorthand] ?? TEXT_SHORTHANDS[shorthand];
  if (special) return special;
  const longhands = longhandsOf(shorthand)!.map((name) => longhandOf(name)!);
  const areAlike = longhands.every(({ keywords }) => keywords === longhands[0].keywords);
  return !areAlike ? inAnyOrder() : longhands.length === 2 || longhands.length === 4 ? SIDED : SAME;
});

const expanded = memoized(5000, (declaration): Readonly<Values> | null => {
  const colon = declaration.indexOf(":");
  const [shorthand, text] = [declaration.slice(0, colon), declaration.slice(colon + 1)];
  const [form, names] = [formOf(shorthand), longhandsOf(shorthand)!];
  const given = shorthand === "all" ? undefined : form.split(withoutSpaces(tokensOf(text)), names);
  if (!given || names.some((name) => name in given && !parseLonghand(name, given[name]))) return null;
  return Object.fromEntries(
    names.map((name) => [name, given[name] ?? (form.leavesInitial ? "initial" : defaultOf(name))]),
  );
});

/** Null if the shorthand does not take the value, which must hold no `var()` and be no CSS-wide keyword. */
export const expandShorthand = (shorthand: string, text: string): Readonly<Values> | null =>
  expanded(`${shorthand}:${text}`);

const valuesOf = (names: readonly string[], valueOf: (longhand: string) => string): Values =>
  Object.fromEntries(names.map((name) => [name, valueOf(name)]));

/** From its longhands' specified values. Empty if no value of the shorthand gives just those. */
export function serializeShorthand(shorthand: string, valueOf: (longhand: string) => string): string {
  const [form, names] = [formOf(shorthand), longhandsOf(shorthand)!];
  const values = valuesOf(names, valueOf);
  const keywords = Object.values(values).filter(isCssWideKeyword);
  if (keywords.length === names.length) return new Set(keywords).size === 1 ? keywords[0] : "";
  if (keywords.some((keyword) => keyword !== "initial" || !form.leavesInitial)) return "";
  const text = form.join(values, names, false);
  const again = expandShorthand(shorthand, text);
  const isKept = (name: string): boolean =>
    (isDefault(values, name) && isDefault(again!, name)) || parseLonghand(name, again![name])?.text === values[name];
  return again && names.every(isKept) ? text : "";
}

export function computedShorthand(shorthand: string, valueOf: (longhand: string) => string): string {
  const names = longhandsOf(shorthand)!;
  return shorthand === "all" ? "" : formOf(shorthand).join(valuesOf(names, valueOf), names, true);
}
