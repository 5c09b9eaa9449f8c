// Container queries. They depend on layout, so each is answered by the size last measured, and asked again if that changes.

import { flatParent } from "../../tree/flat-tree.js";
import type { ContainerQuery } from "../sheets/preludes.js";
import { wordsOf } from "../syntax/scan.js";
import type { Viewport } from "../values/units.js";
import type { ComputedStyle } from "./computed-style.js";

export class Containers {
  readonly #sizes = new Map<Element, Viewport | undefined>();
  readonly #styleOf: (element: Element) => ComputedStyle;

  constructor(styleOf: (element: Element) => ComputedStyle) {
    this.#styleOf = styleOf;
  }

  get areQueried(): boolean {
    return this.#sizes.size > 0;
  }

  /** `nearest` is the first element that may be the container. */
  holds(nearest: Element | null, { name, condition, types }: ContainerQuery): boolean {
    const container = this.#find(nearest, types, name);
    if (!container || !condition) return container !== null;
    const style = this.#styleOf(container);
    const size = () => {
      const measured = this.#sizeOf(container);
      return measured && { width: measured.width, height: measured.height, fontSize: style.fontSize };
    };
    return condition.holds({ size, variable: (property) => style.get(property) }) === true;
  }

  /** What the units of containers refer to, from `nearest` on. */
  sizeAround(nearest: Element | null): Viewport | undefined {
    const container = this.#find(nearest, /size/, "");
    return container ? this.#sizeOf(container) : undefined;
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

  #find(nearest: Element | null, types: RegExp, name: string): Element | null {
    const fits = (style: ComputedStyle): boolean =>
      types.test(style.get("container-type")) && (!name || wordsOf(style.get("container-name")).includes(name));
    while (nearest && !fits(this.#styleOf(nearest))) nearest = flatParent(nearest);
    return nearest;
  }

  #sizeOf(container: Element): Viewport | undefined {
    if (!this.#sizes.has(container)) this.#sizes.set(container, undefined);
    return this.#sizes.get(container);
  }
}
