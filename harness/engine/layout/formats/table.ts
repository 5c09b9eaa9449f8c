import type { Point } from "../../state/geometry.js";
import { pixelsOf } from "../boxes/box-style.js";
import { largest, sum, type Box, type Format, type Rect, type Space } from "../boxes/box.js";
import {
  baselineIn,
  containerOf,
  contentHeight,
  contributionOf,
  heightFrom,
  layOut,
  resolveEdges,
  UNKNOWN,
} from "../boxes/sizing.js";
import { columnWidths, gridOf, isCaption, isColumnBox, spanOf, type Cell, type TableGrid } from "./table-grid.js";
import { stretchedRows } from "./table-heights.js";

/** Where each track starts, and at the end where one more would. */
function startsOf(sizes: number[], gap: number): number[] {
  const starts = [0];
  for (const size of sizes) starts.push(starts.at(-1)! + size + gap);
  return starts;
}

function grow(heights: number[], from: number, count: number, needed: number): void {
  const total = sum(heights.slice(from, from + count));
  if (needed <= total) return;
  for (let row = from; row < from + count; row++)
    heights[row] += (needed - total) * (total ? heights[row] / total : 1 / count);
}

/** How far the content of each cell that is aligned by its baseline goes down, to meet the others of its row. */
function baselineDrops({ cells }: TableGrid, widthOf: (cell: Cell) => number): Map<Cell, number> {
  const baselines = new Map<Cell, number>();
  const lowest: number[] = [];
  for (const cell of cells) {
    const { box, row } = cell;
    if (/^(top|middle|bottom)$/.test(box.style.get("vertical-align")) || !box.inFlow.length) continue;
    resolveEdges(box);
    layOut(box, widthOf(cell), UNKNOWN);
    const baseline = box.firstBaseline ?? box.contentY + box.arranged!.height;
    baselines.set(cell, baseline);
    lowest[row] = Math.max(lowest[row] ?? 0, baseline);
  }
  return new Map(Array.from(baselines, ([cell, baseline]) => [cell, lowest[cell.row] - baseline]));
}

function rowHeights(
  { rows, cells, spacing }: TableGrid,
  widthOf: (cell: Cell) => number,
  drops: Map<Cell, number>,
): number[] {
  const heights = rows.map((row) => pixelsOf(row.style.height, undefined) ?? 0);
  for (const cell of cells.toSorted((a, b) => a.rows - b.rows)) {
    const { box } = cell;
    resolveEdges(box);
    const needed = Math.max(
      contentHeight(box, widthOf(cell)) + box.frameHeight + (drops.get(cell) ?? 0),
      heightFrom(box, box.style.height, undefined) ?? 0,
    );
    grow(heights, cell.row, cell.rows, needed - spacing.y * (cell.rows - 1));
  }
  return heights;
}

function placeCaptions(table: Box, side: string, top: number, space: Space): number {
  let y = top;
  for (const caption of table.inFlow.filter((child) => isCaption(child) && child.style.get("caption-side") === side)) {
    resolveEdges(caption, space.width);
    layOut(caption, space.width + table.frameWidth - caption.margin.left - caption.margin.right, containerOf(space));
    caption.x = caption.margin.left;
    caption.y = y + caption.margin.top;
    y += caption.outerHeight;
  }
  return y - top;
}

function placeColumns(table: Box, lefts: number[], gap: number, cells: Rect): void {
  let index = 0;
  const place = (column: Box, origin: Point): void => {
    const left = lefts[index] ?? 0;
    for (const inner of column.children) place(inner, { x: cells.x + left, y: cells.y });
    if (!column.children.length) index += spanOf(column, "span");
    Object.assign(column, {
      x: cells.x + left - origin.x,
      y: cells.y - origin.y,
      width: Math.max(0, (lefts[index] ?? 0) - left - gap),
      height: cells.height,
    });
  };
  for (const column of table.inFlow.filter(isColumnBox)) place(column, { x: 0, y: 0 });
}

const SHARE_ABOVE: Record<string, number | undefined> = { middle: 0.5, bottom: 1 };

function arrange(table: Box, space: Space): number {
  const grid = gridOf(table);
  const { sections, rows, cells, columns } = grid;
  const spacing = columns.length ? grid.spacing : { x: 0, y: 0 };
  const lefts = startsOf(columnWidths(grid, space.width - spacing.x * (columns.length + 1)), spacing.x);
  const widthOf = (cell: Cell): number => lefts[cell.column + cell.columns] - lefts[cell.column] - spacing.x;
  const drops = baselineDrops(grid, widthOf);
  const gaps = rows.length ? spacing.y * (rows.length + 1) : 0;
  const heights = stretchedRows(grid, rowHeights(grid, widthOf, drops), (space.height ?? space.minHeight) - gaps);
  const tops = startsOf(heights, spacing.y);
  const above = placeCaptions(table, "top", 0, space);
  const width = Math.max(0, space.width - 2 * spacing.x);

  let index = 0;
  for (const section of sections) {
    const top = tops[index];
    for (const row of section.inFlow)
      Object.assign(row, { x: 0, y: tops[index] - top, width, height: heights[index++] });
    const height = Math.max(0, tops[index] - top - spacing.y);
    Object.assign(section, {
      x: table.contentX + spacing.x,
      y: above + table.contentY + (section.inFlow.length ? spacing.y : 0) + top,
      width,
      height,
    });
  }
  placeColumns(table, lefts, spacing.x, {
    x: table.contentX + spacing.x,
    y: above + table.contentY + spacing.y,
    width,
    height: Math.max(0, tops.at(-1)! - spacing.y),
  });
  for (const cell of cells) {
    const { box } = cell;
    const height = tops[cell.row + cell.rows] - tops[cell.row] - spacing.y;
    const room = height - contentHeight(box, widthOf(cell)) - box.frameHeight;
    layOut(box, widthOf(cell), containerOf(space), {
      height,
      isIndefinite: typeof box.style.height !== "number" && space.height === undefined,
    });
    box.contentShift = drops.get(cell) ?? room * (SHARE_ABOVE[box.style.get("vertical-align")] ?? 0);
    box.x = table.style.rtl ? width - lefts[cell.column] - box.width : lefts[cell.column];
    box.y = 0;
  }
  if (cells.length) table.firstBaseline = sections[0].y + (baselineIn(cells[0].box, "firstBaseline") ?? heights[0]);
  const body = above + Math.max(sum(heights) + gaps, space.height ?? 0);
  return body + placeCaptions(table, "bottom", body + table.frameHeight, space);
}

export const table: Format = {
  name: "table",

  widths(box) {
    const { columns, spacing } = gridOf(box);
    const gaps = columns.length ? spacing.x * (columns.length + 1) : 0;
    const captions = largest(
      box.inFlow.filter(isCaption).map((caption) => contributionOf(caption).min - box.frameWidth),
    );
    const percent = sum(columns.map((column) => column.percent));
    const rest = sum(columns.map((column) => (column.percent ? 0 : column.max)));
    const forPercentages = columns.map((column) =>
      column.percent ? (column.max * 100) / column.percent : (rest * 100) / Math.max(100 - percent, 0.01),
    );
    const max = largest([sum(columns.map((column) => column.max)), ...forPercentages]);
    return { min: Math.max(captions, sum(columns.map(({ min }) => min)) + gaps), max: Math.max(captions, max + gaps) };
  },

  arrange,
};
