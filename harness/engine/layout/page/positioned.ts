// Boxes that leave their place in the flow: relative, absolute, fixed and sticky.

import type { Point } from "../../state/geometry.js";
import { pixelsOf, sides, type Sides, type Size } from "../boxes/box-style.js";
import { clamp, inset, type Box, type Rect } from "../boxes/box.js";
import { heightLimits, layOut, ratioOf, resolveEdges, usedWidth, widthByRatio } from "../boxes/sizing.js";
import { isColumn, selfAlignment } from "../formats/item-styles.js";

/** The box whose corner `box.x` and `box.y` count from. The viewport has none. */
export function containerOf(box: Box): Box | undefined {
  const { position, isOutOfFlow } = box.style;
  let around = box.parent;
  if (!isOutOfFlow) return around;
  const holds = ({ style, isFragmented }: Box): boolean =>
    !box.isTopLayer &&
    ((style.holdsFixed && !isFragmented) || (position === "absolute" && style.position !== "static"));
  while (around?.parent && !holds(around)) around = around.parent;
  return around;
}

/** The box that the percentages of a box in the flow refer to. */
export function blockAround(box: Box): Box {
  let around = box.parent ?? box;
  while (
    around.parent &&
    (around.isAnonymous || around.isFragmented || /^table-(row|.*group)$/.test(around.style.display))
  )
    around = around.parent;
  return around;
}

function insetsOf(box: Box, width: number, height: number | undefined): Sides<number | undefined> {
  return sides((side) => pixelsOf(box.style.inset[side], side === "left" || side === "right" ? width : height));
}

export function relativeOffset(box: Box): Point {
  const around = blockAround(box);
  const { top, right, bottom, left } = insetsOf(
    box,
    box.area?.width ?? around.contentBox.width,
    box.area?.height ?? around.arranged?.space.percentBase,
  );
  const x = right !== undefined && (left === undefined || around.style.rtl) ? -right : (left ?? 0);
  return { x, y: top ?? -(bottom ?? 0) };
}

/** `own` is the box, `limit` what it may not leave, and `port` what it sticks to, all in one space. */
export function stickyOffset(box: Box, own: Rect, limit: Rect, port: Rect): Point {
  const insets = insetsOf(box, port.width, port.height);
  const room = inset(
    limit,
    sides((side) => (box.style.margin[side] === "auto" ? 0 : box.margin[side])),
  );
  const along = (
    at: "x" | "y",
    size: "width" | "height",
    start: number | undefined,
    end: number | undefined,
  ): number => {
    const beyond = (rect: Rect): number => rect[at] + rect[size] - own[at] - own[size];
    const back = end === undefined ? 0 : Math.min(0, Math.max(beyond(port) - end, room[at] - own[at]));
    return (
      back + (start === undefined ? 0 : Math.max(0, Math.min(port[at] + start - own[at] - back, beyond(room) - back)))
    );
  };
  return { x: along("x", "width", insets.left, insets.right), y: along("y", "height", insets.top, insets.bottom) };
}

/** The room that a box has along one axis, and how much of what is left over goes before it. */
interface Span {
  start: number;
  size: number;
  share: number;
  /** Both insets are set. */
  isPinned: boolean;
}

const shareOf = (keyword: string): number =>
  /center|around|evenly/.test(keyword) ? 0.5 : /end|right/.test(keyword) ? 1 : 0;

/** How a box without insets is aligned in a flex or grid container. */
function staticShares(box: Box, parent: Box): Point {
  const mirrored = (share: number): number => (parent.style.rtl ? 1 - share : share);
  const across = shareOf(selfAlignment(box, "align"));
  if (parent.format.name === "grid") return { x: mirrored(shareOf(selfAlignment(box, "justify"))), y: across };
  const justify = parent.style.get("justify-content");
  const isReversed = parent.style.get("flex-direction").endsWith("reverse") && justify !== "start" && justify !== "end";
  const along = isReversed ? 1 - shareOf(justify) : shareOf(justify);
  const crossed = parent.style.get("flex-wrap") === "wrap-reverse" ? 1 - across : across;
  return isColumn(parent) ? { x: mirrored(crossed), y: along } : { x: mirrored(along), y: crossed };
}

