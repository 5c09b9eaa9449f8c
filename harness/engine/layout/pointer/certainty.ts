// Some fonts are only guessed, and some CSS is not modelled. So a pointer misses its target only where neither can be the cause.

import type { Point } from "../../state/geometry.js";
import { SIDES } from "../../style/properties/table.js";
import { flatContains, flatParent } from "../../tree/flat-tree.js";
import { sides, takesPointer } from "../boxes/box-style.js";
import { contains, inset, type Box } from "../boxes/box.js";
import { hitsAt, elementAt } from "../page/hit-test.js";
import { isFlattened } from "../boxes/matrix.js";
import type { PageLayout } from "../page/page-layout.js";
import { containerOf } from "../page/positioned.js";
import { nearestBox } from "../page/scrolling.js";
import type { ScrollOffsets, Snapshot } from "../page/snapshot.js";
import { bringIntoView, pointOf, type TargetPoint } from "./reaching.js";

/** How much smaller and larger than our guess the glyphs of an unknown font may really be. */
const OTHER_FONTS = [0.8, 1.25];

/** How many lines a text that has just changed may be longer or shorter than our estimate. */
const DOUBTFUL_LINES = 2;

const UNMODELLED: [property: string, value: RegExp][] = [
  ["column-count", /\d/],
  ["column-width", /\d/],
  ["writing-mode", /^(vertical|sideways)/],
  ["zoom", /^(?!(1|100%|normal)$)/],
  ["offset-path", /\(/],
  ["clip-path", /(url|shape|rect|xywh)\(/],
  ["transform", /translatez\((?!0(px)?\))|rotate3d|perspective/],
  ["grid-template-rows", /subgrid/],
  ["grid-template-columns", /subgrid/],
];

const MOVING =
  /^(transform|translate|rotate|scale|top|right|bottom|left|inset|(max)?(width|height)|margin.*|visibility|clipPath)$/i;

/** These do nothing to a box in the flow. */
const ANCHORING: typeof UNMODELLED = [
  ["position-area", /^(?!none)/],
  ["position-anchor", /^--/],
  ...SIDES.map((side): [string, RegExp] => [side, /anchor/]),
];

/** The frames of `element.animate()` do not reach the cascade, and may have moved or hidden the element. */
const isAnimatedByScript = ({ node, kind }: Box): boolean =>
  kind !== "text" &&
  ((node as Element | undefined)?.getAnimations?.() ?? []).some((animation) => {
    const frames = (animation.effect as KeyframeEffect | null)?.getKeyframes() ?? [];
    return frames.some((frame) => Object.keys(frame).some((name) => MOVING.test(name)));
  });

function isUnmodelled(box: Box): boolean {
  const { style, parent } = box;
  const has = (features: typeof UNMODELLED): boolean => features.some(([name, value]) => value.test(style.get(name)));
  const hasUnmodelledPosition = style.isOutOfFlow && (has(ANCHORING) || containerOf(box)!.isSplitInline);
  return (
    hasUnmodelledPosition ||
    isAnimatedByScript(box) ||
    has(UNMODELLED) ||
    (parent !== undefined && isUnmodelled(parent))
  );
}

export function pathOf(element: Element): Element[] {
  const path = [];
  for (let around: Element | null = element; around; around = flatParent(around)) path.push(around);
  return path;
}

function isPositionedOver(box: Box, target: Element): boolean {
  for (let around: Box | undefined = box; around; around = around.parent) {
    if (around.style.isOutOfFlow) return !flatContains(around.owner, target);
  }
  return false;
}

/** The boxes that take the pointer before the target does, and whether the target is below them at all. */
function coversOf(snapshot: Snapshot, target: Element, point: Point): { covers: Box[]; isBelow: boolean } {
  const stack = Array.from(hitsAt(snapshot, point), ({ box }) => box);
  const depth = stack.findIndex(({ owner }) => flatContains(target, owner));
  const above = depth < 0 ? stack : stack.slice(0, depth);
  return {
    covers: above.filter(
      ({ node, parent, isAnonymous, owner }) =>
        parent && !((node === owner || isAnonymous) && flatContains(owner, target)),
    ),
    isBelow: depth >= 0,
  };
}

/** True for a box as large as the viewport, under which it does not matter where the target is. */
function coversViewport(snapshot: Snapshot, box: Box): boolean {
  const { width, height } = snapshot.boundsOf(box);
  return width >= snapshot.viewport.width && height >= snapshot.viewport.height && !isUnmodelled(box);
}

/** True if the layout says too little of the target, or of what is in its way, to take the pointer from it. */
function isHitUncertain(snapshot: Snapshot, target: Element, hit: Element | null, point: Point): boolean {
  const [box, cover] = [nearestBox(target, snapshot), hit && nearestBox(hit, snapshot)];
  // An option in a menu has no box here, nor has a shape that draws nothing. Only what is over its holder covers it.
  const isFigure = box.node === undefined && box.owner.localName === "svg";
  if (box.node !== target && !isFigure && flatContains(box.owner, hit)) return true;
  if (isFlattened(snapshot.frameOf(box))) return false;
  if (isFigure) return target.closest("text") !== null && flatContains(box.owner, hit) && box.font.isGuess;
  // An element without an area often only lacks the style sheet or the image that it has in production.
  const { width, height } = snapshot.boundsOf(box);
  if (width === 0 || height === 0) return !(cover && isPositionedOver(cover, target));
  const { covers, isBelow } = coversOf(snapshot, target, point);
  if (isBelow && covers.every(isUnmodelled)) return true;
  return (
    isUnmodelled(box) && takesPointer(box.style.computed) && !covers.some((over) => coversViewport(snapshot, over))
  );
}

/** What the pointer would hit in another font, where it might have had to scroll another way. */
function hitInOtherFont(page: PageLayout, stretch: number, goal: TargetPoint, start: ScrollOffsets): Element | null {
  const [snapshot, offsets] = [page.layout(stretch), new Map(start)];
  const scrollTo = (element: Element, offset: Point): void => snapshot.scrolled(offsets.set(element, offset));
  snapshot.scrolled(offsets);
  bringIntoView({ styles: page.styles, scrollTo }, snapshot, goal);
  return elementAt(snapshot, pointOf(goal, snapshot));
}

/** What gets the events for a goal at which the layout has `hit`. `start` is how the page was scrolled before. */
export function eventTargetFor(
  page: PageLayout,
  goal: TargetPoint,
  hit: Element | null,
  start: ScrollOffsets,
): Element | null {
  const [{ target }, snapshot] = [goal, page.layout()];
  if (hit === target) return hit;
  if (!flatContains(target, hit) && isHitUncertain(snapshot, target, hit, pointOf(goal, snapshot))) return target;
  if (!snapshot.viewport.isEstimated) return hit;

  const others = OTHER_FONTS.map((stretch) => hitInOtherFont(page, stretch, goal, start));
  const inside = [hit, ...others].filter((element) => flatContains(target, element));
  if (!inside.length) return hit;
  if (inside.length <= others.length) return target;
  return pathOf(hit!).find((around) => inside.every((element) => flatContains(around, element))) ?? target;
}

/** True if an element has just left a point, and it may be only our estimate of some text that has pushed it away. */
export function mayHaveMovedByEstimate(page: PageLayout, element: Element, point: Point): boolean {
  const snapshot = page.layout();
  const box = nearestBox(element, snapshot);
  const bounds = snapshot.boundsOf(box);
  const vicinity = inset(
    bounds,
    sides(() => -DOUBTFUL_LINES * box.font.lineHeight),
  );
  if (!snapshot.viewport.isEstimated || contains(bounds, point) || !contains(vicinity, point)) return false;
  const corner = snapshot.cornerOf(box, false);
  return OTHER_FONTS.some((stretch) => {
    const other = page.layout(stretch);
    const { x, y } = other.cornerOf(nearestBox(element, other), false);
    return Math.hypot(x - corner.x, y - corner.y) > 1;
  });
}
