// Container queries. They depend on layout, so each is answered by the size last measured, and asked again if that changes.

import { flatParent } from "../tree/flat-tree.js";
import type { ComputedStyle } from "./computed.js";
import { conditionHolds, featureHolds } from "./media.js";
import { wordsOf } from "./syntax.js";
import type { Viewport } from "./units.js";

export class Containers {
  readonly #sizes = new Map<Element, Viewport | undefined>();

  get areQueried(): boolean {
    return this.#sizes.size > 0;
  }

  /** `query` is what follows `@container`. */
  holds(element: Element, query: string, styleOf: (element: Element) => ComputedStyle): boolean {
    const [, name, condition] = /^(?:(?!not\b)([\w-]+)\s+)?(.*)$/s.exec(query.toLowerCase())!;
    const fits = (style: ComputedStyle): boolean =>
      style.get("container-type").includes("size") && (!name || wordsOf(style.get("container-name")).includes(name));
    let container = flatParent(element);
    while (container && !fits(styleOf(container))) container = flatParent(container);
    if (!container) return false;
    const size = this.#sizes.get(container);
    this.#sizes.set(container, size);
    const physical = condition.replaceAll("inline-size", "width").replaceAll("block-size", "height");
    return size !== undefined && conditionHolds(physical, (test) => featureHolds(test, size));
  }

  /** Takes in the sizes of a new layout, and gives the containers whose size is not the one that was assumed. */
  resized(sizeOf: (container: Element) => Viewport | undefined): Element[] {
    const changed: Element[] = [];
    for (const [container, before] of this.#sizes) {
      const size = sizeOf(container);
      if (!container.isConnected) this.#sizes.delete(container);
      else if (size && (size.width !== before?.width || size.height !== before.height)) {
        this.#sizes.set(container, size);
        changed.push(container);
      }
    }
    return changed;
  }
}
