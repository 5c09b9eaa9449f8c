import { isElement } from "../../tree/nodes.js";
import { lengthOf } from "../../layout/boxes/box-style.js";
import { inset, type Box, type Rect } from "../../layout/boxes/box.js";
import { mapRect } from "../../layout/boxes/matrix.js";
import type { PageLayout, Watcher } from "../../layout/page/page-layout.js";
import { containerOf } from "../../layout/page/positioned.js";
import type { Snapshot } from "../../layout/page/snapshot.js";
import { domRect, EMPTY } from "./rects.js";
import { checkTarget } from "./resize-observer.js";

/** Rectangles that only touch still intersect, in no area. */
function intersection(a: Rect | undefined, b: Rect): Rect | undefined {
  if (!a) return undefined;
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [width, height] = [Math.min(a.x + a.width, b.x + b.width) - x, Math.min(a.y + a.height, b.y + b.height) - y];
  return width < 0 || height < 0 ? undefined : { x, y, width, height };
}

const clips = (box: Box): boolean => box.overflowX !== "visible" || box.overflowY !== "visible" || box.style.clipsPaint;
const portOf = (box: Box, snapshot: Snapshot): Rect =>
  mapRect(snapshot.frameOf(box), clips(box) ? box.paddingBox : box.borderBox);

/** What the boxes between a box and the root leave of it. Undefined if nothing, or if it is not inside the root. */
function clippedRectOf(box: Box, root: Box, snapshot: Snapshot): Rect | undefined {
  let shown: Rect | undefined = snapshot.boundsOf(box);
  for (let around = containerOf(box); around !== root; around = containerOf(around)) {
    if (!around) return undefined;
    if (clips(around)) shown = intersection(shown, portOf(around, snapshot));
  }
  return shown;
}

function entryOf(page: PageLayout, target: Element, observer: IntersectionObserver): IntersectionObserverEntry {
  const snapshot = page.layout();
  const root = observer.root && isElement(observer.root) ? snapshot.tree.boxOf(observer.root) : snapshot.viewport;
  const box = root && snapshot.boxOf(target);
  let [bounds, rootBounds] = [EMPTY, EMPTY];
  let shown: Rect | undefined;
  if (root && box) {
    const port = portOf(root, snapshot);
    const [top, right, bottom, left] = observer.rootMargin
      .split(" ")
      .map((margin, at) => -lengthOf(margin, at % 2 ? port.width : port.height));
    bounds = snapshot.boundsOf(box);
    rootBounds = inset(port, { top, right, bottom, left });
    shown = intersection(clippedRectOf(box, root, snapshot), rootBounds);
  }
  const area = bounds.width * bounds.height;
  const intersectionRatio = !shown ? 0 : area ? Number(((shown.width * shown.height) / area).toFixed(6)) : 1;
  return {
    target,
    time: page.window.performance.now(),
    boundingClientRect: domRect(page, bounds),
    intersectionRect: domRect(page, shown ?? EMPTY),
    rootBounds: domRect(page, rootBounds),
    intersectionRatio,
    isIntersecting: shown !== undefined && intersectionRatio >= observer.thresholds[0],
  };
}

function marginOf(page: PageLayout, text: string): string {
  const words = text.trim().split(/\s+/).filter(Boolean);
  if (words.length > 4 || !words.every((word) => /^[+-]?[\d.]+(e[+-]?\d+)?(px|%)$/.test(word))) {
    throw new page.window.DOMException(
      `rootMargin "${text}" must be one to four lengths in pixels or percent.`,
      "SyntaxError",
    );
  }
  const [top = "0px", right = top, bottom = top, left = right] = words;
  return `${top} ${right} ${bottom} ${left}`;
}

export const intersectionObserverFor = (page: PageLayout): typeof IntersectionObserver =>
  class IntersectionObserver {
    readonly root: Element | Document | null;
    readonly rootMargin: string;
    readonly scrollMargin = "0px 0px 0px 0px";
    readonly thresholds: number[];
    /** How many thresholds each target had reached when it was last reported. */
    readonly #reached = new Map<Element, number>();
    readonly #watcher: Watcher;

    constructor(
      callback: IntersectionObserverCallback,
      { root = null, rootMargin = "", threshold = 0 }: IntersectionObserverInit = {},
    ) {
      if (typeof callback !== "function")
        throw new page.window.TypeError("new IntersectionObserver() needs a callback.");
      this.root = root;
      this.rootMargin = marginOf(page, rootMargin);
      this.thresholds = [threshold].flat().sort((a, b) => a - b);
      if (!this.thresholds.length) this.thresholds.push(0);
      if (!this.thresholds.every((value) => value >= 0 && value <= 1))
        throw new page.window.RangeError("A threshold must be between 0 and 1.");
      this.#watcher = {
        deliver: () => {
          const entries = this.#changes();
          if (entries.length) page.callBack(() => callback.call(this, entries, this));
        },
        dropDetached: () => this.#reached.forEach((_, target) => target.isConnected || this.unobserve(target)),
      };
    }

    observe(target: Element): void {
      checkTarget(page, "IntersectionObserver.observe", target);
      if (this.#reached.has(target)) return;
      this.#reached.set(target, -1);
      page.intersectionWatchers.add(this.#watcher);
      page.watch();
    }

    unobserve(target: Element): void {
      this.#reached.delete(target);
      if (!this.#reached.size) page.intersectionWatchers.delete(this.#watcher);
    }

    disconnect(): void {
      for (const target of this.#reached.keys()) this.unobserve(target);
    }

    /** Entries are delivered in the frame that finds them, so none ever waits. */
    takeRecords(): IntersectionObserverEntry[] {
      return [];
    }

    #changes(): IntersectionObserverEntry[] {
      return [...this.#reached].flatMap(([target, before]) => {
        const entry = entryOf(page, target, this);
        const reached = entry.isIntersecting
          ? this.thresholds.filter((value) => value <= entry.intersectionRatio).length
          : 0;
        this.#reached.set(target, reached);
        return reached === before ? [] : entry;
      });
    }
  };
