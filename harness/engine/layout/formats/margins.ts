// Collapsing margins. They follow from the tree alone, so a block's place is known before it is laid out.

import { pixelsOf } from "../boxes/box-style.js";
import type { Box, Collapsing } from "../boxes/box.js";
import { heightFrom, resolveEdges, specifiedHeight, type Container } from "../boxes/sizing.js";
import { hasLineContent } from "./inline-items.js";

/** Margins that touch: the largest and the most negative count. */
export class Margins {
  #positive = 0;
  #negative = 0;

  add(margin: number): void {
    this.#positive = Math.max(this.#positive, margin);
    this.#negative = Math.min(this.#negative, margin);
  }

  get extremes(): [number, number] {
    return [this.#positive, this.#negative];
  }

  get size(): number {
    return this.#positive + this.#negative;
  }
}

export const opensAtTop = (box: Box): boolean => !box.isFlowRoot && box.contentY === 0;

const opensAtBottom = (box: Box, container: Container): boolean =>
  !box.isFlowRoot &&
  box.frameHeight === box.contentY &&
  box.style.ratio === undefined &&
  specifiedHeight(box, container.height) === undefined;

export const clears = (box: Box): boolean => box.style.get("clear") !== "none";

/** The containing block of a box's children, near enough for their margins. */
function inside(box: Box, container: Container): Container {
  const outer = container.width ?? 0;
  const own = pixelsOf(box.style.width, outer);
  const filled = outer - box.margin.left - box.margin.right - box.frameWidth;
  const width = own === undefined ? filled : own - (box.style.isBorderBox ? box.frameWidth : 0);
  const limit = pixelsOf(box.style.maxWidth, outer) ?? Infinity;
  return {
    width: Math.min(width, limit),
    height: box.isAnonymous ? container.height : specifiedHeight(box, container.height),
  };
}

/** Each box is asked by every box around it, so without this the work would grow with the cube of the depth. */
function knownOf(box: Box, { width, height }: Container): Collapsing {
  const known = box.collapsing;
  return known && known.width === width && known.height === height ? known : (box.collapsing = { width, height });
}

/** True for a box of no height, whose top and bottom margins touch. Resolves the box's edges. */
export function collapsesThrough(box: Box, container: Container): boolean {
  resolveEdges(box, container.width);
  return (knownOf(box, container).collapsesThrough ??= hasNoHeight(box, container));
}

function hasNoHeight(box: Box, container: Container): boolean {
  if (box.isFlowRoot || box.frameHeight > 0 || box.style.ratio) return false;
  if (heightFrom(box, box.style.height, container.height) || heightFrom(box, box.style.minHeight, container.height))
    return false;
  if (box.format.name === "lines") return !hasLineContent(box);
  const inner = inside(box, container);
  return box.inFlow.every((child) => !(clears(child) && box.spillsFloats) && collapsesThrough(child, inner));
}

/** Adds the margin of one side of a box, and those of the children that it touches. */
export function addMargins(margins: Margins, box: Box, side: "top" | "bottom", container: Container): void {
  margins.add(box.margin[side]);
  if (box.format.name !== "blocks" || !(side === "top" ? opensAtTop(box) : opensAtBottom(box, container))) return;
  const extremes = (knownOf(box, container)[side] ??= marginsWithin(box, side, inside(box, container)).extremes);
  for (const margin of extremes) margins.add(margin);
}

function marginsWithin(box: Box, side: "top" | "bottom", inner: Container): Margins {
  const margins = new Margins();
  for (const child of side === "top" ? box.inFlow : box.inFlow.toReversed()) {
    const isEmpty = collapsesThrough(child, inner);
    if (isEmpty && clears(child) && box.spillsFloats) break;
    addMargins(margins, child, side, inner);
    if (!isEmpty) break;
    margins.add(child.margin[side === "top" ? "bottom" : "top"]);
  }
  return margins;
}
