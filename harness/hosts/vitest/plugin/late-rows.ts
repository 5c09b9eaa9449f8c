// Vitest learns of a file's tests once, before any has run. Rows are known only when their `_data` function has.
import type { RunnerTestFile } from "vitest";
import type { Vitest } from "vitest/node";
import type { LateRows } from "../shared/protocol.js";

const prepared = new WeakSet<object>();

/** Lets a worker add rows to a suite. Reporters and editors then hear of the file as collected anew. */
export function acceptLateRows({ state }: Vitest): void {
  if (prepared.has(state)) return;
  prepared.add(state);
  const collectFiles = state.collectFiles.bind(state);
  state.collectFiles = (project, files = []) => {
    const late = files[0] as RunnerTestFile | LateRows | undefined;
    if (!late || !("rowsOfSuite" in late)) return collectFiles(project, files);
    const suite = state.idMap.get(late.rowsOfSuite);
    if (suite?.type !== "suite") throw new Error(`Vitest knows no suite ${late.rowsOfSuite} to add rows to.`);
    suite.tasks = late.rows.map((row) => Object.assign(row, { suite, file: suite.file }));
    for (const row of suite.tasks) state.updateId(row, project);
    files[0] = suite.file;
  };
}
