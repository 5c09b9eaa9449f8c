import type { Rect } from "../../layout/boxes/box.js";
import type { PageLayout } from "../../layout/page/page-layout.js";

export const EMPTY: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** Chromium's lengths are multiples of 1/64 pixel. */
export const snapped = (value: number): number => Math.round(value * 64) / 64 + 0;

export const domRect = ({ window }: PageLayout, { x, y, width, height }: Rect): DOMRect =>
  new window.DOMRect(snapped(x), snapped(y), snapped(width), snapped(height));

/** Rectangles by index, as `getClientRects` gives them. */
export class RectList {
  [index: number]: DOMRect;
  readonly #length: number;

  constructor(page: PageLayout, rects: Rect[]) {
    this.#length = rects.length;
    for (const [index, rect] of rects.entries()) this[index] = domRect(page, rect);
  }

  get length(): number {
    return this.#length;
  }

  item(index: number): DOMRect | null {
    return this[index] ?? null;
  }

  [Symbol.iterator](): Iterator<DOMRect> {
    return Array.prototype.values.call(this);
  }

  get [Symbol.toStringTag](): string {
    return "DOMRectList";
  }
}
