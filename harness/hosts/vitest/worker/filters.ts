// Vitest applies its filters to the tests that it has collected. Rows come later, and get the same treatment here.
import * as vitest from "vitest";
import type { RunnerTask, RunnerTestSuite } from "vitest";
import { logOf } from "../shared/protocol.js";
import { settings, worker } from "./settings.js";

type FileFilters = (typeof worker.ctx.files)[number] & { testNames?: string[] };

const filters: FileFilters = worker.ctx.files[0];

/** From the outermost suite down to the task, without the file. */
export const pathTo = (task: RunnerTask): RunnerTask[] =>
  task.suite && task.suite !== task.file ? [...pathTo(task.suite), task] : [task];

function isOnWantedLine(task: RunnerTask): boolean {
  const lines = filters.testLocations;
  return !lines?.length || pathTo(task).some(({ location }) => location && lines.includes(location.line));
}

/** A name can be matched only once the rows are known, and the other filters before. */
const mayHoldWantedRows = (table: RunnerTask): boolean =>
  isOnWantedLine(table) &&
  (filters.testIds?.some((id) => id.startsWith(`${table.id}_`)) ?? true) &&
  (filters.testNames?.some((name) => name.startsWith(`${table.fullTestName} > `)) ?? true) &&
  // Tags came with Vitest 4.1.
  (vitest.TestRunner?.matchesTags?.(table.tags ?? []) ?? true);

export function isWanted(row: RunnerTask): boolean {
  const pattern = filters.testNamePattern ?? worker.config.testNamePattern;
  const names = pathTo(row).map(({ name }) => name);
  return (
    (!pattern || names.join(settings.nameSeparator).search(pattern) >= 0) &&
    (filters.testIds?.includes(row.id) ?? true) &&
    (filters.testNames?.includes(names.join(" > ")) ?? true)
  );
}

function skipUnwanted(suite: RunnerTestSuite): void {
  for (const task of suite.tasks) if (task.type === "suite") skipUnwanted(task);
  if (!logOf(suite)) return;
  const isTable = suite.tasks.length === 0;
  if (isTable ? !mayHoldWantedRows(suite) : suite.tasks.every(({ mode }) => mode === "skip")) suite.mode = "skip";
}

/** Spares the `_data` functions and the classes of which no row can be wanted. */
export const skipUnwantedTables = (): void => skipUnwanted(worker.current!.file);
