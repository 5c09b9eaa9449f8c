import type { Cell } from "../../runner/table-file.js";

/** Loads a package synchronously. */
export type Load = (packageName: string) => unknown;

export const MAX_FILE_BYTES = 64 * 2 ** 20;
export const MAX_UNPACKED_BYTES = 256 * 2 ** 20;
export const MAX_COLUMNS = 2_000;
export const MAX_DEPTH = 100;

/** What is wrong with a file. Whoever knows the file's name reports it through `located`. */
export class FileFault extends Error {
  constructor(
    cause: string,
    readonly line?: number,
    readonly column?: string | number,
  ) {
    super(cause);
  }

  located(file: string): Error {
    const line = this.line === undefined ? "" : `, line ${this.line}`;
    const column = this.column === undefined ? "" : `, column ${JSON.stringify(this.column)}`;
    return Object.assign(new Error(`${file}${line}${column}: ${this.message}`), { name: "TableFileError" });
  }
}

export function overLimit(limit: number, things: string, line?: number): FileFault {
  return new FileFault(
    `there are more than ${limit.toLocaleString("en")} ${things}, which is the limit. Split the file.`,
    line,
  );
}

export const noRows = (line?: number): FileFault =>
  new FileFault("the file has no rows, so the test would check nothing. Add a row, or export the file again.", line);

/** What two spellings of a column's name have in common. */
export const nameKey = (name: string): string => name.trim().replace(/\s+/g, " ").normalize().toLowerCase();

export const isBlank = (cell: Cell | undefined): boolean =>
  cell == null || (typeof cell === "string" && cell.trim() === "");

/** The cell as a person would read it in the file. */
export function textOf(cell: Cell | undefined): string {
  if (cell == null) return "";
  if (typeof cell !== "object") return String(cell);
  if (cell.kind === "nested") return cell.value === null ? "" : JSON.stringify(cell.value);
  return cell.kind === "broken" ? "" : cell.text;
}

/** Quotes text for a message, cut if it is long. */
export const quoted = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}…` : text);

export function listed(names: readonly string[]): string {
  return names.slice(0, 30).map(quoted).join(", ") + (names.length > 30 ? ", …" : "");
}
