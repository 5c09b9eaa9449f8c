import type * as Papa from "papaparse";
import type { Line, ReadOptions, TableCells } from "../../runner/table-file.js";
import { MAX_ROWS } from "../../runner/table.js";
import { FileFault, isBlank, overLimit, textOf, type Load } from "./cells.js";
import { bestMatch, findHeader, HEADER_REACH, tableOfGrid } from "./header.js";
import { lineCounter } from "./text.js";

const SAMPLE_LENGTH = 64 * 1024;
const RAGGED_CURE =
  "Give the row a cell for each column, and put quotes around a cell that holds the separator, or set the option `delimiter`.";

/** Reads CSV and TSV. `usual` is the separator that the file's extension suggests. */
export function readDelimited(content: string, usual: string, options: ReadOptions, load: Load): TableCells {
  const papa = load("papaparse") as typeof Papa;
  const sepLine = /^"?sep=(.)"?[,;\t ]*(?=\n)/i.exec(content);
  // Papa Parse would drop a second byte-order mark itself, and its offsets would then be out by one.
  const text = content.slice(sepLine?.[0].length ?? 0).replace(/^\ufeff+/, "");
  const sample = text.slice(0, SAMPLE_LENGTH);
  const delimiter = options.delimiter ?? sepLine?.[1] ?? guessDelimiter(papa, sample, usual, options);

  const trim = options.trim ?? isPadded(split(papa, sample, delimiter, "sample"), options);
  const grid = split(papa, trim ? withoutPadding(text, delimiter) : text, delimiter, "whole");
  return { ...tableOfGrid(grid, options, RAGGED_CURE), delimiter };
}

/** Gives the rows that are not blank. A sample is the first few, and may be cut inside quotes. */
function split(papa: typeof Papa, text: string, delimiter: string, extent: "sample" | "whole"): Line[] {
  const rows: Line[] = [];
  const lineAt = lineCounter(text);
  let start = 0;
  papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    // The fast mode splits all lines before it gives the first, which would put off the limit on rows.
    fastMode: false,
    step({ data: cells, errors, meta }, parser) {
      const line = lineAt(start);
      start = meta.cursor;
      if (extent === "whole" && errors.length > 0) throw quoteFault(errors[0], line, cells);
      if (!cells.every(isBlank)) rows.push({ line, cells });
      if (extent === "sample" && rows.length === HEADER_REACH) parser.abort();
      if (rows.length > MAX_ROWS + HEADER_REACH) throw overLimit(MAX_ROWS, "rows", line);
    },
  });
  return rows;
}

function quoteFault({ code }: Papa.ParseError, line: number, cells: string[]): FileFault {
  const unclosed = code === "MissingQuotes";
  const cause = unclosed ? "a quote opens a cell and none closes it" : "text follows a cell's closing quote";
  const column = unclosed ? cells.length : cells.findIndex((cell) => cell.includes('"')) + 1 || undefined;
  return new FileFault(
    `${cause}. Put quotes around the whole cell, and write each quote inside it twice.`,
    line,
    column,
  );
}

/** The separator that shows the wanted columns, or failing that the one that cuts the rows most evenly. */
function guessDelimiter(papa: typeof Papa, sample: string, usual: string, options: ReadOptions): string {
  const candidates = [...new Set([usual, "\t", ";", ",", "|"])].map((delimiter) => {
    const rows = split(papa, sample, delimiter, "sample").filter(({ line }) => line >= (options.headerLine ?? 0));
    const widths = rows.map(({ cells }) => cells.length);
    const named = bestMatch(rows, [...options.wanted, "tag"]);
    const [width = 0, ...below] = widths.slice(findHeader(rows, { wanted: options.wanted }));
    const fits = width > 1 && below.every((other) => other === width);
    // In a file of one column, "a;b" is text: so it is where the spec names that column, or few rows have the sign.
    const oneColumn = width === 1 && (named > 0 || widths.filter((other) => other > 1).length < 2);
    return {
      delimiter,
      rank: oneColumn && delimiter !== usual ? [-1] : [named, Number(fits), evenness(widths), width],
    };
  });
  return candidates.reduce((best, next) => {
    const deciding = next.rank.findIndex((score, i) => score !== best.rank[i]);
    return deciding !== -1 && next.rank[deciding] > best.rank[deciding] ? next : best;
  }).delimiter;
}

/** The most rows that share a width above one. A separator that the first row lacks is less likely. */
function evenness(widths: number[]): number {
  const shared = Math.max(
    0,
    ...widths.map((width) => (width > 1 ? widths.filter((other) => other === width).length : 0)),
  );
  return shared + Number(widths[0] > 1 && widths[0] === widths[1]) * widths.length;
}

/** A space after every separator of the header shows that spaces are layout in this file, not data. */
function isPadded(rows: Line[], { wanted }: ReadOptions): boolean {
  const wide = rows.filter(({ cells }) => cells.length > 1);
  const header = wide.at(findHeader(wide, { wanted }));
  if (!header) return false;
  const padded = ({ cells }: Line): boolean => cells.slice(1).every((cell) => /^ |^$/.test(textOf(cell)));
  // Both rows, because a title may be written "Prices, 2026".
  const below = wide[wide.indexOf(header) + 1] ?? header;
  return padded(header) && !isBlank(header.cells[1]) && textOf(below.cells[1]).startsWith(" ");
}

/** Drops the spaces around each cell and keeps those inside quotes. Papa Parse sees no quote that follows a space. */
function withoutPadding(text: string, delimiter: string): string {
  const end = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}\\n`;
  const cell = new RegExp(` *"[^"]*(?:""[^"]*)*" *(?=[${end}]|$)|[^${end}]+`, "g");
  return text.replace(cell, (found) => found.trim());
}
