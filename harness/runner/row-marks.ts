/** Where a row was read from. */
export interface RowSource {
  file: string;
  line: number;
}

export type Values = Record<string, unknown>;

/** One silent try of a test. */
export type Passes = (values: Values) => Promise<boolean>;

/** Tries generated values until some fail, then gives the smallest that still do. */
export type Explore = (passes: Passes) => Promise<{ values: Values; note: string } | undefined>;

/** What a row says about itself, beside its columns. */
export interface Marks {
  skip?: string;
  expectFail?: string;
  source?: RowSource;
  /** Makes the row a generated one. It is given the row's fixed columns. */
  generator?: { columns: string[]; explore(fixed: Values, passes: Passes): ReturnType<Explore> };
}

// An enumerable symbol travels through `{ ...row }` and cannot collide with a column.
export const MARKS = Symbol.for("qtest-dom.row");

export type Marked = Values & { [MARKS]?: Marks };

export function isRecord(value: unknown): value is Marked {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Names a value by its kind, for a message about misuse. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return "an array";
  if (value instanceof Promise) return "a promise";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
