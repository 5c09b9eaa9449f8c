import type { Point } from "../../state/geometry.js";
import { isInert } from "../../state/inert.js";
import { takesPointer } from "../boxes/box-style.js";
import { contains, type Box, type Rect } from "../boxes/box.js";
import { isBackFacing, unmapPoint } from "../boxes/matrix.js";
import { Figure } from "../svg/figure.js";
import { elementsInFigure } from "../svg/hit-test.js";
import { isInRoundedCorner, isOutsideClipPath } from "./clip-shapes.js";
import { paintOrderOf } from "./paint-order.js";
import { containerOf } from "./positioned.js";
import type { Snapshot } from "./snapshot.js";

/** Chromium tests a square of one pixel from the point on, so a box is hit a little before it begins. */
const touches = (value: number, start: number, size: number): boolean =>
  size > 0 && value + 0.995 > start && value < start + size - 0.005;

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
    if (isOutsideClipPath(around, local(around))) return true;
    if (around.style.get("backface-visibility") === "hidden" && isBackFacing(around)) return true;
  }
  return false;
}

/** The marker outside a list item stands before its first line: a bullet some way off, a number with a space after it. */
function isOnMarker({ style, font, width, contentY }: Box, point: Point): boolean {
  const [type, image] = [style.get("list-style-type"), style.get("list-style-image")];
  if (style.get("list-style-position") !== "outside" || (type === "none" && image === "none")) return false;
  const isBullet = image !== "none" || /^(disc|circle|square)$/.test(type);
  const reach = isBullet ? font.size + 1 : font.widthOf("1. ");
  const before = style.rtl ? point.x - width : -point.x;
  return (
    before <= reach && before > (isBullet ? reach - font.ascent / 2 : 0) && touches(point.y, contentY, font.lineHeight)
  );
}

function isOnBox(box: Box, local: Point): boolean {
  if (box.isFragmented) return box.fragments.some((fragment) => isUnder(fragment, local));
  // A line takes the pointer for its block, even where it has overflowed that.
  if (box.isAnonymous) return box.lines?.some((line) => isUnder(line, local)) ?? false;
  if (box.style.display === "list-item" && isOnMarker(box, local)) return true;
  return (
    isUnder(box.borderBox, local) &&
    !/^table-(row|.*group|column)$/.test(box.style.display) &&
    !isInRoundedCorner(box, local)
  );
}

/** A box at a point. For an `<svg>`, the elements of its drawing come first, and may be there without the box. */
interface Hit {
  box: Box;
  elements: Element[];
}

function hitOf(snapshot: Snapshot, box: Box, point: Point): Hit | undefined {
  const local = unmapPoint(snapshot.frameOf(box), point);
  const isOn = isOnBox(box, local);
  const mayDraw = box.natural && box.owner.localName === "svg" && (isOn || box.overflowX === "visible");
  const drawn = mayDraw ? elementsInFigure(Figure.of(box.owner, box), local) : [];
  if ((!isOn && !drawn.length) || isClipped(snapshot, box, point)) return undefined;
  return { box, elements: isOn && takesPointer(box.style.computed) ? [...drawn, box.owner] : drawn };
}

/** What takes the pointer at a point of the viewport, from the top down. */
export function* hitsAt(snapshot: Snapshot, point: Point): Generator<Hit, undefined> {
  const { viewport } = snapshot;
  if (!contains(viewport.borderBox, { x: Math.round(point.x), y: Math.round(point.y) })) return;
  const { boxes, modal } = paintOrderOf(snapshot);
  for (let index = boxes.length - 1; index >= 0; index--) {
    const hit = hitOf(snapshot, boxes[index], point);
    if (hit?.elements.length && !isInert(hit.box.owner, modal)) yield hit;
  }
  yield { box: viewport, elements: [viewport.owner] };
}

export const elementAt = (snapshot: Snapshot, point: Point): Element | null =>
  hitsAt(snapshot, point).next().value?.elements[0] ?? null;
