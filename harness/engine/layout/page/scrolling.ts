// The ways in which a page is scrolled for the sake of an element.

import type { Point } from "../../state/geometry.js";
import { flatParent } from "../../tree/flat-tree.js";
import { isVertical, lengthOf, sides } from "../boxes/box-style.js";
import { inset, type Box, type Rect } from "../boxes/box.js";
import { mapRect, unmapRect } from "../boxes/matrix.js";
import type { PageLayout } from "./page-layout.js";
import type { Snapshot } from "./snapshot.js";

/** `if-needed` centres what is out of sight, and brings in the rest of what is partly in sight. */
type Alignment = ScrollLogicalPosition | "if-needed" | "none";

type Aligner = (scroller: Box) => { x: Alignment; y: Alignment };

function distanceOf(alignment: Alignment, start: number, size: number, portStart: number, portSize: number): number {
  const toStart = start - portStart;
  const toEnd = toStart + size - portSize;
  const isOutOfSight = toStart + size <= 0 || toStart >= portSize;
  if (alignment === "none") return 0;
  if (alignment === "start") return toStart;
  if (alignment === "end") return toEnd;
  if (alignment === "center" || (alignment === "if-needed" && isOutOfSight && toStart !== 0))
    return (toStart + toEnd) / 2;
  if (toStart * toEnd <= 0) return 0;
  return Math.abs(toStart) < Math.abs(toEnd) ? toStart : toEnd;
}

/** A page, or a stand-in for it that keeps scroll offsets of its own. */
export type Scrollable = Pick<PageLayout, "styles"> & { scrollTo(element: Element, offset: Point): unknown };

/** Scrolls each box around `box`, from the inside out, to show `area`, which is in the coordinates of `box`. */
export function scrollToShow(page: Scrollable, snapshot: Snapshot, box: Box, area: Rect, align: Aligner): void {
  for (const scroller of snapshot.scrollersOf(box)) {
    const paddingBox = scroller.node?.nodeName === "INPUT" ? scroller.contentBox : scroller.paddingBox;
    const style = page.styles.styleOf(scroller.owner);
    const port = inset(
      paddingBox,
      sides((side) =>
        lengthOf(
          style.get(`scroll-padding-${side}`),
          side === "top" || side === "bottom" ? paddingBox.height : paddingBox.width,
        ),
      ),
    );
    const shown = unmapRect(snapshot.frameOf(scroller), mapRect(snapshot.frameOf(box), area));
    const [alignment, current] = [align(scroller), snapshot.scrollOf(scroller)];
    const x = distanceOf(alignment.x, shown.x, shown.width, port.x, port.width);
    const y = distanceOf(alignment.y, shown.y, shown.height, port.y, port.height);
    if (x || y) page.scrollTo(scroller.owner, { x: current.x + x, y: current.y + y });
  }
}

const opposite = (alignment: Alignment): Alignment =>
  alignment === "start" ? "end" : alignment === "end" ? "start" : alignment;

export function scrollIntoView(page: PageLayout, element: Element, inline: Alignment, block: Alignment): void {
  page.measure(element, (box, snapshot) => {
    const area = inset(
      box.borderBox,
      sides((side) => -lengthOf(box.style.get(`scroll-margin-${side}`), 0)),
    );
    const mode = box.style.get("writing-mode");
    const along = box.style.rtl !== (mode === "sideways-lr") ? opposite(inline) : inline;
    const across = mode.endsWith("rl") ? opposite(block) : block;
    scrollToShow(page, snapshot, box, area, () =>
      isVertical(mode) ? { x: across, y: along } : { x: along, y: across },
    );
  });
}

/** The box of an element, or of the nearest one around it that has one. */
export function nearestBox(element: Element, snapshot: Snapshot): Box {
  for (let around: Element | null = element; around; around = flatParent(around)) {
    const box = snapshot.boxOf(around);
    if (box) return box;
  }
  return snapshot.viewport;
}

export const isUserScrollable = (overflow: string): boolean => overflow === "auto" || overflow === "scroll";

/** A turn of the wheel goes whole to the first box that can move, and passes no box that contains its overscroll. */
export function scrollByWheel(page: PageLayout, element: Element, delta: Point): void {
  const snapshot = page.layout();
  const box = nearestBox(element, snapshot);
  for (const scroller of new Set([...(box.scrolls ? [box] : []), ...snapshot.scrollersOf(box), snapshot.viewport])) {
    const current = snapshot.scrollOf(scroller);
    const [x, y] = [
      isUserScrollable(scroller.overflowX) ? delta.x : 0,
      isUserScrollable(scroller.overflowY) ? delta.y : 0,
    ];
    if (page.scrollTo(scroller.owner, { x: current.x + x, y: current.y + y })) return;
    const contains = (axis: "x" | "y"): boolean =>
      delta[axis] !== 0 && scroller.style.get(`overscroll-behavior-${axis}`) !== "auto";
    if (contains("x") || contains("y")) return;
  }
}
