import type * as Marked from "marked";
import type { Line, ReadOptions, TableCells } from "../../runner/table-file.js";
import { FileFault, type Load } from "./cells.js";
import { onlyLikely, pick, type NamedGrid } from "./choose.js";
import { tableOfGrid } from "./header.js";
import { lineCounter } from "./text.js";

const OUTER_PIPE = /^[ \t]*\|/;
const ANY_PIPE = /^(?!<!--).*\|/;

export function readMarkdown(text: string, options: ReadOptions, load: Load): TableCells {
  const tables = findTables(load("marked") as typeof Marked, text);
  if (tables.length === 0) {
    throw new FileFault(
      "the file has no table, and so no rows. A table is a header such as | tag | text |, then | --- | --- | with as many cells, then its rows.",
      text.includes("|") ? lineCounter(text)(text.indexOf("|")) : undefined,
    );
  }
  const { rows } =
    options.table === undefined ? onlyLikely(tables, options.wanted, "table") : pick(tables, options.table, "table");
  const cure = "Give the row a cell for each column, and write a | inside a cell as \\|.";
  return tableOfGrid(rows, { ...options, headerLine: options.headerLine ?? rows[0].line }, cure);
}

/** Lists and quotes are taken for prose: the lexer would recurse into them, with no limit on depth. */
function blocksOf(marked: typeof Marked, text: string): Marked.Token[] {
  const tokenizer = Object.assign(new marked.Tokenizer(), { list: () => undefined, blockquote: () => undefined });
  return new marked.Lexer({ gfm: true, tokenizer }).blockTokens(text);
}

/** Each table is named after the heading above it. */
function findTables(marked: typeof Marked, text: string): NamedGrid[] {
  const tables: NamedGrid[] = [];
  const lineAt = lineCounter(text);
  let offset = 0;
  let heading = "";
  let current: NamedGrid | undefined;
  let rowStart = OUTER_PIPE;
  for (const token of blocksOf(marked, text)) {
    // Not the sum of the lengths: the lexer leaves some blocks out, such as a repeated link definition.
    const start = Math.max(offset, text.indexOf(token.raw, offset));
    if (text.startsWith(token.raw, start)) offset = start + token.raw.length;

    if (token.type === "heading") {
      heading = token.text;
      current = undefined;
    } else if (token.type === "table") {
      const [header, , ...rows] = linesOf(token.raw, lineAt(start));
      current = { name: heading || `table ${tables.length + 1}`, rows: [header, ...rows] };
      tables.push(current);
      rowStart = OUTER_PIPE.test(token.raw) ? OUTER_PIPE : ANY_PIPE;
    } else if (current && rowStart.test(token.raw)) {
      // A blank line or an indent ends a table for Markdown, but the author meant these rows to run.
      for (const row of linesOf(token.raw, lineAt(start))) current.rows.push(row);
    }
  }
  return tables;
}

/** The lexer's own cells are padded or cut to the header's length, which would hide a ragged row. */
function linesOf(block: string, firstLine: number): Line[] {
  return block.split("\n").map((line, i) => {
    const cells = line.trim().split(/(?<!\\)\|/);
    if (cells[0] === "") cells.shift();
    if (cells.at(-1) === "") cells.pop();
    return { line: firstLine + i, cells: cells.map(cellText) };
  });
}

/** Cells are literal, but for `\|`, and for backticks around a whole cell, which keep its spaces. */
function cellText(raw: string): string {
  const text = raw.trim().replaceAll("\\|", "|");
  if (!text.startsWith("`")) return text;
  const code = /^`([^`]+)`$/.exec(text) ?? /^`` ?(.+?) ?``$/.exec(text);
  return code ? code[1] : text;
}
