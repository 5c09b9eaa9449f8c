import { isRecord, kindOf } from "../runner/row-marks.js";
import { FORMATS, type Format } from "../runner/table-file.js";
import type { DateOrder } from "./columns/dates.js";
import type { DecimalMark } from "./columns/numbers.js";
import { typeName, type ColumnType } from "./columns/types.js";
import { listed, nameKey } from "./files/cells.js";

export type Columns = Record<string, ColumnType>;

/** The options of `QTest.loadRows`. */
export interface LoadRowsOptions<Declared extends Columns = Columns> {
  /** The columns that must be there, with their types. A name matches a header whatever its case and surrounding spaces. */
  columns?: Declared;
  /** The column that names each row, in place of `tag`. */
  tagColumn?: string;
  /** A column that holds the reason for skipping a row, and is empty in the other rows. */
  skipColumn?: string;
  /** A column that holds the reason why a row is expected to fail, and is empty in the other rows. */
  expectFailColumn?: string;
  /** The file's decimal mark. It settles numbers such as `1,234`. */
  decimal?: DecimalMark;
  /** Whether the day or the month comes first. It settles dates such as `03/04/2026`. */
  dateOrder?: DateOrder;
  /** The format, where the extension does not tell it. */
  format?: Format;
  /** The encoding of a file with no byte-order mark, as `TextDecoder` names it. */
  encoding?: string;
  /** The character between the cells of CSV. */
  delimiter?: string;
  /** Whether to drop the spaces around the unquoted cells of CSV. By default they are kept, unless the header has them too. */
  trim?: boolean;
  /** The header's line, counted from 1. */
  headerLine?: number;
  /** A workbook's sheet, by its name or its place from 1. */
  sheet?: string | number;
  /** One table of several: its heading in Markdown, its key in JSON or YAML, or its place from 1. */
  table?: string | number;
}

type Rule = [expected: string, holds: (value: unknown) => boolean];

const isName = (value: unknown): boolean => typeof value === "string" && value.trim() !== "";
const isPlace = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 1;
const oneOf = (values: readonly string[]): Rule => [
  `one of ${listed(values)}`,
  (value) => values.includes(value as string),
];
const COLUMN: Rule = ["a column's name", isName];
const NAME_OR_PLACE: Rule = ["a name, or a place from 1", (value) => isName(value) || isPlace(value)];

const RULES: Record<keyof LoadRowsOptions, Rule> = {
  columns: ['an object such as { price: "number" }', isRecord],
  tagColumn: COLUMN,
  skipColumn: COLUMN,
  expectFailColumn: COLUMN,
  decimal: oneOf([".", ","]),
  dateOrder: oneOf(["dmy", "mdy"]),
  format: oneOf(FORMATS),
  encoding: ['a name such as "windows-1252"', isName],
  delimiter: [
    "one character, and not a quote or a line end",
    (value) => typeof value === "string" && /^[^"\r\n]$/.test(value),
  ],
  trim: ["true or false", (value) => typeof value === "boolean"],
  headerLine: ["a line number from 1", isPlace],
  sheet: NAME_OR_PLACE,
  table: NAME_OR_PLACE,
};

/** Throws for an option that is misspelt or has a wrong value, since to ignore it would misread the file. */
export function checkOptions(path: string, options: LoadRowsOptions): void {
  const misuse = (cause: string): Error => new Error(`QTest.loadRows(${JSON.stringify(path)}): ${cause}`);
  if (!isRecord(options))
    throw misuse(`the options are ${kindOf(options)}. Give an object, as in { columns: { price: "number" } }.`);

  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name))
      throw misuse(`there is no option \`${name}\`. The options are: ${Object.keys(RULES).join(", ")}.`);
    const [expected, holds] = RULES[name as keyof LoadRowsOptions];
    if (value !== undefined && !holds(value)) throw misuse(`the option \`${name}\` must be ${expected}.`);
  }

  const seen = new Map<string, string>();
  for (const [name, type] of Object.entries(options.columns ?? {})) {
    if (typeof type !== "function" && !typeName(type)) {
      throw misuse(
        `column "${name}" has the unknown type ${JSON.stringify(type)}. ` +
          'Give "string", "number", "boolean" or "date", with "?" after it if a cell may be empty, or a function.',
      );
    }
    const twin = seen.get(nameKey(name));
    if (twin !== undefined) throw misuse(`columns "${twin}" and "${name}" match the same header. Declare it once.`);
    seen.set(nameKey(name), name);
  }
}

/** The columns that the file must have. */
export function wantedColumns({ columns = {}, tagColumn, skipColumn, expectFailColumn }: LoadRowsOptions): string[] {
  return [...Object.keys(columns), tagColumn, skipColumn, expectFailColumn].filter((name) => name !== undefined);
}
