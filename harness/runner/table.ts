import { isRecord, kindOf, MARKS, type Explore, type RowSource, type Values } from "./row-marks.js";

export const MAX_ROWS = 1_000_000;

export const counted = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`;

export interface TableRow {
  tag: string;
  values: Values;
  /** Why the row is not run. */
  skip?: string;
  /** Why the row is expected to fail. */
  expectFail?: string;
  /** What is wrong with the row itself. It fails with this message and is not run. */
  fault?: string;
  source?: RowSource;
  /** Present on a generated row, whose values it draws and shrinks. */
  explore?: Explore;
}

/** The rows of one `_data` function, from `addColumn` and `newRow` or from what it returns. */
export class Table {
  readonly columns: string[] = [];
  readonly rows: TableRow[] = [];
  readonly #known = new Set<string>();
  readonly #offers: object[][] = [];
  readonly #name: string;

  /** `functionName` is the test's, with or without `_data`. */
  constructor(functionName: string) {
    this.#name = `${functionName.replace(/_data$/, "")}_data()`;
  }

  addColumn(name: string): void {
    if (typeof name !== "string" || name === "") {
      throw new Error(`QTest.addColumn() in ${this.#name} needs a name, as in QTest.addColumn("expected").`);
    }
    if (this.#known.has(name)) {
      throw new Error(`QTest.addColumn("${name}"): ${this.#name} has that column already. Give each its own name.`);
    }
    if (this.rows.length > 0) {
      throw new Error(`QTest.addColumn("${name}") comes after a row in ${this.#name}. Add every column first.`);
    }
    this.#noteColumn(name);
  }

  newRow(tag: string, values: unknown[]): void {
    if (typeof tag !== "string") {
      throw new Error(
        `QTest.newRow() in ${this.#name} was given ${kindOf(tag)} as its tag. Put the row's name first, then its values.`,
      );
    }
    const { columns } = this;
    if (columns.length === 0) {
      throw new Error(`QTest.newRow("${tag}") comes before any column in ${this.#name}. Call QTest.addColumn() first.`);
    }
    const row: TableRow = { tag, values: {} };
    for (let i = 0; i < columns.length; i++) row.values[columns[i]] = values[i];
    if (values.length !== columns.length) {
      row.fault =
        `Row "${tag}" has ${counted(values.length, "value")}, but ${this.#name} has ` +
        `${counted(columns.length, "column")}: ${columns.join(", ")}. Give one value for each column.`;
    }
    this.#push(row);
  }

  /** Notes rows that the `_data` function made. They become the table if it gives no other. */
  offer(rows: object[]): void {
    this.#offers.push(rows);
  }

  /** Adds what the `_data` function gave, once awaited. */
  async addReturned(returned: unknown): Promise<void> {
    const offers = this.#offers.splice(0);
    if (returned === undefined) {
      if (this.columns.length === 0 && offers.length > 0) await this.addReturned(offers.flat());
      return;
    }
    if (typeof returned === "object" && returned !== null && Symbol.iterator in returned) {
      for (const row of returned as Iterable<unknown>) this.#addRecord(row);
    } else if (typeof returned === "object" && returned !== null && Symbol.asyncIterator in returned) {
      for await (const row of returned as AsyncIterable<unknown>) this.#addRecord(row);
    } else {
      throw new Error(
        `${this.#name} returned ${kindOf(returned)}. Return an array, a generator or an async iterable of rows, ` +
          `as in [{ tag: "empty", text: "" }], or return nothing and call QTest.newRow().`,
      );
    }
    if (this.rows.length === 0) {
      throw new Error(
        `${this.#name} returned no rows, so its test would check nothing. Return a row, or call QSKIP() with the reason.`,
      );
    }
  }

  #addRecord(record: unknown): void {
    const position = this.rows.length + 1;
    if (!isRecord(record) || record instanceof Promise) {
      const cure = Array.isArray(record)
        ? "If it is a list of rows, spread it with `...` or `yield*`. "
        : record instanceof Promise
          ? "Await it, with Promise.all() for a list. "
          : "";
      throw new Error(
        `Row ${position} of ${this.#name} is ${kindOf(record)}. ${cure}A row is an object, as in { tag: "empty", text: "" }.`,
      );
    }
    const { tag = `row ${position}` } = record;
    if (typeof tag !== "string" && typeof tag !== "number") {
      throw new Error(
        `Row ${position} of ${this.#name} has ${kindOf(tag)} as its tag. A tag is the row's name: give text.`,
      );
    }
    // A copy, because a generator may yield one object again and again. An instance of a class needs its methods.
    const copy: Values = {};
    for (const name in record) {
      copy[name] = record[name];
      if (name !== "tag") this.#noteColumn(name);
    }
    const values = Object.getPrototypeOf(record) === Object.prototype ? copy : record;
    const marks = record[MARKS];
    const row: TableRow = { tag: String(tag), values };
    if (marks?.source) row.source = marks.source;
    if (marks?.skip !== undefined) row.skip = marks.skip;
    if (marks?.expectFail !== undefined) row.expectFail = marks.expectFail;
    const generator = marks?.generator;
    if (generator) {
      if (this.#name === "initTestCase_data()") {
        throw new Error("initTestCase_data() cannot have generated rows. Draw them in the _data function of a test.");
      }
      for (const name of generator.columns) this.#noteColumn(name);
      row.explore = (passes) => generator.explore(values, passes);
    }
    this.#push(row);
  }

  #noteColumn(name: string): void {
    if (this.#known.has(name)) return;
    this.#known.add(name);
    this.columns.push(name);
  }

  #push(row: TableRow): void {
    // Stops a generator that never ends before it takes all memory.
    if (this.rows.length === MAX_ROWS) {
      throw new Error(
        `${this.#name} has more than ${MAX_ROWS.toLocaleString("en")} rows, which is the limit. End its loop, or split the table.`,
      );
    }
    this.rows.push(row);
  }
}
