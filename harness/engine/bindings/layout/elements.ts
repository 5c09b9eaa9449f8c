// What an element tells of its box.

import { boxStyleOf } from "../../layout/boxes/box-style.js";
import type { Box, Rect } from "../../layout/boxes/box.js";
import { isInTopLayer } from "../../layout/page/box-tree.js";
import type { PageLayout } from "../../layout/page/page-layout.js";
import { scrollIntoView } from "../../layout/page/scrolling.js";
import type { Point } from "../../state/geometry.js";
import { flatParent } from "../../tree/flat-tree.js";
import { rootOf } from "../../tree/nodes.js";
import type { Member } from "./members.js";
import { domRect, domRectList, EMPTY } from "./rects.js";

type Members<This> = Record<string, Member<This>>;

const whole = (value: number | undefined): number => Math.round(value ?? 0) + 0;

/** A value that is no finite number counts as 0, and a missing one as no change. */
const coordinate = (value: unknown): number | undefined =>
  value === undefined ? undefined : Number.isFinite(Number(value)) ? Number(value) : 0;

export function scrollArguments(first?: ScrollToOptions | number, second?: number): Partial<Point> {
  const { left, top } = typeof first === "object" || first === undefined ? (first ?? {}) : { left: first, top: second };
  return { x: coordinate(left), y: coordinate(top) };
}

export function scrollBy(page: PageLayout, element: Element, { x = 0, y = 0 }: Partial<Point>): void {
  const current = page.scrollOf(element);
  page.scrollTo(element, { x: current.x + x, y: current.y + y });
}

function clientBox(page: PageLayout, element: Element): Rect | undefined {
  if (element === page.root) return { x: 0, y: 0, ...page.styles.viewport };
  return page.measure(element, (box) => (box.isFragmented ? EMPTY : box.paddingBox));
}

function scrollArea(page: PageLayout, element: Element): Rect | undefined {
  return page.measure(element, (box, snapshot) =>
    box.isFragmented ? EMPTY : snapshot.scrollAreaOf(element === page.root ? snapshot.viewport : box),
  );
}

function isInReach(element: Element, from: Element): boolean {
  const root = rootOf(element);
  for (let around = rootOf(from); ; around = rootOf((around as ShadowRoot).host)) {
    if (around === root) return true;
    if (!("host" in around)) return false;
  }
}

function offsetParentOf(page: PageLayout, element: Element): Element | null {
  const { styles, document } = page;
  const style = styles.styleOf(element);
  const position = style.get("position");
  if (!element.isConnected || !style.rendered || style.get("display") === "contents" || element === document.body)
    return null;
  if (isInTopLayer(element)) return null;
  for (let around = flatParent(element); around; around = flatParent(around)) {
    const other = boxStyleOf(styles.styleOf(around));
    if (other.display === "contents" || !isInReach(around, element)) continue;
    if (other.holdsFixed) return around;
    if (position === "fixed") continue;
    if (
      other.position !== "static" ||
      around === document.body ||
      (position === "static" && /^(td|th|table)$/.test(around.localName))
    )
      return around;
  }
  return null;
}

function offsetOf(page: PageLayout, element: Element): Point | undefined {
  if (element === page.document.body) return undefined;
  return page.measure(element, (box, snapshot) => {
    const cornerOf = (of: Box, own: Point): Point => {
      const { x, y } = snapshot.cornerOf(of, true);
      return { x: x + own.x, y: y + own.y };
    };
    const corner = cornerOf(box, box.fragments[0] ?? EMPTY);
    const parent = offsetParentOf(page, element);
    const around = parent && snapshot.tree.boxOf(parent);
    if (!around || (parent === page.document.body && around.style.position === "static")) return corner;
    const origin = cornerOf(around, around.fragments[0] ?? around.paddingBox);
    return { x: corner.x - origin.x, y: corner.y - origin.y };
  });
}

function checkVisibility(page: PageLayout, element: Element, options: CheckVisibilityOptions = {}): boolean {
  const { styles } = page;
  const style = styles.styleOf(element);
  if (!element.isConnected || !style.rendered || style.get("display") === "contents") return false;
  if ((options.visibilityProperty || options.checkVisibilityCSS) && style.get("visibility") !== "visible") return false;
  let around = options.opacityProperty || options.checkOpacity ? element : null;
  while (around && parseFloat(styles.styleOf(around).get("opacity")) !== 0) around = flatParent(around);
  return !around;
}

const scrollOffset = (axis: "x" | "y"): Member<Element> => ({
  get: (page, element) => page.scrollOf(element)[axis],
  set: (page, element, value) => page.scrollTo(element, { [axis]: coordinate(value) }),
});

const scrollTo: Member<Element> = {
  call: (page, element, first?: ScrollToOptions | number, second?: number) =>
    void page.scrollTo(element, scrollArguments(first, second)),
};

/** happy-dom has these on `HTMLElement`, and browsers on `Element`. */
export const CLIENT_MEMBERS: Members<Element> = {
  clientLeft: { get: (page, element) => whole(clientBox(page, element)?.x) },
  clientTop: { get: (page, element) => whole(clientBox(page, element)?.y) },
  clientWidth: { get: (page, element) => whole(clientBox(page, element)?.width) },
  clientHeight: { get: (page, element) => whole(clientBox(page, element)?.height) },
};

export const ELEMENT_MEMBERS: Members<Element> = {
  ...CLIENT_MEMBERS,
  getBoundingClientRect: {
    call: (page, element) => domRect(page, page.measure(element, (box, snapshot) => snapshot.boundsOf(box)) ?? EMPTY),
  },
  getClientRects: {
    call: (page, element) => domRectList(page, page.measure(element, (box, snapshot) => snapshot.rectsOf(box)) ?? []),
  },
  checkVisibility: { call: checkVisibility },
  scrollWidth: { get: (page, element) => whole(scrollArea(page, element)?.width) },
  scrollHeight: { get: (page, element) => whole(scrollArea(page, element)?.height) },
  scrollLeft: scrollOffset("x"),
  scrollTop: scrollOffset("y"),
  scroll: scrollTo,
  scrollTo,
  scrollBy: {
    call: (page, element, first?: ScrollToOptions | number, second?: number) =>
      scrollBy(page, element, scrollArguments(first, second)),
  },
  scrollIntoView: {
    call(page, element, how?: ScrollIntoViewOptions | boolean) {
      const { block = how === false ? "end" : "start", inline = "nearest" } = typeof how === "object" && how ? how : {};
      scrollIntoView(page, element, inline, block);
    },
  },
  scrollIntoViewIfNeeded: {
    call: (page, element, centres: boolean = true) =>
      scrollIntoView(page, element, centres ? "if-needed" : "nearest", centres ? "if-needed" : "nearest"),
  },
};

export const OFFSET_MEMBERS: Members<HTMLElement> = {
  offsetParent: { get: offsetParentOf },
  offsetLeft: { get: (page, element) => whole(offsetOf(page, element)?.x) },
  offsetTop: { get: (page, element) => whole(offsetOf(page, element)?.y) },
  offsetWidth: { get: (page, element) => whole(page.measure(element, (box) => box.borderBox.width)) },
  offsetHeight: { get: (page, element) => whole(page.measure(element, (box) => box.borderBox.height)) },
};
