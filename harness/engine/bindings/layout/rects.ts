import type { Rect } from "../../layout/boxes/box.js";
import type { PageLayout } from "../../layout/page/page-layout.js";

export const EMPTY: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** Chromium's lengths are multiples of 1/64 pixel. */
export const snapped = (value: number): number => Math.round(value * 64) / 64 + 0;

export const domRect = ({ window }: PageLayout, { x, y, width, height }: Rect): DOMRect =>
  new window.DOMRect(snapped(x), snapped(y), snapped(width), snapped(height));

export function domRectList(page: PageLayout, rects: Rect[]): DOMRectList {
  const list = rects.map((rect) => domRect(page, rect));
  return Object.defineProperty(list, "item", {
    value: (index: number) => list[index] ?? null,
  }) as unknown as DOMRectList;
}
