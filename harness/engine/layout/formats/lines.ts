// Text and inline boxes, broken into lines that flow around floats.

import { editingHostOf } from "../../tree/elements.js";
import { lengthOf, physicalSide } from "../boxes/box-style.js";
import { sum, type Box, type Format, type Space } from "../boxes/box.js";
import { Floats } from "../boxes/floats.js";
import { contributionOf, layOutShrunk, resolveEdges } from "../boxes/sizing.js";
import { clearedSide } from "./blocks.js";
import { isContent, itemsOf, splitLongWords, type Item } from "./inline-items.js";
import { measureLine, placeLine } from "./line.js";

/** Rounding must not wrap a line that was measured to fit exactly. */
const SLACK = 0.02;

function edgeWidth({ kind, box }: Item, base: number): number {
  resolveEdges(box, base);
  return kind === "open" ? box.margin.left + box.contentX : box.margin.right + box.padding.right + box.border.right;
}

const isEdge = ({ kind }: Item): boolean => kind === "open" || kind === "close";

const isSpace = ({ kind }: Item): boolean => kind === "gap" || kind === "space";
const isSolid = ({ kind }: Item): boolean => kind === "word" || kind === "atom";
const widthOf = (items: Item[]): number => sum(items.map(({ width }) => width));

/** The room that items need on a line, where spaces at the end need none. */
function widthToFit(items: Item[]): number {
  const last = items.findLastIndex(isSolid);
  return widthOf(items.filter((item, index) => index < last || !isSpace(item)));
}

function withoutTrailingGaps(items: Item[]): Item[] {
  const last = items.findLastIndex((item) => isSolid(item) || item.kind === "space");
  return items.filter(({ kind }, index) => kind !== "gap" || index < last);
}

/** The end of the run of items from `start` that a line cannot break. */
function endOfRun(items: Item[], start: number): number {
  let end = start + 1;
  if (items[start].kind === "float") return end;
  while (
    end < items.length &&
    !items[end].breaksBefore &&
    items[end].kind !== "float" &&
    items[end - 1].kind !== "newline"
  )
    end++;
  while (items[end]?.kind === "close") end++;
  return end;
}

function widest(box: Box, which: "min" | "max"): number {
  const items = which === "min" ? splitLongWords(itemsOf(box), 0, true) : itemsOf(box);
  let [most, gap, floated] = [0, 0, 0];
  let line = lengthOf(box.style.get("text-indent"), 0);
  for (const item of items) {
    const { kind } = item;
    if (kind === "newline" || (which === "min" && item.breaksBefore)) line = gap = 0;
    if (kind === "gap" || (kind === "space" && which === "min")) gap += item.width;
    else if (kind === "float") {
      const keepsRow = which === "max" && item.box.style.get("clear") === "none";
      floated = (keepsRow ? floated : 0) + contributionOf(item.box)[which];
    } else if (isEdge(item)) line += edgeWidth(item, 0);
    else if (isSolid(item) || kind === "space") {
      line += gap + (kind === "atom" ? contributionOf(item.box)[which] : item.width);
      gap = 0;
    }
    most = which === "max" ? Math.max(most, line + floated) : Math.max(most, line, floated);
  }
  return most;
}

function sizedItems(box: Box, space: Space): Item[] {
  const container = { width: space.width, height: space.percentBase };
  const clear = (parent: Box): void => {
    for (const child of parent.children) {
      child.fragments = [];
      if (child.kind === "inline") clear(child);
    }
  };
  clear(box);
  for (const item of itemsOf(box)) {
    if (item.kind === "atom" || item.kind === "float") layOutShrunk(item.box, container);
    if (item.kind === "atom") item.width = item.box.outerWidth;
    if (isEdge(item)) item.width = edgeWidth(item, space.width);
  }
  return splitLongWords(itemsOf(box), space.width, false);
}

function placeFloat(float: Box, floats: Floats, top: number, width: number): void {
  const size = { width: float.outerWidth, height: float.outerHeight };
  const corner = floats.place(float.style.float!, size, Math.max(top, floats.bottom(clearedSide(float))), 0, width);
  float.x = corner.x + float.margin.left;
  float.y = corner.y + float.margin.top;
}

function alignmentOf({ style }: Box): number {
  const alignment = style.get("text-align");
  if (alignment.endsWith("center")) return 0.5;
  return Number(physicalSide(alignment, style.rtl) === (style.rtl ? "left" : "right"));
}

function arrange(box: Box, space: Space): number {
  const items = sizedItems(box, space);
  const floats = space.floats ?? new Floats();
  const { lineHeight } = box.font;
  const mostLines = Number(box.parent?.style.get("-webkit-line-clamp")) || Infinity;
  let indent = box.parent?.inFlow[0] === box ? lengthOf(box.style.get("text-indent"), space.width) : 0;
  let [top, count, shownHeight] = [0, 0, 0];
  box.width = space.width;
  box.lines = [];

  for (let at = 0; at < items.length; indent = 0) {
    const line: Item[] = [];
    const waiting: Box[] = [];
    let band = floats.band(top, lineHeight, 0, space.width);
    let [used, isStarted, isEnded] = [indent, false, false];
    while (at < items.length && !isEnded) {
      const run = items.slice(at, endOfRun(items, at));
      const [first] = run;
      const room = band.right - band.left + SLACK;
      if (first.needsOwnLine && isStarted) break;
      if (first.kind === "float") {
        const fits = !isStarted || indent + widthToFit(line) + first.box.outerWidth <= room;
        if (fits && !waiting.length) placeFloat(first.box, floats, top, space.width);
        else waiting.push(first.box);
        band = floats.band(top, lineHeight, 0, space.width);
      } else if (used + widthToFit(run) > room && run.some((item) => item.width > 0 && !isSpace(item))) {
        if (isStarted && first.breaksBefore) break;
        if (!isStarted) ({ top, ...band } = floats.fit(top, used + widthToFit(run), lineHeight, 0, space.width));
      }
      line.push(...run);
      at += run.length;
      used += widthOf(run);
      isStarted ||= run.some(isContent);
      isEnded = run.some(({ kind }) => kind === "newline");
    }

    const wraps = !isEnded && at < items.length;
    // In editable content the space at which a line wraps stays, with no width, for the caret to stand after it.
    const solid = withoutTrailingGaps(line);
    const keepsGap = wraps && solid.length < line.length && editingHostOf(box.owner);
    const shown = keepsGap ? line.map((item) => (solid.includes(item) ? item : { ...item, width: 0 })) : solid;
    const metrics = measureLine(box, shown);
    const room = Math.max(0, band.right - band.left - indent - (wraps ? widthToFit : widthOf)(shown));
    const placed = placeLine(
      box,
      shown,
      metrics,
      band.left + indent + room * alignmentOf(box),
      top,
      box.style.rtl ? band.left + band.right : undefined,
    );
    if (isStarted) box.lines.push(placed);
    if (isStarted && ++count <= mostLines) {
      box.lastBaseline = top + metrics.baselineOf(box);
      box.firstBaseline ??= box.lastBaseline;
      shownHeight = top + metrics.height;
    }
    top += metrics.height;
    for (const float of waiting) placeFloat(float, floats, top, space.width);
  }
  return shownHeight;
}

export const lines: Format = {
  name: "lines",
  widths: (box) => ({ min: widest(box, "min"), max: widest(box, "max") }),
  arrange,
};
