// The syntax of colours, from CSS Color 4 and 5.

import { namedColors } from "@csstools/color-helpers";
import { serializeNumber } from "../syntax/serialize.js";
import { functionOf, isDelim, keywordOf, splitAt, tokensOf, withoutSpaces, type Token } from "../syntax/tokens.js";
import chromium from "./chromium.json" with { type: "json" };
import { convert, mix, normalHue, serializeColor, SPACES, type Color } from "./color-spaces.js";
import { isAmount, parseMath, serializeMath, simplify, type Keywords } from "./math.js";
import { canonical, type Amount, type ValueContext } from "./units.js";

export interface ColorValue {
  /** As a specified value. */
  text: string;
  resolve(context: ValueContext): Color;
}

interface Notation {
  space: string;
  /** What a relative colour calls the channels. */
  names: string;
  /** What 100% stands for in each channel. */
  full: number[];
}

const RGB: Notation = { space: "srgb", names: "rgb", full: [255, 255, 255] };
const HSL: Notation = { space: "hsl", names: "hsl", full: [NaN, 100, 100] };
const NOTATIONS = new Map<string, Notation>([
  ["rgb", RGB],
  ["rgba", RGB],
  ["hsl", HSL],
  ["hsla", HSL],
  ["hwb", { space: "hwb", names: "hwb", full: [NaN, 100, 100] }],
  ["lab", { space: "lab", names: "lab", full: [100, 125, 125] }],
  ["lch", { space: "lch", names: "lch", full: [100, 150, NaN] }],
  ["oklab", { space: "oklab", names: "lab", full: [1, 0.4, 0.4] }],
  ["oklch", { space: "oklch", names: "lch", full: [1, 0.4, NaN] }],
]);

const SYSTEM_COLORS = new Map(Object.entries(chromium.systemColors));

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));
const fixed = (color: Color, text = serializeColor(color)): ColorValue => ({ text, resolve: () => color });
const fromText = (text: string): ColorValue => parseColor(tokensOf(text)[0])!;
const spaceOf = (token: Token | undefined): string => keywordOf(token).replace(/^xyz$/, "xyz-d65");

function legacy(levels: readonly number[], alpha = 1): Color {
  return { space: "srgb", channels: levels.map((level) => level / 255), alpha, isLegacy: true };
}

function parseKeyword(name: string): ColorValue | undefined {
  if (Object.hasOwn(namedColors, name)) return fixed(legacy(namedColors[name]), name);
  if (name === "transparent") return fixed(legacy([0, 0, 0], 0), name);
  if (name === "currentcolor")
    return { text: name, resolve: (context) => fromText(context.currentColor()).resolve(context) };
  return SYSTEM_COLORS.has(name) ? { ...fromText(SYSTEM_COLORS.get(name)!), text: name } : undefined;
}

function parseHex(digits: string): ColorValue | undefined {
  if (!/^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(digits)) return undefined;
  const pairs = (digits.length < 6 ? digits.replace(/./g, "$&$&") : digits).match(/../g)!;
  const [red, green, blue, alpha = 255] = pairs.map((pair) => parseInt(pair, 16));
  return fixed(legacy([red, green, blue], alpha / 255));
}

function amountOf(token: Token | undefined, keywords?: Keywords): Amount | undefined {
  if (token?.type === "number") return canonical({ value: token.number, unit: token.value });
  const named = keywordOf(token) === "none" ? NaN : keywords?.get(keywordOf(token));
  if (named !== undefined) return { value: named, unit: "" };
  const term = token && parseMath(token, keywords);
  const result = term && simplify(term, canonical);
  return result && isAmount(result) ? result : undefined;
}

/** `tokens` are three channels and perhaps an alpha. */
function colorOf({ space, full }: Notation, tokens: Token[], keywords?: Keywords): Color | undefined {
  const values: number[] = [];
  for (const [index, token] of tokens.entries()) {
    const amount = amountOf(token, keywords);
    const isHue = index === SPACES.get(space)!.hue;
    if (!amount || (amount.unit && amount.unit !== (isHue ? "deg" : "%"))) return undefined;
    const value = amount.unit === "%" ? (amount.value * (full[index] ?? 1)) / 100 : amount.value;
    values.push(isHue ? normalHue(value) : full[index] === 255 ? value / 255 : value);
  }
  if (/l(ab|ch)$/.test(space)) values[0] = clamp(values[0], 0, full[0]);
  if (space.endsWith("lch")) values[1] = Math.max(0, values[1]);
  if (space === "hsl") values[1] = clamp(values[1], 0, 100);
  return { space, channels: values.slice(0, 3), alpha: clamp(values[3] ?? keywords?.get("alpha") ?? 1, 0, 1) };
}

/** The channels of `rgb()` or `hsl()` with commas, which allows less than the notation with spaces. */
function legacyChannels(notation: Notation, tokens: Token[]): Token[] | undefined {
  const parts = splitAt(tokens, ",");
  if (parts.length < 3 || parts.length > 4 || parts.some((part) => part.length !== 1 || keywordOf(part[0])))
    return undefined;
  const [first, second, third] = parts.map(([token]) => amountOf(token)?.unit);
  const fits =
    notation === RGB ? first === second && second === third : notation === HSL && second === "%" && third === "%";
  return fits ? parts.flat() : undefined;
}

