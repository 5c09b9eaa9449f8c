// The members by which elements and windows scroll.

import type { PageLayout } from "../../layout/page/page-layout.js";
import { scrollIntoView } from "../../layout/page/scrolling.js";
import type { Point } from "../../state/geometry.js";
import type { Member } from "./members.js";

export type ScrollArguments = [first?: ScrollToOptions | number, second?: number];

/** A value that is no finite number counts as 0, and a missing one as no change. */
const coordinate = (value: unknown): number | undefined =>
  value === undefined ? undefined : Number.isFinite(Number(value)) ? Number(value) : 0;

/** In quirks mode the body stands for the viewport, unless it can scroll by itself. */
function scrollingElementOf({ document, root, styles }: PageLayout): Element | null {
  const { body, compatMode } = document;
  if (compatMode !== "BackCompat") return root;
  const overflowOf = (element: Element): string => styles.styleOf(element).get("overflow-x");
  const scrolls = body && overflowOf(root) !== "visible" && !/visible|clip/.test(overflowOf(body));
  return scrolls && styles.styleOf(body).rendered ? null : body;
}

/** The root, for an element that stands for the viewport. */
export const scrollerFor = (page: PageLayout, element: Element): Element =>
  element === page.document.body && scrollingElementOf(page) === element ? page.root : element;

export function scroll(page: PageLayout, target: Element, how: "to" | "by", ...[first, second]: ScrollArguments): void {
  const options = typeof first === "object" || first === undefined ? (first ?? {}) : { left: first, top: second };
  const element = scrollerFor(page, target);
  const [x, y] = [options.left, options.top].map(coordinate);
  const from = how === "by" ? page.scrollOf(element) : undefined;
  const wanted: Partial<Point> = from ? { x: from.x + (x ?? 0), y: from.y + (y ?? 0) } : { x, y };
  page.scrollAs(options.behavior, () => page.scrollTo(element, wanted));
}

const offset = (axis: "x" | "y", side: "left" | "top"): Member<Element> => ({
  get: (page, element) => page.scrollOf(scrollerFor(page, element))[axis],
  set: (page, element, value) => scroll(page, element, "to", { [side]: value ?? 0 }),
  withoutView: 0,
});

const method = (how: "to" | "by"): Member<Element> => ({
  call: (page, element, first?: ScrollToOptions | number, second?: number) => scroll(page, element, how, first, second),
});

export const SCROLL_MEMBERS: Record<string, Member<Element>> = {
  scrollLeft: offset("x", "left"),
  scrollTop: offset("y", "top"),
  scroll: method("to"),
  scrollTo: method("to"),
  scrollBy: method("by"),
  scrollIntoView: {
    call(page, element, how?: ScrollIntoViewOptions | boolean) {
      const options = typeof how === "object" && how ? how : {};
      const { block = how === false ? "end" : "start", inline = "nearest", behavior } = options;
      page.scrollAs(behavior, () => scrollIntoView(page, element, inline, block));
    },
  },
  scrollIntoViewIfNeeded: {
    call: (page, element, centres: boolean = true) =>
      scrollIntoView(page, element, centres ? "if-needed" : "nearest", centres ? "if-needed" : "nearest"),
  },
};

export const SCROLLING_ELEMENT: Record<string, Member<Document>> = { scrollingElement: { get: scrollingElementOf } };
