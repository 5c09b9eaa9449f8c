// What a spec can ask about the current row and its table.
import type { Table, TableRow } from "./table.js";
import { currentRow, rejectMisuse, requireRow } from "./current.js";
import { platform } from "./platform.js";
import { realTime } from "./real-time.js";
import { unknownColumnText } from "./suggest.js";
import { requireDuration } from "./waiting.js";

function openTable(call: string): Table {
  const { table, plan } = requireRow(`${call}()`);
  return (
    table ?? rejectMisuse(`${call}() was called outside a _data function. Move it to ${plan.functionName}_data().`)
  );
}

/** Adds a column to the table of a `_data` function. The type parameter is only for the reader, as in Qt's source. */
// oxlint-disable-next-line no-unused-vars
export function addColumn<_Type = unknown>(name: string): void {
  openTable("QTest.addColumn").addColumn(name);
}

/** Adds a row, with one value for each column. */
export function newRow(tag: string, ...values: unknown[]): void {
  openTable("QTest.newRow").newRow(tag, values);
}

const PLACEHOLDER = /%%|%(0?)(\d*)(?:\.(\d+))?([dfisux])/g;

/**
 * As `newRow`, with a tag in the style of printf: its `%s`, `%d`, `%f` and `%x` take the first values, and the rest
 * fill the columns. With no more values than columns, the placeholders show the row's own values.
 */
export function addRow(format: string, ...values: unknown[]): void {
  const table = openTable("QTest.addRow");
  let used = 0;
  const tag = String(format).replace(PLACEHOLDER, (_, zero: string, width: string, digits?: string, kind?: string) => {
    if (!kind) return "%";
    const value = values[used++];
    const text =
      kind === "f"
        ? Number(value).toFixed(Number(digits ?? 6))
        : kind === "x"
          ? Number(value).toString(16)
          : String(value);
    return text.padStart(Number(width), zero || " ");
  });
  table.newRow(tag, values.length === table.columns.length ? values : values.slice(used));
}

function fetchColumn(
  call: string,
  name: string,
  row: TableRow | undefined,
  columns: string[],
  tableName: string,
): unknown {
  if (row && Object.hasOwn(row.values, name)) return row.values[name];
  if (!row)
    rejectMisuse(`${call}("${name}"): there is no row to fetch from. Add ${tableName}() with at least one row.`);
  // A returned row may leave out a column that others have.
  if (columns.includes(name)) return undefined;
  return rejectMisuse(`${call}("${name}"): ${unknownColumnText(name, tableName, columns)}`);
}

export function fetchLocal(call: string, name: string): unknown {
  const { local, global, functionName, columns = [] } = requireRow(`${call}()`).plan;
  if (global && Object.hasOwn(global.values, name) && !(local && Object.hasOwn(local.values, name))) {
    rejectMisuse(`${call}("${name}"): that column is in initTestCase_data(). Use QFETCH_GLOBAL("${name}").`);
  }
  return fetchColumn(call, name, local, columns, `${functionName}_data`);
}

/** The current row's value in a column. */
export function QFETCH<Value = unknown>(name: string): Value {
  return fetchLocal("QFETCH", name) as Value;
}

/** The current global row's value in a column of `initTestCase_data`. */
export function QFETCH_GLOBAL<Value = unknown>(name: string): Value {
  const { global, globalColumns = [] } = requireRow("QFETCH_GLOBAL()").plan;
  return fetchColumn("QFETCH_GLOBAL", name, global, globalColumns, "initTestCase_data") as Value;
}

/** The absolute path of a file that is named relative to the spec. Throws if there is no such file. */
export function QFINDTESTDATA(path: string): string {
  return platform.findFile(path);
}

/** The name of the test function that is running, also during its hooks and its `_data` function. */
export const currentTestFunction = (): string | null => currentRow()?.plan.functionName ?? null;

/** The tag of the current row in its function's own table. */
export const currentDataTag = (): string | null => currentRow()?.tags.tag ?? null;

/** The tag of the current row in `initTestCase_data`. */
export const currentGlobalDataTag = (): string | null => currentRow()?.tags.globalTag ?? null;

/** Whether the current row has failed. */
export const currentTestFailed = (): boolean => (currentRow()?.failures ?? 0) > 0;

/** Gives the current row `ms` milliseconds from now, in place of the run's limit. 0 means no limit. */
export function setRowTimeout(ms: number): void {
  const row = requireRow("QTest.setRowTimeout()");
  requireDuration("QTest.setRowTimeout", ms);
  row.limitMs = Number.isFinite(ms) ? ms : 0;
  row.startedAt = realTime.now();
  row.giveUpIn?.(Infinity, false);
  row.log.host.restartClock?.(row.limitMs);
}