function channelsIn(notation: Notation, tokens: Token[], isRelative: boolean): Token[] | undefined {
  if (tokens.length === 3) return tokens;
  if (tokens.length === 5 && isDelim(tokens[3], "/")) return tokens.toSpliced(3, 1);
  return isRelative ? undefined : legacyChannels(notation, tokens);
}

function writeChannel(token: Token): string {
  const term = parseMath(token);
  if (term) return serializeMath(simplify(term, canonical), serializeNumber);
  return token.type === "number" ? serializeNumber(token.number) + token.value : token.text;
}

function parseNotation(name: string, tokens: Token[]): ColorValue | undefined {
  const origin = keywordOf(tokens[0]) === "from" ? parseColor(tokens[1]) : undefined;
  const rest = tokens.slice(origin ? 2 : 0);
  const space = name === "color" ? spaceOf(rest[0]) : "";
  const isPredefined = SPACES.has(space) && !NOTATIONS.has(space);
  const notation = isPredefined
    ? { space, names: space.startsWith("xyz") ? "xyz" : "rgb", full: [1, 1, 1] }
    : NOTATIONS.get(name);
  const channels = notation && channelsIn(notation, rest.slice(isPredefined ? 1 : 0), Boolean(origin));
  if (!channels) return undefined;
  if (!origin) {
    const color = colorOf(notation, channels);
    return color && fixed({ ...color, isLegacy: /^(rgb|hsl|hwb)/.test(name) });
  }
  const relativeTo = (base: Color): Color | undefined => {
    const values = convert(base, notation.space).channels.map((value) => (value || 0) * (notation === RGB ? 255 : 1));
    const keywords = new Map(values.map((value, index) => [notation.names[index], value]));
    return colorOf(notation, channels, keywords.set("alpha", base.alpha));
  };
  if (!relativeTo(legacy([0, 0, 0]))) return undefined;
  const text = `${name.replace(/^(rgb|hsl)a$/, "$1")}(from ${origin.text} ${rest.map(writeChannel).join(" ")})`;
  return { text, resolve: (context) => relativeTo(origin.resolve(context))! };
}

function parseIngredient(tokens: Token[]): { color: ColorValue; percent: number | undefined } | undefined {
  const [color, amount] = parseColor(tokens[0]) ? tokens : tokens.toReversed();
  const [value, percent] = [parseColor(color), amountOf(amount)];
  const fits = !amount || (percent?.unit === "%" && percent.value >= 0 && percent.value <= 100);
  return value && fits && tokens.length <= 2 ? { color: value, percent: percent?.value } : undefined;
}

function parseMix(tokens: Token[]): ColorValue | undefined {
  const parts = splitAt(tokens, ",");
  const method = keywordOf(parts[0][0]) === "in" ? parts.shift()!.slice(1).map(spaceOf).join(" ") : "oklab";
  const [, space, hue] = /^(\S+)(?: (shorter|longer|increasing|decreasing) hue)?$/.exec(method) ?? [];
  const [first, second] = parts.map(parseIngredient);
  if (!SPACES.has(space) || (hue && SPACES.get(space)!.hue === undefined) || parts.length !== 2 || !first || !second)
    return undefined;
  const own = first.percent ?? 100 - (second.percent ?? 50);
  const other = second.percent ?? 100 - own;
  const written = [first, second].map(({ color }, index) =>
    own === 50 && other === 50 ? color.text : `${color.text} ${serializeNumber(index ? other : own)}%`,
  );
  if (method !== "oklab") written.unshift(`in ${method.replace(" shorter hue", "")}`);
  return {
    text: `color-mix(${written.join(", ")})`,
    resolve(context) {
      const colors = [first.color.resolve(context), second.color.resolve(context)];
      const mixed = mix(colors, own + other ? other / (own + other) : 0.5, space, hue ?? "shorter");
      return { ...mixed, alpha: mixed.alpha * Math.min(1, (own + other) / 100) };
    },
  };
}

function parseLightDark(tokens: Token[]): ColorValue | undefined {
  const [light, dark] = [parseColor(tokens[0]), parseColor(tokens[2])];
  if (!light || !dark || tokens.length !== 3 || !isDelim(tokens[1], ",")) return undefined;
  return {
    text: `light-dark(${light.text}, ${dark.text})`,
    resolve: (context) => (context.isDark() ? dark : light).resolve(context),
  };
}

export function parseColor(token: Token | undefined): ColorValue | undefined {
  if (token?.type === "hash") return parseHex(token.value);
  if (token?.type !== "function") return parseKeyword(keywordOf(token));
  const [name, tokens] = [functionOf(token), withoutSpaces(token.children)];
  if (name === "color-mix") return parseMix(tokens);
  return name === "light-dark" ? parseLightDark(tokens) : parseNotation(name, tokens);
}
