// Makes Vitest's suites and tests.
import { describe, type RunnerTask, type RunnerTestCase, type RunnerTestSuite } from "vitest";
import { setLog, type LateRows } from "../shared/protocol.js";
import { pathTo } from "./filters.js";
import { worker } from "./settings.js";

export type Location = RunnerTask["location"];

/** The runner keeps the time of hooks and rows. */
export const NO_LIMIT = 0;

export interface Suite {
  task: RunnerTestSuite;
  addTest(name: string, location: Location, run: (test: RunnerTestCase) => Promise<void>): RunnerTestCase;
}

export function addSuite(name: string, location: Location, fill: (suite: Suite) => unknown): void {
  const addTest: Suite["addTest"] = (testName, testLocation, run) => {
    const test: RunnerTestCase = collector.task(testName, { handler: () => run(test), timeout: NO_LIMIT });
    test.location = testLocation ?? collector.suite!.location;
    setLog(test, { events: [] });
    return test;
  };
  const collector = describe(name, async () => {
    const task = collector.suite!;
    task.location = location ?? task.location;
    setLog(task, { events: [] });
    await fill({ task, addTest });
  });
}

/** Gives tests that were made after collection their place in a suite, as Vitest does for those made during it. */
export function adoptTests(suite: RunnerTestSuite, tests: RunnerTestCase[]): void {
  const { file, tags } = suite;
  suite.tasks = tests;
  for (const [index, test] of tests.entries()) {
    Object.assign(test, { id: `${suite.id}_${index}`, suite, file, tags });
    const names = pathTo(test).map(({ name }) => name);
    Object.assign(test, { fullTestName: names.join(" > "), fullName: [file.name, ...names].join(" > ") });
  }
  // Vitest 5 fails a suite in which it collected no test.
  for (const parent of [file, ...pathTo(suite)]) Object.assign(parent, { containsTest: true });
}

/** Tells Vitest's main process of the tests that a suite has adopted. */
export async function announceTests(suite: RunnerTestSuite): Promise<void> {
  // Only plain data can cross, and the other side has the suite and the file.
  const rows = suite.tasks.map((test) => ({ ...test, suite: undefined, file: undefined, retry: undefined }));
  const late = { rowsOfSuite: suite.id, rows } as unknown as LateRows;
  await worker.rpc.onCollected([late as never]);
}
