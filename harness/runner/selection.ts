// `function[:tag]` on a command line.
import type { TableRow } from "./table.js";

export interface Selector {
  name: string;
  tag?: string;
}

/** One row to run: a row of the function's table under a row of the global one. Either table may be absent. */
export interface RowPair {
  local?: TableRow;
  global?: TableRow;
}

export function parseSelector(text: string): Selector {
  const colon = text.indexOf(":");
  if (colon < 0) return { name: text };
  return { name: text.slice(0, colon), tag: text.slice(colon + 1) };
}

/** The global rows are the outer loop. An empty table still runs its test once. */
export function crossRows(globals: TableRow[], locals: TableRow[]): RowPair[] {
  const orNone = (rows: TableRow[]): (TableRow | undefined)[] => (rows.length ? rows : [undefined]);
  return orNone(globals).flatMap((global) => orNone(locals).map((local) => ({ global, local })));
}

export const fullTagOf = ({ global, local }: RowPair): string =>
  global && local ? `${global.tag}:${local.tag}` : ((global ?? local)?.tag ?? "");

/** Whether `text` is the parts of a pattern in order, with anything between them. */
function fitsPattern(parts: string[], text: string): boolean {
  const last = parts[parts.length - 1];
  let from = parts[0].length;
  if (!text.startsWith(parts[0])) return false;
  for (const part of parts.slice(1, -1)) {
    const at = text.indexOf(part, from);
    if (at < 0) return false;
    from = at + part.length;
  }
  return text.length - last.length >= from && text.endsWith(last);
}

/** The rows that a tag names. A `*` is a wildcard, unless a row has that very tag. */
export function selectRows(rows: RowPair[], tag: string): RowPair[] {
  const exact: RowPair[] = [];
  for (const row of rows) {
    const previous = exact.at(-1);
    // Of rows with one tag, Qt takes the first.
    const isRepeat = previous !== undefined && previous.global === row.global;
    if (row.global?.tag === tag || (!isRepeat && row.local && (row.local.tag === tag || fullTagOf(row) === tag))) {
      exact.push(row);
    }
  }
  if (exact.length > 0 || !tag.includes("*")) return exact;
  const parts = tag.split("*");
  return rows.filter((row) =>
    [row.local?.tag, row.global?.tag, fullTagOf(row)].some((text) => text !== undefined && fitsPattern(parts, text)),
  );
}
