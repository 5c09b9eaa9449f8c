import type { Box, Rect } from "../../layout/boxes/box.js";
import type { PageLayout, Watcher } from "../../layout/page/page-layout.js";
import { domRect, EMPTY, snapped } from "./rects.js";

interface Observation {
  box: ResizeObserverBoxOptions;
  /** The size that was last reported. */
  size?: string;
}

export function checkTarget(page: PageLayout, call: string, target: Element): void {
  if (target?.nodeType !== 1) throw new page.window.TypeError(`${call}() needs an element, but got ${String(target)}.`);
}

const sizesOf = ({ width, height }: Rect): ResizeObserverSize[] => [
  { inlineSize: snapped(width), blockSize: snapped(height) },
];

function entryOf(page: PageLayout, target: Element): ResizeObserverEntry {
  const rectsOf = (box: Box): Rect[] | undefined =>
    box.isFragmented ? undefined : [box.borderBox, { ...box.contentBox, x: box.padding.left, y: box.padding.top }];
  const [border, content] = page.measure(target, rectsOf) ?? [EMPTY, EMPTY];
  const whole = { ...content, width: Math.round(content.width), height: Math.round(content.height) };
  return {
    target,
    contentRect: domRect(page, content),
    borderBoxSize: sizesOf(border),
    contentBoxSize: sizesOf(content),
    devicePixelContentBoxSize: sizesOf(whole),
  };
}

export const resizeObserverFor = (page: PageLayout): typeof ResizeObserver =>
  class ResizeObserver {
    readonly #observations = new Map<Element, Observation>();
    readonly #watcher: Watcher;

    constructor(callback: ResizeObserverCallback) {
      if (typeof callback !== "function") throw new page.window.TypeError("new ResizeObserver() needs a callback.");
      this.#watcher = {
        deliver: () => {
          const entries = this.#changes();
          if (entries.length) page.callBack(() => callback.call(this, entries, this));
        },
        dropDetached: () => this.#observations.forEach((_, target) => target.isConnected || this.unobserve(target)),
      };
    }

    observe(target: Element, { box = "content-box" }: ResizeObserverOptions = {}): void {
      checkTarget(page, "ResizeObserver.observe", target);
      if (this.#observations.get(target)?.box === box) return;
      this.#observations.set(target, { box });
      page.resizeWatchers.add(this.#watcher);
      page.watch();
    }

    unobserve(target: Element): void {
      this.#observations.delete(target);
      if (!this.#observations.size) page.resizeWatchers.delete(this.#watcher);
    }

    disconnect(): void {
      for (const target of this.#observations.keys()) this.unobserve(target);
    }

    #changes(): ResizeObserverEntry[] {
      return [...this.#observations].flatMap(([target, observation]) => {
        const entry = entryOf(page, target);
        const [{ inlineSize, blockSize }] =
          observation.box === "border-box" ? entry.borderBoxSize : entry.contentBoxSize;
        const before = observation.size;
        observation.size = `${inlineSize} ${blockSize}`;
        return before === observation.size ? [] : entry;
      });
    }
  };
