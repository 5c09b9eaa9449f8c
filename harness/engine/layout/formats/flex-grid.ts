// Flex and grid. Taffy gets one container at a time, and asks back for the size of what is in each item.

import type { AvailableSpace, DetailedGridInfo, MeasureFunction, TaffyTree } from "taffy-layout/wasm";
import { sides, sizeOf } from "../boxes/box-style.js";
import { largest, sum, type Box, type Format, type Rect, type Space, type Widths } from "../boxes/box.js";
import {
  automaticWidth,
  baselineIn,
  containerOf,
  contentHeight,
  contributionOf,
  heightFrom,
  layOut,
  ratioOf,
  resolveEdges,
  UNKNOWN,
  widthByRatio,
  type Container,
} from "../boxes/sizing.js";
import { taffy, taffyStyle, type TaffyStyle } from "./taffy.js";
import { withSizedColumns } from "./grid-syntax.js";
import { containerStyle, fillsWidth, gapOf, isColumn, isPercentage, itemStyle, selfAlignment } from "./item-styles.js";

function measurer(items: Box[], container: Container): MeasureFunction {
  return (known, available, _node, index: number, style) => {
    style.free();
    const item = items[index];
    const ratio = ratioOf(item);
    const room =
      typeof available.width === "number"
        ? available.width + item.frameWidth
        : available.width === "min-content"
          ? 0
          : Infinity;
    const isSettled =
      known.width !== undefined || (typeof available.width === "number" && typeof item.style.width !== "string");
    const isCompressed = room === 0 && item.natural && typeof item.style.width === "function";
    let width = room;
    if (isCompressed) width = item.frameWidth;
    else if (!isSettled && ratio && known.height !== undefined) width = widthByRatio(item, known.height, ratio);
    else if (!isSettled)
      width = automaticWidth(
        item,
        container,
        room,
        typeof available.width === "number" && item.parent!.format.name === "grid" && fillsWidth(item),
      );
    if (width === Infinity) width = container.width ?? 0;
    const needsHeight =
      known.height === undefined &&
      container.width !== undefined &&
      (typeof available.width === "number" || isColumn(item.parent!));
    return { width: Math.max(0, width - item.frameWidth), height: needsHeight ? contentHeight(item, width) : 0 };
  };
}

/** A tree is busy while its items are measured, so each level of nesting needs its own. */
const idleTrees: TaffyTree[] = [];

function withTree<T>(use: (tree: TaffyTree) => T): T {
  const tree = idleTrees.pop() ?? new (taffy().TaffyTree)();
  tree.disableRounding();
  const result = use(tree);
  tree.clear();
  idleTrees.push(tree);
  return result;
}

/** Taffy counts in 32 bits. Chromium's grid of 1/64 pixel hides the noise. */
const snapped = (value: number): number => Math.round(value * 64) / 64;

function areaOf({ rows, columns, items }: DetailedGridInfo, index: number): Rect {
  const { rowStart, rowEnd, columnStart, columnEnd } = items[index];
  const [first, last] = [columns.positions[columnStart - 1], columns.positions[columnEnd - 2]];
  const [x, y] = [Math.min(first.start, last.start), rows.positions[rowStart - 1].start];
  return { x, y, width: Math.max(first.end, last.end) - x, height: rows.positions[rowEnd - 2].end - y };
}

interface Solution {
  tracks: Box["tracks"];
  width: number;
  height: number;
  places: (Rect & { margin: Box["margin"]; area?: Rect })[];
}

/** What an earlier pass has found out about each item. */
interface Known {
  areas?: (Rect | undefined)[];
  lifts?: number[];
}

/** Taffy knows percentages, but no `calc()` of them. */
const mixesUnits = ({ style }: Box): boolean =>
  [
    style.width,
    style.height,
    style.minWidth,
    style.minHeight,
    style.maxWidth,
    style.maxHeight,
    ...Object.values(style.margin),
    ...Object.values(style.padding),
  ].some((size) => typeof size === "function" && !isPercentage(size));

