import type { Point } from "../../state/geometry.js";
import { stylesOf } from "../../style/index.js";
import { flatParent } from "../../tree/flat-tree.js";
import { takesPointer } from "../boxes/box-style.js";
import { contains, type Box, type Rect } from "../boxes/box.js";
import { isCutAway, isInRoundedCorner } from "./clip-shapes.js";
import { facesAway, unmapPoint } from "./matrix.js";
import { paintOrderOf } from "./paint-order.js";
import { containerOf } from "./positioned.js";
import type { Snapshot } from "./snapshot.js";
import { shapesAt } from "./svg-shapes.js";

/** Chromium tests the whole pixel at a point, so an edge between two pixels belongs to both sides. */
const touches = (value: number, start: number, size: number): boolean =>
  size > 0 && value + 0.99 > start && value < start + size - 0.005;

const isUnder = (rect: Rect, { x, y }: Point): boolean =>
  touches(x, rect.x, rect.width) && touches(y, rect.y, rect.height);

function isClipped(snapshot: Snapshot, box: Box, point: Point): boolean {
  const local = (around: Box): Point => unmapPoint(snapshot.frameOf(around), point);
  for (let around = containerOf(box); around; around = containerOf(around)) {
    const { overflowX, overflowY, style } = around;
    if (overflowX === "visible" && overflowY === "visible" && !style.clipsPaint) continue;
    const [at, port] = [local(around), around.paddingBox];
    if ((overflowX !== "visible" || style.clipsPaint) && !touches(at.x, port.x, port.width)) return true;
    if ((overflowY !== "visible" || style.clipsPaint) && !touches(at.y, port.y, port.height)) return true;
    if (around.scrolls && isInRoundedCorner(around, at)) return true;
  }
  for (let around: Box | undefined = box; around; around = around.isTopLayer ? undefined : around.parent) {
    if (isCutAway(around, local(around))) return true;
    if (around.style.get("backface-visibility") === "hidden" && facesAway(around)) return true;
  }
  return false;
}

function isInert(element: Element, modal: Element | undefined): boolean {
  for (let around: Element | null = element; around; around = flatParent(around)) {
    if (around.hasAttribute("inert")) return true;
    if (around === modal) return false;
  }
  return modal !== undefined;
}

function isAt(snapshot: Snapshot, box: Box, point: Point): boolean {
  if (box.isAnonymous) return false;
  const local = unmapPoint(snapshot.frameOf(box), point);
  const isInside = box.isFragmented
    ? box.fragments.some((fragment) => isUnder(fragment, local))
    : isUnder(box.borderBox, local);
  return (
    isInside &&
    !/^table-(row|.*group|column)$/.test(box.style.display) &&
    (box.isFragmented || !isInRoundedCorner(box, local)) &&
    !isClipped(snapshot, box, point)
  );
}

const pixelOf = ({ x, y }: Point): Point => ({ x: Math.floor(x), y: Math.floor(y) });

/** The boxes at a point of the viewport, from the top down, whether or not they take the pointer. */
export function* boxesAt(snapshot: Snapshot, point: Point): Generator<Box, undefined> {
  const pixel = pixelOf(point);
  if (!contains(snapshot.viewport.borderBox, pixel)) return;
  const { boxes, modal } = paintOrderOf(snapshot);
  for (let index = boxes.length - 1; index >= 0; index--) {
    if (isAt(snapshot, boxes[index], pixel) && !isInert(boxes[index].owner, modal)) yield boxes[index];
  }
  yield snapshot.viewport;
}

/** The elements that a pointer at a point of the viewport meets, from the top down. */
export function* elementsAt(snapshot: Snapshot, point: Point): Generator<Element, undefined> {
  for (const box of boxesAt(snapshot, point)) {
    if (box.owner.localName === "svg")
      yield* shapesAt(box, unmapPoint(snapshot.frameOf(box), pixelOf(point)), stylesOf(box.owner.ownerDocument));
    if (box === snapshot.viewport || takesPointer(box.style.computed)) yield box.owner;
  }
}

export const elementAt = (snapshot: Snapshot, point: Point): Element | null =>
  elementsAt(snapshot, point).next().value ?? null;
