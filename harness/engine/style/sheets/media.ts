// Media queries, and the size features that container queries share with them.

import { memoized } from "../syntax/memo.js";
import { serializeIdentifier, serializeNumber } from "../syntax/serialize.js";
import { isDelim, keywordOf, splitAt, tokensOf, withoutSpaces, type Token } from "../syntax/tokens.js";
import { isAmount, parseMath, simplify } from "../values/math.js";
import { areaShareOf, canonical, fontShareOf, quantityOf, type Viewport } from "../values/units.js";
import { negated, parseCondition, type Condition } from "./conditions.js";

export interface Medium extends Viewport {
  /** The features that differ from a desktop's, such as `prefers-color-scheme`. */
  features?: Readonly<Record<string, string | number>>;
  /** What `em` stands for, if not 16 pixels. */
  fontSize?: number;
}

/** The keywords of each feature. The first is that of a desktop with a mouse and default settings. */
const KEYWORDS: Record<string, string | undefined> = {
  hover: "hover none",
  "any-hover": "hover none",
  pointer: "fine coarse none",
  "any-pointer": "fine coarse none",
  orientation: "landscape portrait",
  "prefers-color-scheme": "light dark",
  "prefers-reduced-motion": "no-preference reduce",
  "prefers-reduced-transparency": "no-preference reduce",
  "prefers-contrast": "no-preference more less custom",
  "forced-colors": "none active",
  "display-mode": "browser standalone fullscreen minimal-ui picture-in-picture window-controls-overlay",
  "color-gamut": "srgb p3 rec2020",
  "dynamic-range": "standard high",
  "overflow-block": "scroll paged none",
  "overflow-inline": "scroll none",
  scripting: "enabled initial-only none",
  update: "fast slow none",
};

const NUMBERS: Record<string, number | undefined> = {
  color: 8,
  "color-index": 0,
  monochrome: 0,
  grid: 0,
  resolution: 1,
  "-webkit-device-pixel-ratio": 1,
  "-webkit-transform-3d": 1,
};

const SIZE = /^(?:device-)?(?:(width|inline-size)|height|block-size)$/;

function featureOf(name: string, medium: Medium): string | number | undefined {
  const size = SIZE.exec(name);
  if (size) return size[1] ? medium.width : medium.height;
  if (/^(device-)?aspect-ratio$/.test(name)) return medium.width / medium.height;
  if (name === "orientation") return medium.height >= medium.width ? "portrait" : "landscape";
  return medium.features?.[name] ?? NUMBERS[name] ?? KEYWORDS[name]?.split(" ")[0];
}

/** NaN if the value is not of the feature's type. */
function numberOf(name: string, tokens: readonly Token[], medium: Medium): number {
  if (tokens.length === 3 && isDelim(tokens[1], "/") && name.endsWith("aspect-ratio"))
    return tokens[0].number / tokens[2].number;
  const term =
    tokens[0]?.type === "number"
      ? { value: tokens[0].number, unit: tokens[0].value }
      : tokens[0] && parseMath(tokens[0]);
  const pixelsPer = (unit: string): number =>
    !quantityOf(unit)
      ? NaN
      : (fontShareOf(unit) ?? 0) * ((unit[0] !== "r" && medium.fontSize) || 16) || areaShareOf(unit, medium);
  const amount = term && tokens.length === 1 ? simplify(term, (each) => canonical(each, { pixelsPer })) : undefined;
  const unit = SIZE.test(name) ? "px" : name === "resolution" ? "dppx" : "";
  return amount && isAmount(amount) && (amount.unit === unit || amount.value === 0) ? amount.value : NaN;
}

const COMPARISONS: Record<string, ((a: number, b: number) => boolean) | undefined> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "=": (a, b) => a === b,
};

const ANY_MEDIUM: Medium = { width: 1, height: 1 };

const write = (tokens: readonly Token[]): string =>
  tokens
    .map((token) =>
      token.type === "number" ? serializeNumber(token.number) + token.value : keywordOf(token) || token.text,
    )
    .join(" ");

