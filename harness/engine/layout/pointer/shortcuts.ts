// When styles alone tell where a click lands, so that no box has to be laid out.

import { emulatorOf } from "../../adapters/index.js";
import type { ComputedStyle, DocumentStyles } from "../../style/index.js";
import { SIDES } from "../../style/properties/table.js";
import { flatChildren, flatParent } from "../../tree/flat-tree.js";
import { isElement, isText } from "../../tree/nodes.js";
import { takesPointer } from "../boxes/box-style.js";
import { hasNaturalSize } from "../boxes/natural-size.js";
import type { PageLayout } from "../page/page-layout.js";

function cachedByStyle(decide: (get: (property: string) => string) => boolean): (style: ComputedStyle) => boolean {
  const answers = new WeakMap<ComputedStyle, boolean>();
  return (style) =>
    answers.get(style) ??
    answers
      .set(
        style,
        decide((property) => style.get(property)),
      )
      .get(style)!;
}

const isSet = (value: string): boolean => value !== "none" && value !== "auto";
const isShifted = (value: string): boolean => value !== "auto" && value !== "0px";

/** True if the style takes a box out of its place in the flow, or shares that place with another. */
const mayOverlap = cachedByStyle(
  (get) =>
    (get("position") === "relative" ? SIDES.map(get).some(isShifted) : get("position") !== "static") ||
    ["transform", "translate", "rotate", "scale", "float"].map(get).some(isSet) ||
    SIDES.some((side) => get(`margin-${side}`).includes("-")) ||
    (isSet(get("grid-row-start")) && isSet(get("grid-column-start"))),
);

const clips = cachedByStyle(
  (get) =>
    get("overflow-x") !== "visible" || get("overflow-y") !== "visible" || ["clip-path", "contain"].map(get).some(isSet),
);

const limitsHeight = cachedByStyle((get) =>
  ["height", "max-height", "grid-template-rows", "grid-auto-rows", "grid-template-columns"].map(get).some(isSet),
);
const limitsWidth = cachedByStyle((get) => ["width", "max-width", "min-width"].map(get).some(isSet));

/** True if what is in an element may stick out of it, and lie under or over its neighbour. */
function maySpill(element: Element, style: ComputedStyle): boolean {
  const limits =
    limitsHeight(style) || (limitsWidth(style) && (style.isItem || style.get("display").startsWith("inline-")));
  if (!limits || clips(style) || !element.firstChild || hasNaturalSize(element)) return false;
  return !/^(html|body|button)$/.test(element.localName);
}

/** The revision at which each element was last found to hold nothing that can overlap. */
const inFlowAtRevision = new WeakMap<Element, number>();

/** True if every box keeps its place in the flow. */
export function isAllInFlow(element: Element, styles: DocumentStyles): boolean {
  const revision = styles.revisionOf(element);
  if (inFlowAtRevision.get(element) === revision) return true;
  const style = styles.styleOf(element);
  if (style.rendered) {
    const [before, after] = [styles.pseudoStyleOf(element, "before"), styles.pseudoStyleOf(element, "after")];
    if (maySpill(element, style)) return false;
    if (mayOverlap(style) || (before && mayOverlap(before)) || (after && mayOverlap(after))) return false;
    if (!hasNaturalSize(element))
      for (const child of flatChildren(element)) if (isElement(child) && !isAllInFlow(child, styles)) return false;
  }
  inFlowAtRevision.set(element, revision);
  return true;
}

/** True if a box between the element and the body passes `test`. */
function isInside(
  element: Element,
  styles: DocumentStyles,
  test: (style: ComputedStyle, around: Element) => boolean,
): boolean {
  for (let around = flatParent(element); around; around = flatParent(around))
    if (test(styles.styleOf(around), around)) return true;
  return false;
}

/** True if only the viewport can scroll for this element, and nothing listens for that. */
export function isScrollUnobserved(page: PageLayout, element: Element, styles: DocumentStyles): boolean {
  const { root, document, window } = page;
  const isScroller = (style: ComputedStyle, around: Element): boolean =>
    clips(style) && around !== root && (around !== document.body || clips(styles.styleOf(root)));
  const hearsScroll = (target: EventTarget): boolean => emulatorOf(document).mayHaveListeners(target, "scroll");
  return !page.isWatched && !hearsScroll(window) && !hearsScroll(document) && !isInside(element, styles, isScroller);
}

const isVisibleText = (node: Node): boolean => isText(node) && /\S/.test(node.data);

function isPhrase(element: Element, styles: DocumentStyles): boolean {
  const isInline = styles.styleOf(element).get("display") === "inline" && !hasNaturalSize(element);
  return isInline && flatChildren(element).every((child) => !isElement(child) || isPhrase(child, styles));
}

/** What is at the centre of an element that nothing covers, or undefined if that takes a layout. */
function middleOf(element: Element, styles: DocumentStyles): Element | undefined {
  if (element.localName === "svg" && element.firstElementChild) return undefined;
  const content = hasNaturalSize(element) ? [] : flatChildren(element);
  const children = content.filter(isElement).filter((child) => styles.styleOf(child).rendered);
  if (!children.length) return element;
  const hasText = content.some(isVisibleText);
  const display = styles.styleOf(element).get("display");
  const fitsContent = element.localName === "button" || display === "inline";
  const [only] = children;
  if (
    fitsContent &&
    !hasText &&
    children.length === 1 &&
    takesPointer(styles.styleOf(only)) &&
    flatChildren(only).some(isVisibleText)
  )
    return middleOf(only, styles);
  // Where the rest of these stand depends on the width of text, which must not divert a click.
  const isInline = (child: Element): boolean => styles.styleOf(child).get("display").includes("inline");
  const isTextual = hasText
    ? fitsContent || display.endsWith("flex") || children.every(isInline)
    : children.every((child) => isPhrase(child, styles));
  return isTextual || (element.localName === "button" && element.textContent.trim()) ? element : undefined;
}

/** The element that a pointer aimed at the centre of `target` hits, if that is plain without a layout. */
export function hitWithoutLayout(page: PageLayout, target: Element, styles: DocumentStyles): Element | undefined {
  const style = styles.styleOf(target);
  if (
    !takesPointer(style) ||
    target.hasAttribute("inert") ||
    isInside(target, styles, (_, around) => around.hasAttribute("inert"))
  )
    return undefined;
  if (!isScrollUnobserved(page, target, styles) || !isAllInFlow(page.root, styles) || styles.containers.areQueried)
    return undefined;
  return middleOf(target, styles);
}
