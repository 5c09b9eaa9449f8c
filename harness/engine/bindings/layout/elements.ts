// What an element tells of its box.

import { boxStyleOf, isVertical } from "../../layout/boxes/box-style.js";
import type { Box, Rect } from "../../layout/boxes/box.js";
import { isInTopLayer } from "../../layout/page/box-tree.js";
import type { PageLayout } from "../../layout/page/page-layout.js";
import type { Point } from "../../state/geometry.js";
import { flatParent } from "../../tree/flat-tree.js";
import { rootOf } from "../../tree/nodes.js";
import type { Member } from "./members.js";
import { domRect, RectList, EMPTY } from "./rects.js";
import { SCROLL_MEMBERS, scrollerFor } from "./scrolling.js";

type Members<This> = Record<string, Member<This>>;

const whole = (value: number | undefined): number => Math.round(value ?? 0) + 0;

/** A box in vertical lines is laid out with its sides swapped. */
const upright = ({ style }: Box, rect: Rect): Rect =>
  isVertical(style.modeAround) ? { x: rect.y, y: rect.x, width: rect.height, height: rect.width } : rect;

function clientBox(page: PageLayout, element: Element): Rect | undefined {
  if (scrollerFor(page, element) === page.root) return { x: 0, y: 0, ...page.styles.viewport };
  return page.measure(element, (box) =>
    box.isFragmented ? EMPTY : upright(box, box.format.name === "table" ? box.borderBox : box.paddingBox),
  );
}

function scrollArea(page: PageLayout, element: Element): Rect | undefined {
  return page.measure(element, (box, snapshot) => {
    if (scrollerFor(page, element) === page.root) return snapshot.scrollAreaOf(snapshot.viewport);
    return box.isFragmented ? EMPTY : upright(box, snapshot.scrollAreaOf(box));
  });
}

const offsetSize = (page: PageLayout, element: Element): Rect | undefined =>
  page.measure(element, (box) => upright(box, box.borderBox));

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

/** happy-dom has these on `HTMLElement`, and browsers on `Element`. */
export const CLIENT_MEMBERS: Members<Element> = {
  clientLeft: { get: (page, element) => whole(clientBox(page, element)?.x) },
  clientTop: { get: (page, element) => whole(clientBox(page, element)?.y) },
  clientWidth: { get: (page, element) => whole(clientBox(page, element)?.width) },
  clientHeight: { get: (page, element) => whole(clientBox(page, element)?.height) },
};

export const ELEMENT_MEMBERS: Members<Element> = {
  ...CLIENT_MEMBERS,
  ...SCROLL_MEMBERS,
  getBoundingClientRect: {
    call: (page, element) => domRect(page, page.measure(element, (box, snapshot) => snapshot.boundsOf(box)) ?? EMPTY),
  },
  getClientRects: {
    call: (page, element) => new RectList(page, page.measure(element, (box, snapshot) => snapshot.rectsOf(box)) ?? []),
  },
  checkVisibility: { call: checkVisibility },
  scrollWidth: { get: (page, element) => whole(scrollArea(page, element)?.width) },
  scrollHeight: { get: (page, element) => whole(scrollArea(page, element)?.height) },
};

export const OFFSET_MEMBERS: Members<HTMLElement> = {
  offsetParent: { get: offsetParentOf },
  offsetLeft: { get: (page, element) => whole(offsetOf(page, element)?.x) },
  offsetTop: { get: (page, element) => whole(offsetOf(page, element)?.y) },
  offsetWidth: { get: (page, element) => whole(offsetSize(page, element)?.width) },
  offsetHeight: { get: (page, element) => whole(offsetSize(page, element)?.height) },
};

const cornerOfImage = (page: PageLayout, image: Element): Point | undefined =>
  page.measure(image, (box, snapshot) => snapshot.cornerOf(box, true));

export const IMAGE_MEMBERS: Members<HTMLImageElement> = {
  x: { get: (page, image) => whole(cornerOfImage(page, image)?.x) },
  y: { get: (page, image) => whole(cornerOfImage(page, image)?.y) },
};
