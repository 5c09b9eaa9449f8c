import type { Line, ReadOptions, TableCells } from "../../runner/table-file.js";
import { counted } from "../../runner/table.js";
import { FileFault, isBlank, listed, MAX_COLUMNS, nameKey, noRows, overLimit, quoted, textOf } from "./cells.js";

/** How many rows from the top are searched for the header. */
export const HEADER_REACH = 50;

const filled = (row: Line): number => row.cells.filter((cell) => !isBlank(cell)).length;
const hasDigitsOnlyCell = (row: Line): boolean =>
  row.cells.some((cell) => /^\s*[-+]?\d[\d.,/-]*\s*$/.test(textOf(cell)));

const spacedLikeProse = ({ cells }: Line): boolean =>
  cells.length > 1 && cells.slice(1).every((cell) => textOf(cell).startsWith(" "));

/** How many of `names` are among the row's cells. */
function matches(row: Line, names: readonly string[]): number {
  const keys = new Set(row.cells.map((cell) => nameKey(textOf(cell))));
  return names.filter((name) => keys.has(nameKey(name))).length;
}

/** The most of `names` that any row near the top holds. */
export function bestMatch(rows: readonly Line[], names: readonly string[]): number {
  return Math.max(0, ...rows.slice(0, HEADER_REACH).map((row) => matches(row, names)));
}

/** Finds the header among rows that are not blank, below any title. */
export function findHeader(rows: Line[], { headerLine, wanted }: Pick<ReadOptions, "headerLine" | "wanted">): number {
  if (headerLine !== undefined) {
    const index = rows.findIndex((row) => row.line === headerLine);
    if (index === -1)
      throw new FileFault("the option `headerLine` names this line, but no row starts on it.", headerLine);
    return index;
  }
  const top = rows.slice(0, HEADER_REACH);
  if (bestMatch(top, wanted) > 0) {
    const names = [...wanted, "tag"];
    // A title may be a column's name too, so a row of several cells wins a tie.
    const scores = top.map((row) => 2 * matches(row, names) + Number(filled(row) > 1));
    return scores.indexOf(Math.max(...scores));
  }
  const index = top.findIndex((_, i) => i > 0 && startsTable(top, i));
  return Math.max(index, 0);
}

/** Whether all that stands above row `i` is a title or notes. In doubt it is not, and the rows are then found ragged. */
function startsTable(rows: Line[], i: number): boolean {
  const row = rows[i];
  const above = rows.slice(0, i);
  const narrowerAbove = above.every((other) => filled(other) < filled(row));
  const gapAbove = row.line > rows[i - 1].line + 1;
  if (matches(rows[0], ["tag"]) > 0 && filled(rows[0]) > 1) return false;
  if (matches(row, ["tag"]) > 0) return narrowerAbove || (gapAbove && filled(row) === 1 && i === 1);
  if (hasDigitsOnlyCell(row)) return false;
  // "Prices, by zone" has as many cells as a header of two, but spaces them as prose.
  if (i === 1 && gapAbove && spacedLikeProse(rows[0]) && filled(row) > 1 && !spacedLikeProse(row)) return true;
  if (!narrowerAbove) return false;
  const below = rows.at(i + 1);
  if (!below) return gapAbove;
  if (filled(below) > filled(row)) return false;
  if (gapAbove) return true;

  const start = row.cells.findIndex((cell) => !isBlank(cell));
  if (!above.every((other) => filled(other) === 1 && !isBlank(other.cells[start]))) return false;
  // One column of "Doe, Jane" also looks like a title above two, so it takes another sign.
  const readsAsTitle = above.every((other) => other.cells.length > 1 || /\S\s+\S/.test(textOf(other.cells[start])));
  return hasDigitsOnlyCell(below) || (readsAsTitle && !spacedLikeProse(row));
}

/**
 * Splits a grid into its header and its rows.
 * `raggedCure` says how to mend a row of the wrong length. A spreadsheet has no such rows, and gives none.
 */
export function tableOfGrid(grid: Line[], options: ReadOptions, raggedCure?: string): TableCells {
  const lines = grid.filter((row) => !row.cells.every(isBlank));
  if (lines.length === 0) throw noRows();
  const at = findHeader(lines, options);
  const header = lines[at];
  const rows = lines.slice(at + 1);
  if (rows.length === 0) throw noRows(header.line);
  if (header.cells.length > MAX_COLUMNS) throw overLimit(MAX_COLUMNS, "columns", header.line);

  const names = Array.from(header.cells, (cell) => textOf(cell).trim());
  const width = names.findLastIndex((name) => name !== "") + 1;
  const headerCure = `If the header is not on line ${header.line}, give its line with the option \`headerLine\`.`;
  // A note beside a spreadsheet's table harms no declared column. In text it may be a cell that has slipped.
  const notesAllowed = !raggedCure && options.wanted.length > 0;
  // Data frames are saved with their row numbers in a first column that has no name.
  const indexed = names[0] === "" && rows.every((row) => /^\d*$/.test(textOf(row.cells[0])));

  for (const { line, cells } of rows) {
    if (raggedCure && (cells.length < width || cells.length > names.length)) {
      throw new FileFault(
        `the row has ${counted(cells.length, "cell")}, but the header has ${counted(names.length, "column")}: ` +
          `${listed(names)}. ${raggedCure} ${headerCure}`,
        line,
        cells.length < width ? names[cells.length] : names.length + 1,
      );
    }
    for (let i = indexed ? 1 : 0; i < cells.length && !notesAllowed; i++) {
      if (names[i] || isBlank(cells[i])) continue;
      const cause = `${quoted(textOf(cells[i]))} stands in a column that has no name. Name the column. ${headerCure}`;
      throw new FileFault(cause, line, i + 1);
    }
  }

  const kept = [...names.keys()].filter((i) => names[i] !== "");
  if (!raggedCure || kept.length < names.length) {
    for (const row of rows) row.cells = kept.map((i) => row.cells[i] ?? "");
  }
  return { names: kept.map((i) => names[i]), headerLine: header.line, rows };
}
