import { isRecord, kindOf, type Values } from "../runner/row-marks.js";
import { MAX_ROWS } from "../runner/table.js";
import { offered } from "./offer.js";

/** A column's values: a list, or an object that gives each value a name for the tags. */
type Choices = readonly unknown[] | Record<string, unknown>;

type CrossedRow<Lists> = {
  -readonly [Name in keyof Lists | "tag"]: Name extends keyof Lists
    ? Lists[Name] extends readonly (infer Value)[]
      ? Value
      : Lists[Name][keyof Lists[Name]]
    : string;
};

export interface CrossRowsOptions {
  /** Gives few rows that hold every pair of values, in place of every combination. */
  pairwise?: boolean;
}

const LABEL_LENGTH = 40;

/** Crosses lists into rows, with tags such as `size=small, gift=true`. */
export function crossRows<Lists extends Record<string, Choices>>(
  lists: Lists,
  options: CrossRowsOptions = {},
): CrossedRow<Lists>[] {
  const misuse = (cause: string): Error => new Error(`QTest.crossRows(): ${cause}`);
  const example = 'as in { size: ["S", "L"], gift: [true, false] }';
  if (!isRecord(lists) || Object.keys(lists).length === 0) throw misuse(`give it a list for each column, ${example}.`);
  if (!isRecord(options) || Object.keys(options).some((name) => name !== "pairwise"))
    throw misuse("its only option is { pairwise: true }.");

  const columns = Object.entries(lists).map(([name, list]) => {
    if (name === "tag") throw misuse("`tag` is kept for a row's name. Call the column something else.");
    if (typeof list !== "object" || list === null)
      throw misuse(`"${name}" is ${kindOf(list)}. Give a list, ${example}.`);
    const choices = Symbol.iterator in list ? labelled([...(list as Iterable<unknown>)]) : Object.entries(list);
    if (choices.length === 0) throw misuse(`"${name}" is empty, so there would be no rows. Give it a value.`);
    return { name, choices };
  });

  const sizes = columns.map(({ choices }) => choices.length);
  const pairwise = options.pairwise && sizes.length > 2;
  const fewestRows = (pairwise ? sizes.toSorted((a, b) => b - a).slice(0, 2) : sizes).reduce((a, b) => a * b);
  if (fewestRows > MAX_ROWS) {
    const cure = pairwise ? "Shorten the lists." : "Shorten the lists, or set { pairwise: true }.";
    throw misuse(`the lists make more than ${MAX_ROWS.toLocaleString("en")} rows, which is the limit. ${cure}`);
  }

  const rows = (pairwise ? everyPair(sizes) : everyCombination(sizes)).map((picks) => {
    const row: Values = { tag: columns.map(({ name, choices }, i) => `${name}=${choices[picks[i]][0]}`).join(", ") };
    columns.forEach(({ name, choices }, i) => (row[name] = choices[picks[i]][1]));
    return row as CrossedRow<Lists>;
  });
  return offered(rows);
}

/** Values that read alike are told apart by their places. */
function labelled(values: unknown[]): [label: string, value: unknown][] {
  const labels = values
    .map(labelOf)
    .map((label) => ([...label].length > LABEL_LENGTH ? `${[...label].slice(0, LABEL_LENGTH - 1).join("")}…` : label));
  const uses = new Map<string, number>();
  for (const label of labels) uses.set(label, (uses.get(label) ?? 0) + 1);
  return labels.map((label, i) => [uses.get(label) === 1 ? label : `${label}#${i + 1}`, values[i]]);
}

function labelOf(value: unknown): string {
  if (typeof value === "string") return /^$|^\s|\s$|[,\p{Cc}]/u.test(value) ? JSON.stringify(value) : value;
  if (typeof value === "function") return value.name || "function";
  if (typeof value !== "object" || value === null || value instanceof RegExp)
    return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Date) return value.toJSON()?.replace("T00:00:00.000Z", "") ?? "Invalid Date";
  const { tag, name, label } = value as Values;
  const own = [tag, name, label].find((text) => typeof text === "string" && text !== "");
  try {
    return labelOf(own ?? JSON.stringify(value).replaceAll('"', "").replaceAll(",", " "));
  } catch {
    // A cycle, or a bigint.
    return "object";
  }
}

function everyCombination(sizes: number[]): number[][] {
  return sizes.reduce<number[][]>(
    (rows, size) => rows.flatMap((row) => Array.from({ length: size }, (_, pick) => [...row, pick])),
    [[]],
  );
}

/**
 * The in-parameter-order strategy: cross the two longest lists, then add one column at a time. Each row takes the value
 * that makes the most new pairs, and the pairs left over go into free places or new rows.
 */
function everyPair(sizes: number[]): number[][] {
  const order = [...sizes.keys()].toSorted((a, b) => sizes[b] - sizes[a]);
  const sorted = order.map((column) => sizes[column]);
  const rows: (number | undefined)[][] = everyCombination(sorted.slice(0, 2));

  for (let column = 2; column < sorted.length; column++) {
    const size = sorted[column];
    const covered = sorted.slice(0, column).map((earlierSize) => new Uint8Array(earlierSize * size));
    const isNew = (row: (number | undefined)[], earlier: number, pick: number): boolean =>
      row[earlier] !== undefined && !covered[earlier][row[earlier] * size + pick];

    rows.forEach((row, index) => {
      let best = 0;
      for (let step = 0; step < size; step++) {
        // Each row starts from another value, so that ties spread the values about.
        const pick = (index + step) % size;
        const gain = covered.filter((_, earlier) => isNew(row, earlier, pick)).length;
        if (gain > best) [best, row[column]] = [gain, pick];
      }
      const pick = row[column];
      if (pick === undefined) return;
      covered.forEach((pairs, earlier) => row[earlier] !== undefined && (pairs[row[earlier] * size + pick] = 1));
    });

    covered.forEach((pairs, earlier) => {
      pairs.forEach((done, pair) => {
        if (done) return;
        const [other, pick] = [Math.floor(pair / size), pair % size];
        let row = rows.find(
          (candidate) => (candidate[earlier] ?? other) === other && (candidate[column] ?? pick) === pick,
        );
        if (!row) rows.push((row = []));
        [row[earlier], row[column]] = [other, pick];
      });
    });
  }
  return rows.map((row) => sizes.map((_, column) => row[order.indexOf(column)] ?? 0));
}
