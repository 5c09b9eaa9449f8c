// The forms that many shorthands share: four sides, two axes, parts in any order, and layers.

import { memoized } from "../syntax/memo.js";
import { splitOutside } from "../syntax/scan.js";
import { splitAt, type Token } from "../syntax/tokens.js";
import { captured, compileGrammar, matchAll } from "../values/grammar.js";
import { shortest } from "./canonical.js";
import { matcherFor } from "./longhands.js";
import { longhandOf } from "./table.js";

/** By longhand. */
export type Values = Record<string, string>;

export interface Form {
  /** The longhands that the value mentions, as they were written. Undefined for an invalid value. */
  split(tokens: readonly Token[], longhands: readonly string[]): Values | undefined;
  /** The shorthand's value, which the caller checks by splitting it again. */
  join(values: Values, longhands: readonly string[], isComputed: boolean): string;
  /** A longhand that the value does not mention reads `initial`, and not its initial value. */
  leavesInitial?: boolean;
}

const SPECIFIED_INITIALS: [RegExp, string][] = [
  [/^(border(?!-image)|outline|.*-rule).*-width$|^font-size$/, "medium"],
  [/^font-(weight|stretch)$/, "normal"],
  [/^animation-duration$/, "auto"],
];

/** A longhand's initial value as an author would write it. */
export const defaultOf = (name: string): string =>
  SPECIFIED_INITIALS.find(([names]) => names.test(name))?.[1] ?? longhandOf(name)!.initial;

export const isDefault = (values: Values, name: string): boolean =>
  values[name] === "initial" || values[name] === defaultOf(name);

const compiled = memoized(500, (grammar) =>
  compileGrammar(grammar, (reference) => {
    const [name, type] = reference.split("=");
    if (type) return captured(name, matcherFor(type));
    return name[0] === "'" ? captured(name.slice(1, -1), matcherFor(name)) : matcherFor(name);
  }),
);

/** In the grammar, `<'a'>` takes the value of the longhand `a`, and `<a=b>` takes a `<b>` under the name `a`. */
export function partsOf(grammar: string, tokens: readonly Token[]): Values | undefined {
  const pieces = tokens.length ? matchAll(compiled(grammar), tokens) : undefined;
  return pieces && Object.fromEntries(pieces.flatMap(({ longhand, text }) => (longhand ? [[longhand, text]] : [])));
}

export const anyOf = (names: readonly string[]): string => names.map((name) => `<'${name}'>`).join(" || ");

/** One value for all the longhands. */
export const SAME: Form = {
  split(tokens, names) {
    const value = partsOf(`<'${names[0]}'>`, tokens)?.[names[0]];
    return value ? Object.fromEntries(names.map((name) => [name, value])) : undefined;
  },
  join: (values, [first]) => values[first],
};

/** Four sides or two axes, where one that is left out is like its opposite. */
export const SIDED: Form = {
  split(tokens, names) {
    const given = partsOf(
      names.reduceRight((rest, name) => `<'${name}'> ${rest && `[ ${rest} ]?`}`, ""),
      tokens,
    );
    for (const [at, name] of given ? names.entries() : []) given![name] ??= given![names[at === 3 ? 1 : 0]];
    return given;
  },
  join: (values, names) => shortest(names.map((name) => values[name])),
};

interface Options {
  /** The order in which the parts are written, if not the longhands'. */
  order?: string[];
  /** The order in which they are tried, for a word that several would take. */
  preference?: string[];
  leavesInitial?: boolean;
  /** The computed value has all parts, and not only those that differ from the initial ones. */
  showsAll?: boolean;
}

export const inAnyOrder = ({ order, preference, leavesInitial, showsAll }: Options = {}): Form => ({
  leavesInitial,
  split: (tokens, names) => partsOf(anyOf(preference ?? order ?? names), tokens),
  join(values, longhands, isComputed) {
    const names = order ?? longhands;
    const isShown = (name: string): boolean =>
      isComputed
        ? showsAll || values[name] !== longhandOf(name)!.initial
        : leavesInitial
          ? values[name] !== "initial"
          : !isDefault(values, name);
    return (
      names
        .filter(isShown)
        .map((name) => values[name])
        .join(" ") || values[names[0]]
    );
  },
});

/** A comma-separated list of `layer`. The longhands in `once` are no lists, and belong to the last layer. */
export const layered = (layer: Form, once: readonly string[] = []): Form => ({
  leavesInitial: layer.leavesInitial,
  split(tokens, names) {
    const layers = splitAt(tokens, ",").map((part) => layer.split(part, names));
    if (layers.some((each, at) => !each || (at < layers.length - 1 && once.some((name) => name in each))))
      return undefined;
    const given = names.filter(
      (name) => layers.some((each) => name in each!) || !(layer.leavesInitial || once.includes(name)),
    );
    const listOf = (name: string): string =>
      once.includes(name) ? layers.at(-1)![name] : layers.map((each) => each![name] ?? defaultOf(name)).join(", ");
    return Object.fromEntries(given.map((name) => [name, listOf(name)]));
  },
  join(values, names, isComputed) {
    const lists = names.map((name) => splitOutside(values[name], ","));
    const count = Math.max(...lists.map(({ length }) => length));
    const valueOf = (name: string, list: string[], at: number): string => {
      const value = once.includes(name) && at < count - 1 ? "initial" : list[at % list.length];
      return layer.leavesInitial && count > 1 && !isComputed && value === defaultOf(name) ? "initial" : value;
    };
    const layerAt = (at: number): Values =>
      Object.fromEntries(names.map((name, index) => [name, valueOf(name, lists[index], at)]));
    return Array.from({ length: count }, (_, at) => layer.join(layerAt(at), names, isComputed)).join(", ");
  },
});
