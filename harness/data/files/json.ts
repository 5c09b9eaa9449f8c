import type * as Jsonc from "jsonc-parser";
import type { ReadOptions, TableCells } from "../../runner/table-file.js";
import { FileFault, quoted, type Load } from "./cells.js";
import { tableOfDocuments, tableOfRecords } from "./records.js";
import { NULL_CELL, numberCell, TreeBuilder, type Tree } from "./tree.js";

export function readJson(text: string, options: ReadOptions, load: Load): TableCells {
  return tableOfDocuments(parse(load("jsonc-parser") as typeof Jsonc, text, 1), options);
}

export function readJsonLines(text: string, options: ReadOptions, load: Load): TableCells {
  if (/^\s*\[\s*\{/.test(text)) return readJson(text, options, load);
  const jsonc = load("jsonc-parser") as typeof Jsonc;
  return tableOfRecords(text.split("\n").flatMap((line, i) => (line.trim() === "" ? [] : parse(jsonc, line, i + 1))));
}

/** JSON.parse would give no lines, round long integers and let a repeated key win in silence. */
function parse(jsonc: typeof Jsonc, text: string, firstLine: number): Tree[] {
  const builder = new TreeBuilder();
  const visitor: Jsonc.JSONVisitor = {
    onObjectBegin: (_offset, _length, line) => builder.open({ line: firstLine + line, entries: new Map() }),
    onArrayBegin: (_offset, _length, line) => builder.open({ line: firstLine + line, items: [] }),
    onObjectEnd: () => void builder.close(),
    onArrayEnd: () => void builder.close(),
    onObjectProperty: (name, _offset, _length, line) => builder.key(name, firstLine + line),
    onLiteralValue(value: string | number | boolean | null, offset, length, line) {
      const cell = typeof value === "number" ? numberCell(text.slice(offset, offset + length), value) : value;
      builder.add({ line: firstLine + line, cell: cell ?? NULL_CELL });
    },
    onError(code, offset, length, line, column) {
      const name = jsonc.printParseErrorCode(code);
      const cause = name.replace(/(?<=.)[A-Z]/g, " $&").toLowerCase();
      const found = length > 0 ? `at ${quoted(text.slice(offset, offset + length))}` : "at the end";
      const cure =
        name === "EndOfFileExpected" ? ' One object a line is JSON Lines: set the option `format` to "jsonl".' : "";
      throw new FileFault(`this is not valid JSON: ${cause} ${found}.${cure}`, firstLine + line, column + 1);
    },
  };
  jsonc.visit(text, visitor, { allowTrailingComma: true, allowEmptyContent: true });
  return builder.roots;
}
