// What a platform is asked, and what it gives, when a `_data` function reads a file.

export const FORMATS = ["csv", "tsv", "json", "jsonl", "yaml", "markdown", "xlsx"] as const;
export type Format = (typeof FORMATS)[number];

/** What reading a file needs to know. Plain data, so that a browser can send it to Node. */
export interface ReadOptions {
  /** The file as messages name it. */
  file: string;
  /** The columns that the spec asks for. They help to find the header and the sheet. */
  wanted: string[];
  format?: Format;
  encoding?: string;
  delimiter?: string;
  headerLine?: number;
  sheet?: string | number;
  table?: string | number;
  trim?: boolean;
}

/** One cell, as plain data. `null` is a key that a JSON or YAML row leaves out. */
export type Cell =
  | string
  | number
  | boolean
  | null
  /** A scalar whose spelling says more than its value: `01234`, `1.10`, `.inf`. */
  | { kind: "spelt"; text: string; value: string | boolean }
  /** A spreadsheet's date, in ISO 8601 without a zone. */
  | { kind: "date"; text: string }
  /** JSON's null, a list or an object. `unusual` lists the paths of numbers that JSON cannot hold. */
  | { kind: "nested"; value: unknown; unusual?: string[][] }
  | { kind: "broken"; cause: string };

export interface Line {
  line: number;
  cells: Cell[];
  /** Each cell's own line, where a row spreads over several. */
  cellLines?: number[];
}

/** A file's table before any column has a type. */
export interface TableCells {
  names: string[];
  headerLine: number;
  rows: Line[];
  /** Set for separated text. Semicolons hint at a locale with decimal commas. */
  delimiter?: string;
}
