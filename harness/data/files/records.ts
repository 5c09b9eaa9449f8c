import type { Line, ReadOptions, TableCells } from "../../runner/table-file.js";
import { FileFault, MAX_COLUMNS, noRows, overLimit, quoted, textOf } from "./cells.js";
import { pick, severalFound } from "./choose.js";
import { tableOfGrid } from "./header.js";
import { cellOf, NULL_CELL, type List, type Mapping, type Tree } from "./tree.js";

const isMapping = (tree: Tree): tree is Mapping => "entries" in tree;
const isList = (tree: Tree): tree is List => "items" in tree;
const isNull = (tree: Tree): boolean => "cell" in tree && tree.cell === NULL_CELL;

/** Finds the rows in a JSON or YAML file: a list, a list under a key, a mapping from tags to rows, or a document each. */
export function tableOfDocuments(documents: Tree[], options: ReadOptions): TableCells {
  const roots = documents.filter((root) => !isNull(root));
  const oneRowEach = documents.length > 1 && roots.every((root) => isMapping(root) && root.entries.has("tag"));
  if (roots.length !== 1 || oneRowEach)
    return tableOfRecords(roots.flatMap((root) => (isList(root) ? root.items : [root])));

  const root = isMapping(roots[0]) ? listWithin(roots[0], options) : roots[0];
  if (isList(root) && root.items.length > 0 && root.items.every(isList)) {
    const grid = root.items.map(({ line, items }) => ({ line, cells: items.map(cellOf) }));
    return tableOfGrid(grid, options, "Give the row a value for each column.");
  }
  if (isList(root)) return tableOfRecords(root.items);
  if (isMapping(root) && [...root.entries.values()].every(isMapping)) {
    return tableOfRecords(Array.from(root.entries, ([tag, row]) => tagged(tag, row as Mapping)));
  }
  throw new FileFault(
    'the file holds no list of rows. Write one object a row, as in [{ "tag": "empty", "text": "" }].',
    root.line,
  );
}

function listWithin(root: Mapping, { table }: ReadOptions): Tree {
  const parts = Array.from(root.entries, ([name, tree]) => ({ name, tree }));
  if (table !== undefined) return pick(parts, table, "table").tree;
  const lists = parts.filter(({ tree }) => isList(tree) && tree.items.some(isMapping));
  if (lists.length > 1) throw severalFound(lists, "table");
  return lists[0]?.tree ?? (parts.length === 1 && isList(parts[0].tree) ? parts[0].tree : root);
}

function tagged(tag: string, { line, entries }: Mapping): Mapping {
  return { line, entries: new Map([["tag", { line, cell: tag }], ...entries]) };
}

/** The columns are all the keys that any row has. */
export function tableOfRecords(records: Tree[]): TableCells {
  const places = new Map<string, number>();
  const rows: Line[] = [];
  for (const record of records) {
    if (isNull(record)) continue;
    if (!isMapping(record)) {
      const found = isList(record) ? "a list" : quoted(textOf(record.cell));
      throw new FileFault(
        `${found} stands where a row should. A row is an object that names its columns.`,
        record.line,
      );
    }
    if (record.entries.size === 0) continue;
    const row: Line = { line: record.line, cells: [] };
    for (const [key, tree] of record.entries) {
      const name = key.trim();
      if (!places.has(name)) places.set(name, places.size);
      if (places.size > MAX_COLUMNS) throw overLimit(MAX_COLUMNS, "columns", tree.line);
      const place = places.get(name) as number;
      if (row.cells[place] !== undefined)
        throw new FileFault("the row gives this column twice. Remove one.", tree.line, name);
      row.cells[place] = cellOf(tree);
      if (tree.line !== record.line) (row.cellLines ??= [])[place] = tree.line;
    }
    rows.push(row);
  }
  if (rows.length === 0) throw noRows();
  return { names: [...places.keys()], headerLine: rows[0].line, rows };
}