function solve(
  box: Box,
  items: Box[],
  container: Container,
  own: TaffyStyle,
  available: AvailableSpace,
  known: Known = {},
): Solution {
  return withTree((tree) => {
    const leaves = items.map((item, index) => {
      const area = known.areas?.[index];
      resolveEdges(item, (area ?? container).width);
      item.margin.top += known.lifts?.[index] ?? 0;
      return tree.newLeafWithContext(
        taffyStyle(itemStyle(item, area ?? (box.format.name === "grid" ? UNKNOWN : container))),
        index,
      );
    });
    // Without a child Taffy would take the container for a leaf, and ignore its tracks.
    const children = leaves.length ? leaves : [tree.newLeaf(taffyStyle({ display: taffy().Display.None }))];
    const root = tree.newWithChildren(taffyStyle({ ...containerStyle(box, container), ...own }), children);
    // Taffy would swallow an error of ours, and go on with a size of 0.
    const measure = measurer(items, container);
    let failure: { error: unknown } | undefined;
    tree.computeLayoutWithMeasure(root, { width: available, height: "max-content" }, (...question) => {
      try {
        return measure(...question);
      } catch (error) {
        failure ??= { error };
        return { width: 0, height: 0 };
      }
    });
    if (failure) throw failure.error;

    const read = (node: bigint): Solution["places"][number] => {
      const layout = tree.getLayout(node);
      const margins = {
        top: layout.marginTop,
        right: layout.marginRight,
        bottom: layout.marginBottom,
        left: layout.marginLeft,
      };
      const place = {
        x: snapped(layout.x),
        y: snapped(layout.y),
        width: snapped(layout.width),
        height: snapped(layout.height),
        margin: sides((side) => snapped(margins[side])),
      };
      layout.free();
      return place;
    };
    const places = leaves.map(read);
    const grid = box.format.name === "grid" ? tree.detailedLayoutInfo(root) : null;
    if (grid) for (const [index, place] of places.entries()) place.area = areaOf(grid, index);
    return {
      ...read(root),
      places,
      tracks: grid ? { row: grid.rows.positions, column: grid.columns.positions } : undefined,
    };
  });
}

/** Whether percentages inside an item may refer to the height that it was given. */
function hasDefiniteHeight(item: Box, box: Box, space: Space): boolean {
  if (ratioOf(item) || heightFrom(item, item.style.height, item.area?.height ?? space.percentBase) !== undefined)
    return true;
  if (isColumn(box)) return space.percentBase !== undefined || item.style.get("flex-basis").endsWith("px");
  return /^(normal|stretch)$/.test(selfAlignment(item, "align"));
}

function placeItems(box: Box, items: Box[], { places }: Solution, space: Space): void {
  for (const [index, item] of items.entries()) {
    const { x, y, width, height, margin, area } = places[index];
    item.area = area && { ...area, x: area.x + box.contentX, y: area.y + box.contentY };
    const container = area ?? containerOf(space);
    resolveEdges(item, container.width);
    layOut(item, width, container, { height, isIndefinite: !hasDefiniteHeight(item, box, space) });
    // Taffy lets an `auto` margin go below 0 when the item overflows.
    const excess = sides((side) => (item.style.margin[side] === "auto" ? Math.min(0, margin[side]) : 0));
    item.margin = sides((side) => margin[side] - excess[side]);
    item.x = box.contentX + x + (box.style.rtl ? excess.right : -excess.left);
    item.y = box.contentY + y - excess.top;
  }
}

/** How far each item must go down for the baselines of its row to meet. Undefined if none must. */
function baselineOffsets(box: Box, items: Box[]): number[] | undefined {
  const aligned = isColumn(box) ? [] : items.filter((item) => selfAlignment(item, "align").endsWith("baseline"));
  if (aligned.length < 2) return undefined;
  const rowOf = (item: Box): number => Math.round(item.y - item.margin.top);
  const baselineOf = (item: Box): number => baselineIn(item, "firstBaseline") ?? item.y + item.height;
  const lowest = new Map<number, number>();
  for (const item of aligned) lowest.set(rowOf(item), Math.max(lowest.get(rowOf(item)) ?? -Infinity, baselineOf(item)));
  return items.map((item) => (aligned.includes(item) ? lowest.get(rowOf(item))! - baselineOf(item) : 0));
}

