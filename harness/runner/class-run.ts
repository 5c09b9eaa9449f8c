// The steps in the life of one test object. `runClass` takes them in Qt's order.
import { traceEmissions } from "../core/internal.js";
import { Table, type TableRow } from "./table.js";
import { blacklistBeside, type Blacklist } from "./blacklist.js";
import type { ClassLog } from "./class-log.js";
import { currentRow, setCurrentRow } from "./current.js";
import { reportStrayError } from "./errors.js";
import { captureConsole } from "./messages.js";
import { installPageTimers } from "./page-timers.js";
import { platform } from "./platform.js";
import { realTime } from "./real-time.js";
import { RowState, type RowPlan } from "./row.js";
import { guardColumns } from "./row-argument.js";
import { runRow } from "./run-row.js";
import { Scope } from "./scope.js";
import { crossRows, type RowPair } from "./selection.js";
import { closeExpectations, closeScope, markStorage, runStage, settleRow } from "./stage.js";
import { callMethod, type TestClass, type TestObject } from "./test-class.js";

/** How far `begin` got: to the tests, to a failed or skipped `initTestCase`, or not even there. */
export type Beginning = "ready" | "failed" | "skipped" | "over";

function warnOfDuplicates(table: Table, name: string): void {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const { tag } of table.rows) (seen.has(tag) ? repeated : seen).add(tag);
  for (const tag of repeated) {
    platform.advise(
      `Duplicate data tag "${tag}" in ${name}(): only the first such row can be selected. Rename the others.`,
    );
  }
}

export class ClassRun {
  /** `qFatal` was called: nothing more may run. */
  fatal = false;
  /** Owns what `initTestCase` and the `_data` functions make. */
  readonly #scope = new Scope();
  readonly #blacklist: Blacklist;
  readonly #restorePage: () => void;
  readonly #undo: (() => void)[];
  #latestPlan: RowPlan | undefined;
  #instance: TestObject = {};
  #globalRows: TableRow[] = [];
  /** By the name of the test function, or `initTestCase`. */
  readonly #columns = new Map<string, string[]>();

  /** Takes over the console and the uncaught errors, until `end`. */
  constructor(
    readonly test: TestClass,
    readonly log: ClassLog,
  ) {
    installPageTimers();
    this.#blacklist = blacklistBeside(test.file);
    this.#undo = [
      captureConsole(),
      platform.catchStrayErrors(reportStrayError),
      platform.page.enterClass(test.needsDom),
    ];
    this.#restorePage = platform.page.mark();
    if (log.options.logSignals) {
      traceEmissions((line) => currentRow()?.message("info", line));
      this.#undo.push(() => traceEmissions(undefined));
    }
  }

  /** Makes the object and reads `initTestCase_data`; then, unless told not to, runs `initTestCase`. */
  async begin(withHook = true): Promise<Beginning> {
    let reached = false;
    const row = await this.#runHook("initTestCase", async (row) => {
      await markStorage(row);
      await runStage(row, () => void (this.#instance = this.test.create() as TestObject));
      if (!row.decided) this.#globalRows = await this.#fillTable(row);
      reached = !row.decided;
      if (reached && withHook) await runStage(row, () => callMethod(this.#instance, "initTestCase"));
    });
    if (!reached || this.fatal) return "over";
    return row.failures > 0 ? "failed" : row.skipped ? "skipped" : "ready";
  }

  /** Runs the `_data` function of a test. Gives nothing if that skipped the test. */
  async rowsOf(functionName: string): Promise<RowPair[] | undefined> {
    if (!this.#instance[`${functionName}_data`]) return crossRows(this.#globalRows, []);
    const blacklisted = this.#blacklist(functionName);
    const row = new RowState(this.log, { functionName, global: this.#globalRows[0], blacklisted }, this.#scope);
    const outer = setCurrentRow(row);
    const rows = await this.#fillTable(row);
    await settleRow(row);
    setCurrentRow(outer);
    this.fatal ||= row.fatal;
    // A test without its rows would only fail a second time, on its first column.
    return row.skipped || row.fatal || (row.failures > 0 && rows.length === 0)
      ? undefined
      : crossRows(this.#globalRows, rows);
  }

  async runRow(functionName: string, { local, global }: RowPair): Promise<void> {
    const blacklisted = this.#blacklist(functionName, local?.tag, global?.tag);
    // To add properties after a spread is slow in Node 20.
    const row = await runRow(this.log, this.#instance, { local, global, blacklisted, ...this.#planOf(functionName) });
    this.fatal ||= row.fatal;
  }

  /** Runs `cleanupTestCase` if the class got that far, and releases everything. */
  async end(beginning: Beginning): Promise<void> {
    if (beginning === "over" || this.fatal) {
      const row = new RowState(this.log, { functionName: "cleanupTestCase" }, this.#scope);
      const outer = setCurrentRow(row);
      await this.log.hold(() => closeScope(row, this.#restorePage));
      setCurrentRow(outer);
    } else {
      await this.#runHook("cleanupTestCase", async (row) => {
        await runStage(row, () => callMethod(this.#instance, "cleanupTestCase"));
        await closeScope(row, this.#restorePage);
        // Qt logs no pass here for a class that was skipped.
        row.skipped ||= beginning === "skipped";
      });
    }
    for (const undo of this.#undo.reverse()) undo();
  }

  /** What all the rows of a function share. */
  #planOf(functionName: string): RowPlan {
    if (this.#latestPlan?.functionName === functionName) return this.#latestPlan;
    const columns = this.#columns.get(functionName) ?? [];
    const test = this.#instance[functionName];
    const takesRow = typeof test === "function" && test.length > 0;
    const reader = { file: this.test.file, test, tableName: `${functionName}_data`, columns };
    const asArgument = takesRow ? guardColumns(reader) : undefined;
    return (this.#latestPlan = { functionName, columns, globalColumns: this.#columns.get("initTestCase"), asArgument });
  }

  async #fillTable(row: RowState): Promise<TableRow[]> {
    const name = `${row.plan.functionName}_data`;
    const table = (row.table = new Table(name));
    await runStage(row, async () => table.addReturned(await callMethod(this.#instance, name)));
    row.table = this.#latestPlan = undefined;
    this.#columns.set(row.plan.functionName, table.columns);
    warnOfDuplicates(table, `${this.test.name}::${name}`);
    return table.rows;
  }

  /** The hooks of a class are logged as functions of one row. */
  async #runHook(name: string, work: (row: RowState) => Promise<void>): Promise<RowState> {
    const row = new RowState(this.log, { functionName: name }, this.#scope);
    const { startedAt } = row;
    this.log.emitAll([{ kind: "functionStart", name }, { kind: "rowStart" }]);
    const outer = setCurrentRow(row);
    await work(row);
    await settleRow(row);
    closeExpectations(row);
    setCurrentRow(outer);
    if (!row.decided) row.pass();
    this.fatal ||= row.fatal;
    const durationMs = realTime.now() - startedAt;
    this.log.emitAll([
      { kind: "rowEnd", durationMs },
      { kind: "functionEnd", durationMs },
    ]);
    return row;
  }
}
