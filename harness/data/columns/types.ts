import type { Cell } from "../../runner/table-file.js";
import { FileFault, isBlank, quoted, textOf } from "../files/cells.js";
import { onlyTextKeeps } from "../files/tree.js";
import { parseDate, type DateOrder } from "./dates.js";
import { exactNumber, parseNumber, type NumberStyle } from "./numbers.js";

export interface TypeByName {
  string: string;
  number: number;
  boolean: boolean;
  date: Date;
}

/** A type's name, with `?` if a cell may be empty, or a function that is given the cell's text. */
export type ColumnType = keyof TypeByName | `${keyof TypeByName}?` | ((text: string) => unknown);

export interface Conventions {
  numbers: NumberStyle;
  dateOrder?: DateOrder;
}

/** Gives a cell's value, or throws a `FileFault`. */
export type CellReader = (cell: Cell | undefined) => unknown;

/** Spreadsheets export their booleans in the language of the user. */
const TRUE = /^(true|yes|1|wahr|vrai|verdadero|verdadeiro|vero|waar)$/i;
const FALSE = /^(false|no|0|falsch|faux|falso|onwaar)$/i;

const BY_NAME: { [Name in keyof TypeByName]: (cell: Cell, conventions: Conventions) => TypeByName[Name] } = {
  string: textOf,
  number(cell, { numbers }) {
    if (typeof cell === "number") return cell;
    if (typeof cell === "object" && cell?.kind === "spelt" && typeof cell.value === "string") {
      return exactNumber(cell.text, Number(cell.value));
    }
    return parseNumber(textOf(cell), numbers);
  },
  boolean(cell) {
    const text = textOf(cell).trim();
    if (TRUE.test(text) || FALSE.test(text)) return TRUE.test(text);
    throw new FileFault(
      `${quoted(text)} is not a boolean. Write true or false, or give the column a function in \`columns\`.`,
    );
  },
  date: (cell, { dateOrder }) => parseDate(textOf(cell), dateOrder),
};

/** Called as functions these would misread: Boolean("false") is true, and Number("") is 0. */
const BY_CONSTRUCTOR = new Map<unknown, keyof TypeByName>([
  [String, "string"],
  [Number, "number"],
  [Boolean, "boolean"],
  [Date, "date"],
]);

/** The name of a column's type, without `?`. A function of the user's has none, and nor has a mistake. */
export function typeName(type: unknown): keyof TypeByName | undefined {
  if (typeof type !== "string") return BY_CONSTRUCTOR.get(type);
  const name = type.replace(/\?$/, "");
  return Object.hasOwn(BY_NAME, name) ? (name as keyof TypeByName) : undefined;
}

export function declaredReader(type: ColumnType, conventions: Conventions): CellReader {
  const name = typeName(type);
  if (!name) return (cell) => callOn(type as (text: string) => unknown, textOf(unbroken(cell)));
  const optional = typeof type === "string" && type.endsWith("?");
  return (cell) => {
    const nested = typeof cell === "object" && cell?.kind === "nested" ? cell : undefined;
    if (nested?.value) {
      throw new FileFault(
        `${quoted(textOf(cell))} is not a ${name}. Mend the cell, or give the column JSON.parse in \`columns\`.`,
      );
    }
    const missing = cell == null || nested !== undefined;
    const empty = missing || (name === "string" ? optional && cell === "" : isBlank(cell));
    if (!empty) return BY_NAME[name](unbroken(cell), conventions);
    if (optional) return undefined;
    const cause = cell == null ? "the row has no such key" : "the cell is empty";
    throw new FileFault(
      `${cause}, but a ${name} is needed. Fill it in, or declare the column as "${name}?" in \`columns\`.`,
    );
  };
}

/** A column that was not declared: text stays text, and what the format itself has typed keeps its type. */
export const undeclaredReader: CellReader = (written) => {
  const cell = unbroken(written);
  if (cell === null) return undefined;
  if (typeof cell !== "object") return cell;
  if (cell.kind === "date") return parseDate(cell.text, undefined);
  if (cell.kind === "nested") return withUnusualNumbers(cell.value, cell.unusual ?? []);
  if (typeof cell.value === "boolean") return cell.value;
  return onlyTextKeeps(cell.text) ? cell.text : exactNumber(cell.text, Number(cell.value));
};

function unbroken(cell: Cell | undefined): Exclude<Cell, { kind: "broken" }> {
  if (typeof cell === "object" && cell?.kind === "broken") throw new FileFault(cell.cause);
  return cell ?? null;
}

function withUnusualNumbers(value: unknown, paths: string[][]): unknown {
  type Holder = Record<string, unknown>;
  for (const path of paths) {
    const holder = path.slice(0, -1).reduce((part, key) => part[key] as Holder, value as Holder);
    const key = path[path.length - 1];
    holder[key] = Number(holder[key]);
  }
  return value;
}

function callOn(convert: (text: string) => unknown, text: string): unknown {
  try {
    return convert(text);
  } catch (error) {
    throw new FileFault(
      `the column's function failed on ${quoted(text)}: ${error instanceof Error ? error.message : String(error)}`,
    );
  }
}
