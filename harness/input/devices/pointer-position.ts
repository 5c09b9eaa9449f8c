// Finds what is under a pointer. With layout that is a hit test; without it, the pointer is on what it was aimed at.

import type { Place } from "../../engine/behaviour/mouse-events.js";
import { isListBox, selectAround } from "../../engine/state/controls/options.js";
import { geometryOf, type Landing, type Point } from "../../engine/state/geometry.js";
import { isInert } from "../../engine/state/inert.js";
import { topModalOf } from "../../engine/state/top-layer.js";
import { untilPageChanges } from "../../engine/style/cache.js";
import { isVisible, styleOf } from "../../engine/style/rendering.js";
import { describeElement } from "../../engine/tree/describe.js";
import { flatClosest, flatContains } from "../../engine/tree/flat-tree.js";
import { encloses } from "../../engine/tree/nodes.js";
import type { Aim } from "./devices.js";
import { inputHostOf } from "./host.js";
import { ReplacementGuess } from "./replacement-guess.js";

function takesPointer(element: Element): boolean {
  const select = /^opt(ion|group)$/.test(element.localName) && selectAround(element);
  if (select && !isListBox(select)) return false;
  return isVisible(element) && styleOf(element, "pointer-events") !== "none" && !isInert(element);
}

const floats = (element: Element): boolean => element.localName === "dialog" || element.hasAttribute("popover");

/** What a pointer meets in the place of an element: itself, or else what is behind it or in its way. */
const reachableAt = untilPageChanges((element): Element => {
  const document = element.ownerDocument;
  const modal = topModalOf(document);
  if (modal && !flatContains(modal, element)) return modal;
  const found = flatClosest(element, (each) => takesPointer(each) || floats(each));
  return found && takesPointer(found) ? found : document.documentElement;
});

function centreOf({ target, pos }: Aim): Point {
  const box = target.getBoundingClientRect();
  return { x: box.left + (pos?.x ?? box.width / 2), y: box.top + (pos?.y ?? box.height / 2) };
}

/** A place that a pointer was aimed at and now rests on. */
export class PointerPosition implements Place {
  #landing: Landing;
  #replacement: ReplacementGuess | undefined;
  readonly point: () => Point;
  previous?: () => Point;

  constructor(readonly aim: Aim) {
    let point: Point | undefined;
    const landing = geometryOf(aim.target.ownerDocument)?.aim(aim.target, aim.pos);
    this.#landing = landing ?? { element: aim.target, covered: false, point: () => (point ??= centreOf(aim)) };
    const first = this.#landing;
    this.point = () => first.point();
  }

  /** What is under the pointer now. */
  element(): Element {
    const { target } = this.aim;
    const document = target.ownerDocument;
    this.#landing = geometryOf(document)?.updateLanding(this.#landing) ?? this.#landing;
    const element = this.#current();
    return element?.isConnected ? reachableAt(element) : document.documentElement;
  }

  forget(removed: Node, parent: Element | null): void {
    if (parent && encloses(removed, this.#current() ?? null))
      this.#replacement = new ReplacementGuess(this.#landing.element, parent);
  }

  #current(): Element | undefined {
    return this.#landing.element.isConnected ? this.#landing.element : this.#replacement?.element();
  }

  /** Whether `element` is a modal dialog, and the pointer is on its backdrop and not its box. */
  isOnBackdropOf(element: Element | null): boolean {
    if (!element || element !== topModalOf(element.ownerDocument)) return false;
    if (!geometryOf(element.ownerDocument)) return !flatContains(element, this.aim.target);
    const [{ x, y }, box] = [this.point(), element.getBoundingClientRect()];
    return x < box.left || x > box.right || y < box.top || y > box.bottom;
  }

  /** Whether this is more than `slop` pixels from another spot. Without layout, another element always is. */
  isAwayFrom(other: PointerPosition, slop: number): boolean {
    const isSameTarget = this.aim.target === other.aim.target;
    if (isSameTarget && !this.aim.pos && !other.aim.pos) return false;
    if (!isSameTarget && !geometryOf(this.aim.target.ownerDocument)) return true;
    const [here, there] = [this.point(), other.point()];
    return Math.max(Math.abs(here.x - there.x), Math.abs(here.y - there.y)) > slop;
  }

  /** Tells the test's author when a press will not reach the element that they named. */
  warnIfDiverted(): void {
    const { target } = this.aim;
    const host = inputHostOf(target.ownerDocument);
    const element = host?.warn && this.element();
    if (!element || !target.isConnected || flatContains(target, element)) return;
    const isCovered = this.#landing.covered || element === topModalOf(target.ownerDocument);
    if (!isCovered && isVisible(target) && !isInert(target) && element !== target.ownerDocument.documentElement) return;
    const cause = !isVisible(target) ? "is hidden" : isCovered ? "is covered" : "takes no pointer events";
    host.warn!(`${describeElement(target)} ${cause}, so the press goes to ${describeElement(element)}`);
  }
}
