import { splitOutside, wordsOf } from "./syntax.js";
import { inPixels, parseLength, resolve, type Viewport } from "./units.js";

/** A desktop with a mouse and default settings. */
const FEATURES: Record<string, string | number> = {
  hover: "hover",
  "any-hover": "hover",
  pointer: "fine",
  "any-pointer": "fine",
  "prefers-color-scheme": "light",
  "prefers-reduced-motion": "no-preference",
  "prefers-reduced-transparency": "no-preference",
  "prefers-contrast": "no-preference",
  "forced-colors": "none",
  "display-mode": "browser",
  "color-gamut": "srgb",
  scripting: "enabled",
  update: "fast",
  color: 8,
  monochrome: 0,
  resolution: 1,
  "device-pixel-ratio": 1,
};

const COMPARISONS: Record<string, (a: number, b: number) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "=": (a, b) => a === b,
};

function featureOf(name: string, viewport: Viewport): string | number | undefined {
  const plain = name.replace(/^device-(?!pixel)/, "");
  if (plain === "width" || plain === "height") return viewport[plain];
  if (plain === "aspect-ratio") return viewport.width / viewport.height;
  if (plain === "orientation") return viewport.height >= viewport.width ? "portrait" : "landscape";
  return FEATURES[plain];
}

function numberOf(text: string, viewport: Viewport): number {
  if (/^[a-z-]+$/.test(text)) return Number(featureOf(text, viewport));
  if (/(dppx|\dx|dpi)$/.test(text)) return parseFloat(text) / (text.endsWith("dpi") ? 96 : 1);
  return resolve(parseLength(`calc(${inPixels(text, { viewport, fontSize: 16, rootFontSize: 16 })})`) ?? NaN, 0);
}

export function featureHolds(text: string, viewport: Viewport): boolean {
  const range = text.split(/\s*([<>]=?|=)\s*/);
  if (range.length > 1) {
    const at = (index: number): number => numberOf(range[index], viewport);
    return range.every((part, index) => index % 2 === 0 || COMPARISONS[part](at(index - 1), at(index + 1)));
  }
  const [, bound, name, wanted] = /^(?:-webkit-)?(min-|max-)?([\w-]*)\s*(?::\s*(.*))?/s.exec(text)!;
  const actual = featureOf(name, viewport);
  if (wanted === undefined) return Boolean(actual) && actual !== "none" && actual !== "no-preference";
  if (typeof actual !== "number") return actual === wanted;
  return COMPARISONS[bound === "min-" ? ">=" : bound === "max-" ? "<=" : "="](actual, numberOf(wanted, viewport));
}

/** Evaluates `not`, `and`, `or` and brackets around the tests that `holds` knows. */
export function conditionHolds(text: string, holds: (test: string) => boolean): boolean {
  const words = wordsOf(text.replace(/\)(?=and|or)/g, ") ").replace(/\b(and|or|not)\(/g, "$1 ("));
  const term = (word: string): boolean => {
    if (word[0] !== "(") return holds(word);
    const inner = word.slice(1, -1).trim();
    return /^(\(|not[\s(])/.test(inner) ? conditionHolds(inner, holds) : holds(inner);
  };
  if (words[0] === "not") return !conditionHolds(words.slice(1).join(" "), holds);
  const terms = words.filter((word) => word !== "and" && word !== "or" && word !== "only");
  return words.includes("or") ? terms.some(term) : terms.every(term);
}

export function mediaMatches(list: string, viewport: Viewport): boolean {
  const queries = splitOutside(list.toLowerCase(), ",");
  const holds = (test: string): boolean => test === "all" || test === "screen" || featureHolds(test, viewport);
  return queries.length === 0 || queries.some((query) => conditionHolds(query, holds));
}
