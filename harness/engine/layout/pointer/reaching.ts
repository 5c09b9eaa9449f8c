// The point of a target that a pointer goes to, and the scrolling that brings it into sight.

import type { Point } from "../../state/geometry.js";
import { contains, type Box, type Rect } from "../boxes/box.js";
import { unmapPoint } from "../boxes/matrix.js";
import { nearestBox, scrollToShow, isUserScrollable, type Scrollable } from "../page/scrolling.js";
import type { Snapshot } from "../page/snapshot.js";

/** A point that is tied to an element, and so can be found in any layout. */
export interface TargetPoint {
  target: Element;
  locate(box: Box, snapshot: Snapshot): Point;
  /** Boxes other than the viewport may be scrolled to show it. */
  scrollsInnerBoxes: boolean;
}

const middleOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

/** The middle of a link that wraps may be on neither of its lines. */
function centre(box: Box, snapshot: Snapshot): Point {
  const middle = middleOf(snapshot.boundsOf(box));
  const lines = snapshot.rectsOf(box).filter(({ width }) => width > 0);
  return lines.length > 1 && !lines.some((line) => contains(line, middle)) ? middleOf(lines[0]) : middle;
}

export const centreOf = (target: Element): TargetPoint => ({ target, locate: centre, scrollsInnerBoxes: true });

export const fromCentre = (target: Element, by: Point, scrollsInnerBoxes: boolean): TargetPoint => ({
  target,
  scrollsInnerBoxes,
  locate(box, snapshot) {
    const { x, y } = centre(box, snapshot);
    return { x: x + by.x, y: y + by.y };
  },
});

export const fromCorner = (target: Element, by: Point): TargetPoint => ({
  target,
  scrollsInnerBoxes: false,
  locate(box, snapshot) {
    const { x, y } = snapshot.boundsOf(box);
    return { x: x + by.x, y: y + by.y };
  },
});

export const pointOf = ({ target, locate }: TargetPoint, snapshot: Snapshot): Point =>
  locate(nearestBox(target, snapshot), snapshot);

/** Scrolls as a person would to reach a point: only if it is out of sight, and not what has `overflow: hidden`. */
export function bringIntoView(
  page: Scrollable,
  snapshot: Snapshot,
  { target, locate, scrollsInnerBoxes }: TargetPoint,
): void {
  if (!target.isConnected) return;
  const box = nearestBox(target, snapshot);
  const point = locate(box, snapshot);
  if (!scrollsInnerBoxes && !contains(snapshot.boundsOf(box), point)) return;
  const spot = { ...unmapPoint(snapshot.frameOf(box), point), width: 0, height: 0 };
  scrollToShow(page, snapshot, box, spot, (scroller) => {
    const port = scroller.paddingBox;
    const at = unmapPoint(snapshot.frameOf(scroller), locate(box, snapshot));
    const moves = (overflow: string, isInSight: boolean): "center" | "none" =>
      !isInSight && (scroller === snapshot.viewport || (scrollsInnerBoxes && isUserScrollable(overflow)))
        ? "center"
        : "none";
    return {
      x: moves(scroller.overflowX, at.x >= port.x && at.x < port.x + port.width),
      y: moves(scroller.overflowY, at.y >= port.y && at.y < port.y + port.height),
    };
  });
}