function spanOf(
  from: number,
  size: number,
  before: number | undefined,
  after: number | undefined,
  anchor: number,
  share: number,
): Span {
  const [start, end] = [from + (before ?? 0), from + size - (after ?? 0)];
  if (before !== undefined || after !== undefined) {
    return {
      start,
      size: end - start,
      share: Number(before === undefined),
      isPinned: before !== undefined && after !== undefined,
    };
  }
  const reach = Math.min(anchor - start, end - anchor);
  const own = share === 0 ? end - anchor : share === 1 ? anchor - start : 2 * reach;
  return { start: anchor - own * share, size: own, share, isPinned: false };
}

function pinnedShare(before: Size, after: Size, alignment: string, otherwise: number): number {
  if (before === "auto" || after === "auto") return before !== "auto" ? 0 : after === "auto" ? 0.5 : 1;
  return /^(auto|normal|stretch)$/.test(alignment) ? otherwise : shareOf(alignment);
}

/** The container's padding box, narrowed to the numbered grid lines that the box names. */
function gridAreaOf(box: Box, container: Box): Rect {
  const area = container.paddingBox;
  for (const [axis, at, size] of [
    ["column", "x", "width"],
    ["row", "y", "height"],
  ] as const) {
    const tracks = container.tracks?.[axis] ?? [];
    const [first, last] = ["start", "end"]
      .map((edge) => Number(box.style.get(`grid-${axis}-${edge}`)))
      .map((line) => (line < 0 ? tracks.length + 2 + line : line));
    const origin = container.contentBox[at];
    const start = tracks[first - 1] ? origin + tracks[first - 1].start : area[at];
    area[size] = (tracks[last - 2] ? origin + tracks[last - 2].end : area[at] + area[size]) - start;
    area[at] = start;
  }
  return area;
}

/** Sizes and places an absolute or fixed box. `parentAt` is its parent's corner, from that of its containing block. */
export function placeOutOfFlow(box: Box, container: Box, parentAt: Point): void {
  const { style } = box;
  const parent = box.parent!;
  const area = gridAreaOf(box, container);
  const insets = insetsOf(box, area.width, area.height);
  const shares = parent.hasItems ? staticShares(box, parent) : { x: Number(parent.style.rtl), y: 0 };
  const place = parent.hasItems && parent === container && parent.format.name === "grid" ? area : parent.contentBox;
  const anchor = parent.hasItems
    ? { x: place.x + place.width * shares.x, y: place.y + place.height * shares.y }
    : { x: box.staticX, y: box.staticY + parent.contentShift };
  const across = spanOf(
    area.x,
    area.width,
    insets.left,
    insets.right,
    box.isTopLayer ? 0 : parentAt.x + anchor.x,
    shares.x,
  );
  const down = spanOf(
    area.y,
    area.height,
    insets.top,
    insets.bottom,
    box.isTopLayer ? 0 : parentAt.y + anchor.y,
    shares.y,
  );

  resolveEdges(box, area.width);
  const ratio = ratioOf(box);
  const keepsSize =
    box.format.name === "table" ||
    (box.natural !== undefined &&
      style.display !== "inline-block" &&
      !/^(input|select|textarea)$/.test(box.owner.localName));
  const stretches = (span: Span, alignment: string): boolean =>
    span.isPinned && !keepsSize && /^(auto|normal|stretch)$/.test(style.get(alignment));
  const fills = stretches(across, "justify-self");
  const { min, max } = heightLimits(box, area.height);
  const fillsHeight =
    stretches(down, "align-self") && style.height === "auto" && !(ratio && (fills || style.width !== "auto"));
  const height = fillsHeight ? clamp(down.size - box.margin.top - box.margin.bottom, min, max) : undefined;
  const available =
    ratio && height !== undefined ? widthByRatio(box, height, ratio) : across.size - box.margin.left - box.margin.right;
  layOut(box, usedWidth(box, area, available, fills || Boolean(ratio && fillsHeight)), area, { height });

  const [spareWidth, spareHeight] = [across.size - box.outerWidth, down.size - box.outerHeight];
  const start = Number(container.style.rtl);
  if (across.isPinned)
    across.share = pinnedShare(style.margin.left, style.margin.right, style.get("justify-self"), start);
  if (spareWidth < 0 && across.isPinned && style.margin.left === "auto" && style.margin.right === "auto")
    across.share = start;
  if (down.isPinned) down.share = pinnedShare(style.margin.top, style.margin.bottom, style.get("align-self"), 0);
  box.x = across.start + box.margin.left + spareWidth * across.share;
  box.y = down.start + box.margin.top + spareHeight * down.share;
}
