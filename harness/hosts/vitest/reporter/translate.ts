// A file of Vitest's as classes. Each outermost suite is one, and the tests outside any make one more.
import { basename } from "node:path";
import type { RunnerTask, RunnerTestCase, RunnerTestSuite } from "vitest";
import type { SerializedError, TestModule } from "vitest/node";
import type { LogEvent, ResultEvent } from "../../../../reporters/events.js";
import { realTime } from "../../../runner/real-time.js";
import { Tally } from "../../../runner/tally.js";
import { FileLog } from "../../output/file-log.js";
import { relativePath } from "../../node/paths.js";
import { logOf } from "../shared/protocol.js";
import { asFunction, eventsOfOrdinaryTest, eventsOfRow, failureOf, vitestFailuresOf } from "./results.js";

type Emit = (event: LogEvent) => void;

const failedHook = (name: string, failures: ResultEvent[]): LogEvent[] =>
  failures.length > 0 ? asFunction(name, failures) : [];

const hasRun = (task: RunnerTask): boolean =>
  task.type === "suite" ? task.tasks.some(hasRun) : ["pass", "fail"].includes(task.result?.state ?? "");

/** Vitest does not say which hook of a suite has failed, but after a failed `beforeAll` no test runs. */
function withHooks(suite: RunnerTestSuite, prefix: string, inside: LogEvent[]): LogEvent[] {
  const failures = vitestFailuresOf(suite);
  return hasRun(suite)
    ? [...inside, ...failedHook(`${prefix}cleanupTestCase`, failures)]
    : [...failedHook(`${prefix}initTestCase`, failures), ...inside];
}

function eventsOfOrdinary(task: RunnerTask, prefix: string, isFiltered: boolean): LogEvent[] {
  if (task.type === "suite") {
    const inner = `${prefix}${task.name} > `;
    return withHooks(
      task,
      inner,
      task.tasks.flatMap((child) => eventsOfOrdinary(child, inner, isFiltered)),
    );
  }
  // As in Qt, what was not selected is not logged.
  return isFiltered && !task.result ? [] : eventsOfOrdinaryTest(task, prefix + task.name);
}

/** A row that Vitest failed before the runner could take it, or whose worker was lost. */
function eventsOfLostRow(test: RunnerTestCase, isInTable: boolean): LogEvent[] {
  const isLost = test.result?.state === "run" || vitestFailuresOf(test).length > 0;
  if (!isLost) return [];
  const events = eventsOfOrdinaryTest(test, test.name);
  return isInTable ? events.slice(1, -1).map((event) => ({ ...event, tag: test.name })) : events;
}

function eventsOfSpec(task: RunnerTask, depth: number): LogEvent[] {
  const { events = [], after = [] } = logOf(task) ?? {};
  if (task.type === "test") return events.length > 0 ? eventsOfRow(task, events) : eventsOfLostRow(task, depth > 1);
  return events.length > 0
    ? [...events, ...task.tasks.flatMap((child) => eventsOfSpec(child, depth + 1)), ...after]
    : [];
}

function logClass(name: string, file: string, inside: LogEvent[], task: RunnerTask | undefined, emit: Emit): void {
  if (inside.length === 0) return;
  const tally = new Tally();
  emit({ kind: "classStart", name, file, startedAt: task?.result?.startTime ?? realTime.date() });
  for (const event of inside) {
    tally.add(event);
    emit(event);
  }
  emit({ kind: "classEnd", totals: tally.totals, durationMs: task?.result?.duration ?? 0 });
}

export function logFile(module: TestModule, emit: Emit): void {
  const { vitest } = module.project;
  const root = vitest.state.idMap.get(module.id) as RunnerTestSuite;
  const file = relativePath(module.moduleId);
  const isFiltered = vitest.getGlobalTestNamePattern() !== undefined;
  const loose = root.tasks
    .filter(({ type }) => type === "test")
    .flatMap((test) => eventsOfOrdinary(test, "", isFiltered));
  logClass(basename(file).replace(/\.\w+$/, ""), file, withHooks(root, "", loose), root, emit);

  for (const suite of root.tasks.filter((task) => task.type === "suite")) {
    if (logOf(suite)) {
      // It counts the class anew, and closes what a lost worker left open.
      const log = new FileLog(file, emit);
      for (const event of eventsOfSpec(suite, 0)) log.add(event);
      log.close();
    } else {
      const inside = suite.tasks.flatMap((task) => eventsOfOrdinary(task, "", isFiltered));
      logClass(suite.name, file, withHooks(suite, "", inside), suite, emit);
    }
  }
}

/** They fail Vitest's run, so they must fail the log. */
export function logUnhandledErrors(errors: readonly SerializedError[], emit: Emit): void {
  logClass(
    "Vitest",
    "",
    errors.flatMap((error) => asFunction("unhandledError", [failureOf(error)])),
    undefined,
    emit,
  );
}
