import type { Line } from "../../runner/table-file.js";
import { FileFault, isBlank, listed, nameKey, noRows } from "./cells.js";
import { bestMatch, HEADER_REACH } from "./header.js";

export interface NamedGrid {
  name: string;
  rows: Line[];
}

/** The sheet or table that an option asks for, by its name or by its place from 1. */
export function pick<T extends { name: string }>(all: T[], asked: string | number, option: "sheet" | "table"): T {
  const found = typeof asked === "number" ? all[asked - 1] : all.find(({ name }) => nameKey(name) === nameKey(asked));
  if (found) return found;
  const names = listed(all.map(({ name }) => name)) || "none";
  throw new FileFault(
    `there is no ${option} ${JSON.stringify(asked)}. Set the option \`${option}\` to one of: ${names}.`,
  );
}

export function severalFound(all: { name: string }[], option: "sheet" | "table"): FileFault {
  return new FileFault(
    `${all.length} ${option}s could hold the rows: ${listed(all.map(({ name }) => name))}. ` +
      `Choose one with the option \`${option}\`, by its name or its place from 1.`,
  );
}

/** The one grid that can be meant: others are empty, hold notes, or lack the columns that the spec asks for. */
export function onlyLikely(grids: NamedGrid[], wanted: string[], option: "sheet" | "table"): NamedGrid {
  const inUse = grids.filter(({ rows }) => rows.length > 0);
  if (inUse.length === 0) throw noRows();
  const scores = inUse.map(({ rows }) => {
    const wide = rows.slice(0, HEADER_REACH).some(({ cells }) => cells.filter((cell) => !isBlank(cell)).length > 1);
    return 2 * bestMatch(rows, wanted.length > 0 ? wanted : ["tag"]) + Number(wide);
  });
  const best = Math.max(...scores);
  const likely = inUse.filter((_, i) => scores[i] === best);
  if (likely.length > 1) throw severalFound(likely, option);
  return likely[0];
}