/** The item whose baseline is its container's. In a grid it is in the first row, wherever it is in the tree. */
function baselineItemOf(box: Box, items: Box[]): Box | undefined {
  const top = items.reduce((least, { area }) => Math.min(least, area?.y ?? Infinity), Infinity);
  const row = items.filter(({ area }) => !area || area.y === top);
  return row.find((item) => !isColumn(box) && selfAlignment(item, "align").endsWith("baseline")) ?? row[0];
}

/** With no room to share out, Chromium packs a reversed line at its own start, and Taffy at the left or top. */
function overflowsBackwards(box: Box, { places, width, height }: Solution): boolean {
  const { style } = box;
  return (
    box.format.name === "flex" &&
    style.get("justify-content") === "space-between" &&
    style.get("flex-direction").endsWith("reverse") &&
    places.some((place) =>
      isColumn(box)
        ? place.y + place.height + place.margin.bottom > height + 0.1
        : place.x + place.width + place.margin.right > width + 0.1,
    )
  );
}

function arrange(box: Box, space: Space): number {
  const items = box.inFlow;
  const own: TaffyStyle = {
    size: { width: space.width, height: space.height ?? "auto" },
    minSize: { width: "auto", height: space.height === undefined && space.minHeight > 0 ? space.minHeight : "auto" },
    maxSize: {
      width: "auto",
      height: space.height === undefined && space.maxHeight < Infinity ? space.maxHeight : "auto",
    },
  };
  const solveWith = (known: Known): Solution => solve(box, items, containerOf(space), own, space.width, known);
  let solution = solveWith({});
  if (overflowsBackwards(box, solution)) {
    own.justifyContent = taffy().JustifyContent.FlexStart;
    solution = solveWith({});
  }
  const areas =
    box.format.name === "grid" && items.some(mixesUnits) ? solution.places.map(({ area }) => area) : undefined;
  if (areas) {
    Object.assign(own, withSizedColumns(box.style, solution.tracks!.column));
    solution = solveWith({ areas });
  }
  placeItems(box, items, solution, space);
  const lifts = baselineOffsets(box, items);
  if (lifts) placeItems(box, items, (solution = solveWith({ areas, lifts })), space);
  const leader = baselineItemOf(box, items);
  box.firstBaseline = box.lastBaseline = leader && (baselineIn(leader, "firstBaseline") ?? leader.y + leader.height);
  box.tracks = solution.tracks;
  return solution.height;
}

/** An item that cannot grow or shrink from its basis asks for just that. */
function rowContributionOf(item: Box): Widths {
  const { min, max } = contributionOf(item);
  const basis = sizeOf(item.style.get("flex-basis"));
  if (typeof basis !== "number") return { min, max };
  const base = contributionOf(item, basis).max;
  const floor =
    item.scrolls || item.style.minWidth !== "auto" ? 0 : Math.min(min, contributionOf(item, "min-content").min);
  const settled = (width: number): number =>
    Number(item.style.get(base > width ? "flex-shrink" : "flex-grow")) ? width : Math.max(base, floor);
  return { min: settled(min), max: settled(max) };
}

function flexWidths(box: Box): Widths {
  const parts = box.inFlow.map((item) => (isColumn(box) ? contributionOf(item) : rowContributionOf(item)));
  const [mins, maxes] = [parts.map(({ min }) => min), parts.map(({ max }) => max)];
  if (isColumn(box)) return { min: largest(mins), max: largest(maxes) };
  const gaps = gapOf(box, "column", 0) * Math.max(0, parts.length - 1);
  const min =
    box.style.get("flex-wrap") === "nowrap"
      ? sum(mins) + gaps
      : largest(box.inFlow.map((item) => contributionOf(item).min));
  return { min, max: Math.max(min, sum(maxes) + gaps) };
}

function gridWidths(box: Box): Widths {
  // Measuring changes the items' edges, so the last arrangement no longer holds.
  box.arranged = undefined;
  const widthAt = (available: AvailableSpace): number => solve(box, box.inFlow, UNKNOWN, {}, available).width;
  return { min: widthAt("min-content"), max: widthAt("max-content") };
}

export const flex: Format = { name: "flex", widths: flexWidths, arrange };
export const grid: Format = { name: "grid", widths: gridWidths, arrange };
