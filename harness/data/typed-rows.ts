import { MARKS, type Marked, type Marks } from "../runner/row-marks.js";
import type { Line, TableCells } from "../runner/table-file.js";
import { habitsOf, type NumberStyle } from "./columns/numbers.js";
import { declaredReader, typeName, undeclaredReader, type CellReader, type Conventions } from "./columns/types.js";
import { FileFault, listed, nameKey, textOf } from "./files/cells.js";
import type { LoadRowsOptions } from "./load-options.js";

interface Column {
  /** The key in the row: the declared name, or else the header. */
  name: string;
  place: number;
  read: CellReader;
}

/** Makes rows of a file's cells, or throws a `FileFault`. `file` is what each row gives as its source. */
export function typedRows(table: TableCells, options: LoadRowsOptions, file: string): Marked[] {
  const columns = columnsOf(table, options);
  const optionalPlace = (name: string | undefined): number | undefined =>
    name === undefined ? undefined : placeOf(table, name);
  const hasTags = table.names.some((name) => nameKey(name) === "tag");
  const tagPlace = optionalPlace(options.tagColumn ?? (hasTags ? "tag" : undefined));
  const skipPlace = optionalPlace(options.skipColumn);
  const expectFailPlace = optionalPlace(options.expectFailColumn);
  if (hasTags && tagPlace !== placeOf(table, "tag")) {
    throw new FileFault(
      "`tag` is kept for a row's name, which the option `tagColumn` takes from elsewhere. Rename the column.",
      table.headerLine,
      "tag",
    );
  }

  const valueIn = (row: Line, place: number, read: CellReader): unknown => {
    try {
      return read(row.cells[place]);
    } catch (error) {
      if (!(error instanceof FileFault)) throw error;
      throw new FileFault(error.message, row.cellLines?.[place] ?? row.line, table.names[place]);
    }
  };
  const textIn = (row: Line, place: number | undefined): string =>
    place === undefined ? "" : (valueIn(row, place, labelReader) as string);

  let onSameLine = 0;
  return table.rows.map((row, i) => {
    // Minified JSON has all its rows on one line.
    onSameLine = table.rows[i - 1]?.line === row.line ? onSameLine + 1 : 1;
    const tag = textIn(row, tagPlace) || (onSameLine > 1 ? `line ${row.line} #${onSameLine}` : `line ${row.line}`);
    const values: Marked = { tag };
    for (const { name, place, read } of columns) {
      const value = valueIn(row, place, read);
      if (value !== undefined || read !== undeclaredReader) values[name] = value;
    }
    const marks: Marks = { source: { file, line: row.line } };
    const [skip, expectFail] = [textIn(row, skipPlace), textIn(row, expectFailPlace)];
    if (isReason(skip)) marks.skip = skip;
    if (isReason(expectFail)) marks.expectFail = expectFail;
    values[MARKS] = marks;
    return values;
  });
}

/** People fill such a column with "no" or FALSE as readily as they leave it empty. */
const isReason = (text: string): boolean => !/^(false|no|0|-|)$/i.test(text);

const labelReader: CellReader = (cell) => {
  undeclaredReader(cell);
  // A cell wrapped over several lines must still make one line of the log.
  return textOf(cell).trim().replaceAll("\n", " ");
};

function columnsOf(table: TableCells, options: LoadRowsOptions): Column[] {
  const conventions: Conventions = { numbers: numberStyle(table, options), dateOrder: options.dateOrder };
  const declared = new Map<number, Column>();
  for (const [name, type] of Object.entries(options.columns ?? {})) {
    const place = placeOf(table, name);
    declared.set(place, { name, place, read: declaredReader(type, conventions) });
  }
  const seen = new Set<string>();
  return table.names.flatMap((name, place) => {
    if (seen.has(name)) throw twice(table, name);
    if (name === "__proto__")
      throw new FileFault("a row cannot have a column of this name. Rename it.", table.headerLine, name);
    seen.add(name);
    const column = declared.get(place) ?? { name, place, read: undeclaredReader };
    const isTag = column.name === "tag" || (!declared.has(place) && nameKey(name) === "tag");
    return isTag ? [] : [column];
  });
}

function placeOf(table: TableCells, name: string): number {
  const places = [...table.names.keys()].filter((place) => nameKey(table.names[place]) === nameKey(name));
  if (places.length > 1) throw twice(table, name);
  if (places.length === 1) return places[0];
  throw new FileFault(
    `the column is missing. The file has: ${listed(table.names)}. Add it, or mend its name in the options. ` +
      "If those are not the file's columns, set the option `headerLine` or `delimiter`.",
    table.headerLine,
    name,
  );
}

function twice(table: TableCells, name: string): FileFault {
  const spellings = listed(table.names.filter((other) => nameKey(other) === nameKey(name)));
  return new FileFault(
    `the file has this column twice, as ${spellings}. Give each column one name of its own.`,
    table.headerLine,
    name,
  );
}

function numberStyle(table: TableCells, { columns = {}, decimal }: LoadRowsOptions): NumberStyle {
  function* numberTexts(): Iterable<string> {
    for (const [name, type] of Object.entries(columns)) {
      if (typeName(type) !== "number") continue;
      const place = placeOf(table, name);
      for (const { cells } of table.rows) if (typeof cells[place] === "string") yield cells[place];
    }
  }
  let habits: ReturnType<NumberStyle["habits"]> | undefined;
  return { stated: decimal, habits: () => (habits ??= habitsOf(numberTexts(), table.delimiter === ";")) };
}
