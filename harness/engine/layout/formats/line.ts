// One line: where its items go, sideways and up and down.

import { lengthOf } from "../boxes/box-style.js";
import type { Box, Fragment, LineBox } from "../boxes/box.js";
import { isContent, type Item } from "./inline-items.js";

/** What stands on a line, measured from its own baseline. */
interface Extent {
  above: number;
  below: number;
}

function extentOf(box: Box): Extent {
  if (box.kind !== "atom") return { above: box.font.baseline, below: box.font.lineHeight - box.font.baseline };
  const isInlineBlock = box.format.name === "blocks";
  const own = isInlineBlock
    ? box.scrolls && box.node?.nodeName !== "BUTTON"
      ? undefined
      : box.lastBaseline
    : box.firstBaseline;
  const ofEmptyButton = box.node?.nodeName === "BUTTON" ? box.height - box.frameHeight + box.contentY : undefined;
  const baseline = own === undefined ? ofEmptyButton : own + box.contentShift;
  const above = baseline === undefined ? box.outerHeight : box.margin.top + baseline;
  return { above, below: box.outerHeight - above };
}

/** How far `vertical-align` moves a box's baseline below its parent's. */
function baselineShiftOf(box: Box, { above, below }: Extent): number {
  const { font } = box.parent!;
  const alignment = box.style.get("vertical-align");
  switch (alignment) {
    case "middle":
      return (above - below - font.xHeight) / 2;
    case "text-top":
      return above - font.ascent;
    case "text-bottom":
      return font.descent - below;
    case "sub":
      return font.size / 5 + 1;
    case "super":
      return -font.size / 3 - 1;
    default:
      return -lengthOf(alignment, box.font.lineHeight);
  }
}

/** The boxes that share a baseline: the line's own, or those in a box that is aligned to its top or bottom. */
interface Group extends Extent {
  edge: string;
}

interface LineMetrics {
  height: number;
  /** From the top of the line to the baseline of a box on it. */
  baselineOf(box: Box): number;
}

export function measureLine(lines: Box, items: Item[]): LineMetrics {
  const main: Group = { ...extentOf(lines), edge: "" };
  const groups = [main];
  const places = new Map<Box, { group: Group; drop: number }>([[lines, { group: main, drop: 0 }]]);

  function placeOf(box: Box): { group: Group; drop: number } {
    if (box.kind === "text" || box.kind === "break") return placeOf(box.parent!);
    const known = places.get(box);
    if (known) return known;
    const extent = extentOf(box);
    const edge = box.style.get("vertical-align");
    const parent = placeOf(box.parent!);
    const place = { group: parent.group, drop: 0 };
    if (edge === "top" || edge === "bottom") groups.push((place.group = { ...extent, edge }));
    else place.drop = parent.drop + baselineShiftOf(box, extent);
    place.group.above = Math.max(place.group.above, extent.above - place.drop);
    place.group.below = Math.max(place.group.below, extent.below + place.drop);
    places.set(box, place);
    return place;
  }

  if (!items.some(isContent)) return { height: 0, baselineOf: () => 0 };
  for (const { kind, box } of items) if (kind !== "float" && kind !== "placeholder") placeOf(box);
  for (const { above, below, edge } of groups) {
    const excess = above + below - main.above - main.below;
    if (excess > 0) main[edge === "top" ? "below" : "above"] += excess;
  }
  const height = main.above + main.below;
  return {
    height,
    baselineOf(box) {
      const { group, drop } = placeOf(box);
      return drop + (group.edge === "bottom" ? height - group.below : group.above);
    },
  };
}

/** Gives each item of a line its place, from `left` on. With `mirror`, the line runs leftwards from there. */
export function placeLine(
  lines: Box,
  items: Item[],
  metrics: LineMetrics,
  left: number,
  top: number,
  mirror?: number,
): LineBox {
  const fragments = new Map<Box, Fragment>();
  const line: LineBox = {
    x: left,
    y: top,
    width: 0,
    height: metrics.height,
    pieces: [],
    isMirrored: mirror !== undefined,
  };
  let x = left;

  function extend(box: Box, from: number, to: number, item: Item): void {
    if (box === lines) return;
    let fragment = fragments.get(box);
    if (!fragment) {
      const { ascent, descent } = box.font;
      const [y, height] = metrics.height
        ? [metrics.baselineOf(box) - ascent - box.contentY, ascent + descent + box.frameHeight]
        : [0, 0];
      fragment = { x: from, y: top + y, width: 0, height, start: item.start, end: item.end, line };
      fragments.set(box, fragment);
      box.fragments.push(fragment);
    }
    fragment.width = to - fragment.x;
    fragment.end = item.end;
  }

  for (const item of items) {
    const { kind, box, width } = item;
    if (kind === "float") continue;
    if (kind === "placeholder") {
      const isInline = box.style.computed.wasInline;
      box.staticX = isInline ? (mirror === undefined ? x : mirror - x) : mirror === undefined ? 0 : lines.width;
      box.staticY = top + (isInline || !items.slice(0, items.indexOf(item)).some(isContent) ? 0 : metrics.height);
      continue;
    }
    if (kind === "atom") {
      box.x = (mirror === undefined ? x : mirror - x - width) + box.margin.left;
      box.y = top + metrics.baselineOf(box) - extentOf(box).above + box.margin.top;
    } else
      extend(
        box,
        x + (kind === "open" ? box.margin.left : 0),
        x + width - (kind === "close" ? box.margin.right : 0),
        item,
      );
    for (let around = box.parent!; around !== lines; around = around.parent!) extend(around, x, x + width, item);
    if (kind !== "open" && kind !== "close")
      line.pieces.push({ kind, box, x, width, start: item.start, end: item.end });
    x += width;
  }
  line.width = x - left;
  if (mirror !== undefined)
    for (const part of [line, ...line.pieces, ...fragments.values()]) part.x = mirror - part.x - part.width;
  return line;
}