/** `sides` alternate with `operators`, and one of them is the feature's name. */
function compared(
  name: string,
  sides: (readonly Token[] | null)[],
  operators: string[],
): Condition<Medium>["holds"] | undefined {
  const valuesIn = (medium: Medium): number[] =>
    sides.map((side) => (side ? numberOf(name, side, medium) : Number(featureOf(name, medium))));
  if (valuesIn(ANY_MEDIUM).some(Number.isNaN) || !operators.every((operator) => COMPARISONS[operator]))
    return undefined;
  return (medium) => {
    const values = valuesIn(medium);
    return operators.every((operator, at) => COMPARISONS[operator]!(values[at], values[at + 1]));
  };
}

function parseRange(tokens: readonly Token[]): Condition<Medium> | undefined {
  const [sides, operators]: [Token[][], string[]] = [[[]], []];
  for (const token of tokens) {
    if (token.type !== "delim" || !"<>=".includes(token.value)) sides.at(-1)!.push(token);
    else if (sides.at(-1)!.length) operators[sides.push([]) - 2] = token.value;
    else operators.push(operators.pop() + token.value);
  }
  const named = sides.findIndex((side) => side.length === 1 && keywordOf(side[0]));
  if (named < 0 || sides.length < 2 || sides.length > 3) return undefined;
  const holds = compared(
    keywordOf(sides[named][0]),
    sides.map((side, at) => (at === named ? null : side)),
    operators,
  );
  return (
    holds && {
      text: `(${sides.map((side, at) => (at ? ` ${operators[at - 1]} ` : "") + write(side)).join("")})`,
      holds,
    }
  );
}

export function parseFeature(token: Token): Condition<Medium> | undefined {
  const tokens = token.type === "block" ? withoutSpaces(token.children) : [];
  const [written, value] = [keywordOf(tokens[0]), tokens.slice(2)];
  if (tokens.length === 1 && featureOf(written, ANY_MEDIUM) !== undefined)
    return {
      text: `(${written})`,
      holds: (medium) => !/^(0|none|no-preference)$/.test(String(featureOf(written, medium))),
    };
  if (!isDelim(tokens[1], ":")) return parseRange(tokens);
  const text = `(${written}: ${write(value)})`;
  if (KEYWORDS[written]?.split(" ").includes(write(value)))
    return { text, holds: (medium) => featureOf(written, medium) === write(value) };
  const bound = /(min|max)-/.exec(written)?.[0] ?? "";
  const holds = compared(written.replace(bound, ""), [null, value], [bound === "min-" ? ">=" : bound ? "<=" : "="]);
  return holds && { text, holds };
}

function parseQuery(tokens: readonly Token[]): Condition<Medium> | undefined {
  const modifier = /^(not|only)$/.exec(keywordOf(tokens[0]))?.[0] ?? "";
  const [typeToken, and, ...rest] = tokens.slice(modifier ? 1 : 0);
  const type = keywordOf(typeToken);
  if (!type) return parseCondition(tokens, parseFeature);
  const condition =
    keywordOf(and) === "and" && keywordOf(rest[1]) !== "or" ? parseCondition(rest, parseFeature) : undefined;
  if (/^(not|only|and|or|layer)$/.test(type) || (and && !condition)) return undefined;
  const head = `${modifier} ${serializeIdentifier(type)}`.trim();
  return {
    text: !condition ? head : head === "all" ? condition.text : `${head} and ${condition.text}`,
    holds(medium) {
      const answer = (type === "all" || type === "screen") && (!condition || condition.holds(medium));
      return modifier === "not" ? negated(answer) : answer;
    },
  };
}

const NOT_ALL: Condition<Medium> = { text: "not all", holds: () => false };

export const mediaQueriesOf: (list: string) => readonly Condition<Medium>[] = memoized(2000, (list) => {
  const tokens = withoutSpaces(tokensOf(list));
  return tokens.length ? splitAt(tokens, ",").map((query) => parseQuery(query) ?? NOT_ALL) : [];
});

export const serializeMedia = (list: string): string =>
  mediaQueriesOf(list)
    .map(({ text }) => text)
    .join(", ");

export function mediaMatches(list: string, medium: Medium): boolean {
  const queries = mediaQueriesOf(list);
  return queries.length === 0 || queries.some((query) => query.holds(medium));
}
