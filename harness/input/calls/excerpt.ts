// The part of a page that explains a failed call, as an outline with one element on each line.

import { isInput } from "../../engine/tree/elements.js";
import { flatChildElements } from "../../engine/tree/flat-tree.js";

const MOST_LINES = 16;
const LONGEST_TEXT = 40;
const UNSHOWN = new Set(["script", "style", "template"]);

interface Line {
  element: Element;
  depth: number;
}

function shorten(text: string): string {
  const plain = text.trim().replace(/\s+/g, " ");
  return plain.length > LONGEST_TEXT ? `${plain.slice(0, LONGEST_TEXT)}…` : plain;
}

function textOf(element: Element): string {
  const attributes = [...element.attributes]
    .filter(({ name }) => !(name === "value" && isInput(element, "password")))
    .map(({ name, value }) => (value ? ` ${name}="${shorten(value)}"` : ` ${name}`));
  const words = [...element.childNodes].map((node) => (node.nodeType === node.TEXT_NODE ? node.nodeValue : " "));
  return `<${element.localName}${attributes.join("")}>${shorten(words.join(""))}`;
}

function* linesOf(element: Element, depth: number): Generator<Line> {
  if (UNSHOWN.has(element.localName)) return;
  yield { element, depth };
  if (element.localName !== "svg") for (const child of flatChildElements(element)) yield* linesOf(child, depth + 1);
}

/** The elements around `marked`, or else the first of the body. Empty if the page is. */
export function excerptOf(document: Document, marked?: Element): string {
  const all = document.body ? [...linesOf(document.body, 0)] : [];
  if (all.length < 2) return "";
  const at = all.findIndex(({ element }) => element === marked);
  const start = Math.max(0, Math.min(at - MOST_LINES / 4, all.length - MOST_LINES));
  const shown = all.slice(start, start + MOST_LINES);
  const margin = Math.min(...shown.map(({ depth }) => depth));
  const lines = shown.map(
    ({ element, depth }) => `${element === marked ? ">" : " "} ${"  ".repeat(depth - margin)}${textOf(element)}`,
  );
  const left = (count: number): string[] => (count ? [`  … ${count} more`] : []);
  return [...left(start), ...lines, ...left(all.length - start - shown.length)].join("\n");
}

/** The element that a page has rendered in the place of one that it removed, as far as markup tells. */
export function replacementOf(removed: Element): Element | undefined {
  const { body } = removed.ownerDocument;
  const text = textOf(removed);
  const isLike = (element: Element): boolean =>
    element.localName === removed.localName && (removed.id ? element.id === removed.id : textOf(element) === text);
  return body ? [...linesOf(body, 0)].find(({ element }) => isLike(element))?.element : undefined;
}
