// One row, from `init` to its verdict: with its warm-up, its retries or its generated tries.
import type { LogEvent } from "../../reporters/events.js";
import { isFailure } from "../../reporters/outcomes.js";
import type { TableRow } from "./table.js";
import type { ClassLog } from "./class-log.js";
import { rejectMisuse, setCurrentRow } from "./current.js";
import { uncaught } from "./errors.js";
import { runDueTasks } from "./page-timers.js";
import { platform } from "./platform.js";
import { realTime } from "./real-time.js";
import { RowState, type Measurement, type RowPlan } from "./row.js";
import { Scope } from "./scope.js";
import { closeExpectations, closeScope, markStorage, runStage } from "./stage.js";
import { callMethod, type TestObject } from "./test-class.js";

function callTest(instance: TestObject, { functionName, local, global, asArgument }: RowPlan): unknown {
  if (!local && asArgument) {
    rejectMisuse(`${functionName}() takes a row, but ${functionName}_data() gave none. Return the rows from it.`);
  }
  return callMethod(instance, functionName, local && (asArgument?.(local.values) ?? local.values), global?.values);
}

/** One pass through `init`, the test and `cleanup`. */
async function runPass(log: ClassLog, instance: TestObject, plan: RowPlan): Promise<RowState> {
  const row = new RowState(log, plan, new Scope());
  const outer = setCurrentRow(row);
  const restorePage = platform.page.mark();
  // Most stages are synchronous, and a needless `await` is a good part of a row's cost.
  let pending = markStorage(row);
  if (pending) await pending;
  if (instance.init && (pending = runStage(row, () => callMethod(instance, "init")))) await pending;
  const ready = !row.decided && !row.failedAsMarked;
  if (ready) {
    pending = runStage(row, () => callTest(instance, plan));
    if (pending) await pending;
    if ((pending = runStage(row, runDueTasks))) await pending;
  }
  closeExpectations(row);
  if (ready && !row.fatal && instance.cleanup && (pending = runStage(row, () => callMethod(instance, "cleanup")))) {
    await pending;
  }
  await closeScope(row, restorePage);
  closeExpectations(row);
  setCurrentRow(outer);
  return row;
}

function runAgain(log: ClassLog, instance: TestObject, plan: RowPlan): Promise<RowState> {
  log.host.restartClock?.(log.options.timeoutMs);
  return runPass(log, instance, plan);
}

/** The first pass of a benchmark only warms up. Gives the last pass, holding the median of those that count. */
async function measure(log: ClassLog, instance: TestObject, plan: RowPlan): Promise<RowState> {
  const { median, minimumTotal } = log.options;
  const taken: Measurement[] = [];
  for (let sum = 0; ;) {
    const row = await runAgain(log, instance, plan);
    if (row.decided || !row.measurement) return row;
    taken.push(row.measurement);
    sum += row.measurement.total;
    if (taken.length < median || (sum < minimumTotal && row.measurement.total > 0)) continue;
    taken.sort((a, b) => a.total / a.iterations - b.total / b.iterations);
    row.measurement = taken[taken.length >> 1];
    return row;
  }
}

/** A row that is settled without running any of the spec's code. */
function decide(log: ClassLog, plan: RowPlan, record: (row: RowState) => void): RowState {
  const row = new RowState(log, plan, new Scope());
  record(row);
  return row;
}

/** Tries generated values in silence, and logs the smallest that fail. */
async function explore(log: ClassLog, instance: TestObject, plan: RowPlan, local: TableRow): Promise<RowState> {
  const planFor = (values: TableRow["values"], note?: string): RowPlan => ({
    ...plan,
    local: { ...local, values },
    note,
  });
  let tries = 0;
  let skips = 0;
  let found;
  try {
    found = await local.explore?.(async (values) => {
      const { value: row } = await log.hold(() => runAgain(log, instance, planFor(values)));
      tries++;
      if (row.skipped) skips++;
      return row.failures === 0 && !row.failedAsMarked;
    });
  } catch (error) {
    return decide(log, plan, (row) => row.fail(uncaught(error, "exception")));
  }
  if (!found) return decide(log, plan, (row) => skips === tries && row.skip("Every generated try was skipped."));
  const row = await runAgain(log, instance, planFor(found.values, found.note));
  if (row.failures === 0 && !row.failedAsMarked) {
    row.fail({ text: "A generated try failed, and then passed with the same values: the test is not repeatable." });
  }
  return row;
}

async function runTry(log: ClassLog, instance: TestObject, plan: RowPlan): Promise<RowState> {
  const { local, global } = plan;
  const fault = local?.fault ?? global?.fault;
  if (fault) return decide(log, plan, (row) => row.fail({ text: fault }));
  const skipReason =
    plan.blacklisted && log.options.skipBlacklisted
      ? "Skipping blacklisted test since -skipblacklisted option is set."
      : (local?.skip ?? global?.skip);
  if (skipReason !== undefined) return decide(log, plan, (row) => row.skip(skipReason));

  let row = await (local?.explore ? explore(log, instance, plan, local) : runPass(log, instance, plan));
  if (row.measurement && !row.decided) row = await measure(log, instance, plan);
  const expected = local?.expectFail ?? global?.expectFail;
  if (expected !== undefined && !row.decided && !row.failedAsMarked) {
    row.fail({ text: `The row passed unexpectedly. (${expected})` }, "xpass");
  }
  if (row.decided) return row;
  row.pass();
  if (row.measurement) log.emit({ kind: "benchmark", ...row.tags, ...row.measurement });
  return row;
}

const failureTexts = (events: LogEvent[]): string[] =>
  events.flatMap((event) => (event.kind === "result" && isFailure(event.outcome) ? [event.text ?? ""] : []));

/** Runs and logs a row. Gives its last try. */
export async function runRow(log: ClassLog, instance: TestObject, plan: RowPlan): Promise<RowState> {
  const startedAt = realTime.now();
  log.emit({ kind: "rowStart", tag: plan.local?.tag, globalTag: plan.global?.tag });
  let row: RowState | undefined;
  let earlierFailures: string[] | undefined;
  for (let retries = plan.blacklisted ? 0 : log.options.retries; retries > 0 && !row; retries--) {
    const { value, events } = await log.hold(() => runTry(log, instance, plan));
    if (value.failures === 0 || value.fatal) {
      log.emitAll(events);
      row = value;
    } else {
      (earlierFailures ??= []).push(failureTexts(events).join("\n"));
      log.host.restartClock?.(log.options.timeoutMs);
    }
  }
  row ??= await runTry(log, instance, plan);
  log.emit({ kind: "rowEnd", durationMs: realTime.now() - startedAt, earlierFailures });
  if (row.timedOut) log.host.rowAbandoned?.();
  return row;
}
