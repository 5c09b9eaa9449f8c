import type { ComputedStyle } from "../../style/index.js";
import { wordsOf } from "../../style/syntax/scan.js";

/** The text of a `::before` or `::after`. Undefined if there is no such box. */
export function contentOf(style: ComputedStyle, element: Element): string | undefined {
  const content = style.get("content");
  if (content === "none" || content === "normal" || !style.rendered) return undefined;
  const textOf = (word: string): string => {
    if (word.startsWith("attr(")) return element.getAttribute(word.slice(5, -1).trim()) ?? "";
    if (!/^["']/.test(word)) return word.startsWith("counter") ? "1" : "";
    return word
      .slice(1, -1)
      .replace(/\\([\da-f]{1,5})\s?/gi, (_, code: string) => String.fromCodePoint(parseInt(code, 16)));
  };
  return wordsOf(content).map(textOf).join("");
}
