// Where Chromium writes a value otherwise than in the order of its grammar, or computes more than its units.

import { callOf, wordsOf } from "../syntax/scan.js";
import { serializeNumber, serializeString } from "../syntax/serialize.js";
import { isIdentifier, tokensOf, withoutSpaces } from "../syntax/tokens.js";
import { parseLength } from "../values/lengths.js";
import { isCssWideKeyword, precise } from "../values/primitives.js";

export interface Rewrite {
  /** Applies to the computed value too. */
  specified?(text: string): string;
  computed?(text: string): string;
}

/** The shortest way to write four sides, or two axes. */
export function shortest(values: readonly string[]): string {
  const kept = [...values];
  while (kept.length > 1 && kept.at(-1) === kept[kept.length === 4 ? 1 : 0]) kept.pop();
  return kept.join(" ");
}

/** The horizontal and the vertical part of a position such as `top` or `bottom 4px right`. */
export function axesOf(position: string): [string, string] {
  const words = wordsOf(position);
  const cut = words.length < 3 || /^(left|right|top|bottom|center)$/i.test(words[1]) ? 1 : 2;
  const [first, second] = [words.slice(0, cut).join(" "), words.slice(cut).join(" ") || "center"];
  return /^(top|bottom)/i.test(first) || /^(left|right)/i.test(second) ? [second, first] : [first, second];
}

function offsetOf(axis: string): string {
  const [edge, offset] = wordsOf(axis);
  if (edge === "center") return "50%";
  if (edge === "left" || edge === "top") return offset ?? "0%";
  if (edge !== "right" && edge !== "bottom") return edge;
  if (!offset || offset.endsWith("%")) return `${100 - parseFloat(offset ?? "0")}%`;
  return `calc(100% - ${offset})`.replace("- -", "+ ");
}

const POSITION: Rewrite = {
  specified: (text) => axesOf(text).join(" "),
  computed: (text) => axesOf(text).map(offsetOf).join(" "),
};

const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|math|default)$/i;

function familyName(text: string): string {
  const tokens = withoutSpaces(tokensOf(text));
  const name = tokens.map(({ value }) => value).join(" ");
  if (tokens[0].type === "ident" && GENERIC_FAMILY.test(name)) return name.toLowerCase();
  const isBare = isIdentifier(name) && !GENERIC_FAMILY.test(name) && !isCssWideKeyword(name);
  return isBare ? name : serializeString(name);
}

/** A computed shadow has its colour and all its lengths. */
const shadow = (lengths: number): Rewrite => ({
  computed(text) {
    const words = wordsOf(text);
    const color = parseLength(words[0]) === null ? words.shift() : "currentcolor";
    const inset = words.at(-1) === "inset" ? words.splice(-1) : [];
    return [color, ...Array.from({ length: lengths }, (_, at) => words[at] ?? "0px"), ...inset].join(" ");
  },
});

const INLINE_FORMS: Record<string, string | undefined> = { flow: "inline", "flow-root": "inline-block", ruby: "ruby" };

function display(text: string): string {
  const words = wordsOf(text);
  if (words.length === 1) return text;
  const inner = words.find((word) => !/^(block|inline|list-item)$/.test(word)) ?? "flow";
  const isInline = words.includes("inline");
  if (words.includes("list-item"))
    return [isInline && "inline", inner !== "flow" && inner, "list-item"].filter(Boolean).join(" ");
  return isInline ? (INLINE_FORMS[inner] ?? `inline-${inner}`) : inner.replace(/^flow$/, "block");
}

const withoutPercentages = (write: (value: number) => string) => (text: string) =>
  text.includes("calc(") ? text : text.replace(/(-?[\d.]+)%/g, (_, percent) => write(percent / 100));

const FRACTIONS: Rewrite = { specified: withoutPercentages(serializeNumber) };
const SHORTEST: Rewrite = { specified: (text) => shortest(wordsOf(text)) };
const IN_PIXELS: Rewrite = { computed: (text) => text.replace(/^[-\d.]+$/, "$&px") };

/** By the name of a type or of a property, the latter in quotes. */
export const REWRITES: Record<string, Rewrite | undefined> = {
  position: POSITION,
  "position-axis": { computed: offsetOf },
  "family-name": { specified: familyName },
  shadow: shadow(4),
  "shadow-t": shadow(3),
  ratio: { specified: (text) => (text.includes("/") ? text : `${text} / 1`) },
  "opacity-value": { ...FRACTIONS, computed: (text) => precise(Math.max(0, Math.min(parseFloat(text), 1))) },
  "bg-size": {
    specified: (text) =>
      /^(auto( auto)?)$/.test(text) ? "auto" : text.startsWith("co") || wordsOf(text)[1] ? text : `${text} auto`,
  },
  "repeat-style": {
    specified: (text) =>
      ({ "repeat no-repeat": "repeat-x", "no-repeat repeat": "repeat-y" })[text] ?? shortest(wordsOf(text)),
  },
  "linear-color-stop": {
    specified(text) {
      const [color, ...stops] = wordsOf(text);
      return stops.length === 2 ? stops.map((stop) => `${color} ${stop}`).join(", ") : text;
    },
  },
  "linear-gradient-syntax": {
    specified: (text) => text.replace(/^to bottom,? /, ""),
    // Oklab is the default once a colour is not one of the old kind.
    computed: (text) => (/(lab|lch|color)\(/.test(text) ? text.replace(/^in oklab, | in oklab(?=,)/, "") : text),
  },
  "step-easing-function": {
    specified: (text) => text.replace(/, (jump-)?end\)/, ")"),
    computed: (text) => text.replace("step-end", "steps(1)").replace("step-start", "steps(1, start)"),
  },
  "transform-function": { specified: (text) => (text.startsWith("scale") ? FRACTIONS.specified!(text) : text) },
  "filter-function": { computed: (text) => (text.startsWith("drop") ? text : withoutPercentages(precise)(text)) },
  shape: { specified: (text) => `rect(${callOf(text).slice(1).flatMap(wordsOf).join(", ")})` },
  "feature-tag-value": { specified: (text) => text.replace(/ (on|1)$/, "").replace(/ off$/, " 0") },
  counter: { specified: (text) => text.replace(/, decimal\)$/, ")") },
  "svg-length": IN_PIXELS,
  "'display'": { specified: display },
  "'scale'": { specified: (text) => shortest(wordsOf(FRACTIONS.specified!(text).replace(/^(\S+ \S+) 1$/, "$1"))) },
  "'translate'": { specified: (text) => text.replace(/( 0px)+$/, "") },
  "'rotate'": { specified: (text) => text.replace(/^z /, "") },
  "'zoom'": { computed: withoutPercentages(precise) },
  "'letter-spacing'": { computed: (text) => (text === "0px" ? "normal" : text) },
  "'grid-auto-flow'": { specified: (text) => text.replace("row dense", "dense") },
  "'transform-origin'": {
    specified: (text) => (wordsOf(text).length < 3 ? POSITION.specified!(text) : text),
    computed: (text) => wordsOf(text).map(offsetOf).join(" "),
  },
  "'border-image-repeat'": SHORTEST,
  "corner-radius": SHORTEST,
};
