// A table's cells in rows and columns, and how wide the columns are.

import { wordsOf } from "../../style/syntax/scan.js";
import { lengthOf, pixelsOf, sides } from "../boxes/box-style.js";
import { largest, NO_SIDES, sum, type Box } from "../boxes/box.js";
import { contentWidths, resolveEdges, widthFrom } from "../boxes/sizing.js";

export interface Cell {
  box: Box;
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export interface Column {
  min: number;
  max: number;
  /** A width in pixels was asked for. */
  isFixed: boolean;
  percent: number;
  /** The padding and border that a fixed layout adds to the percentage. */
  frame: number;
}

export interface TableGrid {
  sections: Box[];
  rows: Box[];
  cells: Cell[];
  columns: Column[];
  spacing: { x: number; y: number };
  isFixedLayout: boolean;
}

export const spanOf = (box: Box, name: string): number =>
  Math.min(1000, Math.max(1, parseInt((box.node as Element | undefined)?.getAttribute(name) ?? "") || 1));

export const isCaption = (box: Box): boolean => box.style.display === "table-caption";
export const isColumnBox = (box: Box): boolean => box.style.display.startsWith("table-column");

function cellsOf(sections: Box[]): Cell[] {
  const cells: Cell[] = [];
  let row = 0;
  for (const section of sections) {
    const takenUntil: number[] = [];
    const end = row + section.inFlow.length;
    for (const { inFlow } of section.inFlow) {
      let column = 0;
      for (const box of inFlow) {
        while (takenUntil[column] > row) column++;
        const cell = {
          box,
          row,
          column,
          rows: Math.min(spanOf(box, "rowspan"), end - row),
          columns: spanOf(box, "colspan"),
        };
        while (column < cell.column + cell.columns) takenUntil[column++] = row + cell.rows;
        cells.push(cell);
      }
      row++;
    }
  }
  return cells;
}

/** A column in which no cell starts takes no room, not even for spacing. */
function withoutEmptyColumns(cells: Cell[]): Cell[] {
  const starts = [...new Set(cells.map(({ column }) => column))];
  const before = (limit: number): number => starts.filter((start) => start < limit).length;
  if (cells.every(({ columns }) => columns === 1)) return cells;
  return cells.map((cell) => ({
    ...cell,
    column: before(cell.column),
    columns: before(cell.column + cell.columns) - before(cell.column),
  }));
}

/** Neighbours share the wider of their borders, half each. One width stands for a whole line of the table. */
function collapseBorders(table: Box, rows: Box[], cells: Cell[], count: number): void {
  const across = [table.style.border.top, ...rows.map(() => 0)];
  const down = [table.style.border.left, ...Array.from({ length: count }, () => 0)];
  const widen = (lines: number[], at: number, width: number): number => (lines[at] = Math.max(lines[at], width));
  widen(across, rows.length, table.style.border.bottom);
  widen(down, count, table.style.border.right);
  for (const [index, { style }] of rows.entries()) {
    widen(across, index, style.border.top);
    widen(across, index + 1, style.border.bottom);
  }
  for (const { box, row, column, rows, columns } of cells) {
    widen(across, row, box.style.border.top);
    widen(across, row + rows, box.style.border.bottom);
    widen(down, column, box.style.border.left);
    widen(down, column + columns, box.style.border.right);
  }
  const halves = (top: number, right: number, bottom: number, left: number): Box["border"] =>
    sides((side) => ({ top: across[top], right: down[right], bottom: across[bottom], left: down[left] })[side] / 2);
  for (const { box, row, column, rows, columns } of cells)
    box.border = halves(row, column + columns, row + rows, column);
  for (const row of rows) row.border = NO_SIDES;
  table.border = halves(0, count, rows.length, 0);
}

function widenColumns(columns: Column[], key: "min" | "max", needed: number): void {
  const missing = needed - sum(columns.map((column) => column[key]));
  const total = sum(columns.map(({ max }) => max));
  if (missing > 0)
    for (const column of columns) column[key] += missing * (total ? column.max / total : 1 / columns.length);
  for (const column of columns) column.max = Math.max(column.max, column.min);
}

function constrain(columns: Column[], box: Box, gaps: number, isFixedLayout: boolean): void {
  resolveEdges(box);
  const { width, minWidth, maxWidth } = box.style;
  const content = isFixedLayout ? { min: 0, max: 0 } : contentWidths(box);
  const asked = typeof width === "number" ? widthFrom(box, width, 0, 0) : undefined;
  const limited = (value: number): number =>
    Math.max(
      widthFrom(box, minWidth, undefined, 0) ?? 0,
      Math.min(value, widthFrom(box, maxWidth, undefined, 0) ?? Infinity),
    );
  const min = isFixedLayout ? (asked ?? 0) : limited(content.min + box.frameWidth);
  const [first] = columns;
  if (columns.length === 1 && asked !== undefined && !first.isFixed)
    Object.assign(first, { isFixed: true, max: first.min });
  const max =
    columns.length === 1 && first.isFixed && asked === undefined ? min : limited(asked ?? content.max + box.frameWidth);
  widenColumns(columns, "min", min - gaps);
  if (!isFixedLayout) widenColumns(columns, "max", max - gaps);
  for (const column of columns) {
    column.isFixed ||= isFixedLayout && asked !== undefined;
    if (typeof width !== "function") continue;
    column.percent = Math.max(column.percent, (pixelsOf(width, 100) ?? 0) / columns.length);
    if (isFixedLayout && !box.style.isBorderBox && columns.length === 1) column.frame = box.frameWidth;
  }
}

function build(table: Box): TableGrid {
  const rank = ({ style }: Box): number =>
    Number(style.display === "table-footer-group") - Number(style.display === "table-header-group");
  const sections = table.inFlow
    .filter((child) => !isCaption(child) && !isColumnBox(child))
    .sort((a, b) => rank(a) - rank(b));
  const rows = sections.flatMap((section) => section.inFlow);
  const isFixedLayout = table.style.get("table-layout") === "fixed" && table.style.width !== "auto";
  const cells =
    isFixedLayout || table.children.some(isColumnBox) ? cellsOf(sections) : withoutEmptyColumns(cellsOf(sections));
  const count = largest(cells.map((cell) => cell.column + cell.columns));
  const collapses = table.style.get("border-collapse") === "collapse";
  if (collapses) collapseBorders(table, rows, cells, count);
  else for (const { box } of cells) box.border = box.style.border;
  const [x, y = x] = collapses ? [0] : wordsOf(table.style.get("border-spacing")).map((word) => lengthOf(word, 0));

  const columns = Array.from({ length: count }, () => ({ min: 0, max: 0, isFixed: false, percent: 0, frame: 0 }));
  const declared = table.inFlow
    .filter(isColumnBox)
    .flatMap((group) => (group.children.length ? group.children : [group]));
  for (const [index, box] of declared
    .flatMap((col) => Array.from({ length: spanOf(col, "span") }, () => col))
    .entries()) {
    if (index < count) constrain([columns[index]], box, 0, isFixedLayout);
  }
  const deciding = isFixedLayout
    ? cells.filter(({ row, column }) => row === 0 && !columns[column].isFixed && !columns[column].percent)
    : cells;
  for (const cell of deciding.toSorted((a, b) => a.columns - b.columns)) {
    constrain(columns.slice(cell.column, cell.column + cell.columns), cell.box, x * (cell.columns - 1), isFixedLayout);
  }
  return { sections, rows, cells, columns, spacing: { x, y }, isFixedLayout };
}

const grids = new WeakMap<Box, TableGrid>();

/** With collapsed borders, this also sets the borders of the table and its cells. */
export const gridOf = (table: Box): TableGrid => grids.get(table) ?? grids.set(table, build(table)).get(table)!;

/** Columns grow in stages: to their minimum, their percentage, their fixed width, their content, and beyond. */
export function columnWidths({ columns, isFixedLayout }: TableGrid, total: number): number[] {
  const shareOf = (column: Column): number => Math.max(column.min, (column.percent * total) / 100 + column.frame);
  const stages = [
    shareOf,
    (column: Column) => (column.isFixed && !column.percent ? column.max : shareOf(column)),
    (column: Column) => (column.percent ? shareOf(column) : column.max),
  ];
  let widths = columns.map(({ min }) => min);
  for (const stage of stages) {
    const next = columns.map(stage);
    const [from, to] = [sum(widths), sum(next)];
    if (to >= total)
      return widths.map(
        (width, index) => width + (to > from ? ((next[index] - width) * Math.max(0, total - from)) / (to - from) : 0),
      );
    widths = next;
  }
  const isAutomatic = (column: Column): boolean => !column.isFixed && !column.percent;
  const weightings = [
    (column: Column) => (isAutomatic(column) && !isFixedLayout ? column.max : 0),
    (column: Column) => Number(isAutomatic(column)),
    (column: Column) => (column.percent ? 0 : column.max),
    (column: Column) => column.percent || 1,
  ];
  const weights = weightings.map((weigh) => columns.map(weigh)).find((list) => sum(list) > 0) ?? [];
  const perWeight = (total - sum(widths)) / sum(weights);
  return widths.map((width, index) => width + weights[index] * perWeight);
}
