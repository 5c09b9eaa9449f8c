// What passes between Vitest's main process and the worker of a spec.
import type { RunnerTask } from "vitest";
import type { LogEvent } from "../../../../reporters/events.js";
import type { RunOptions } from "../../../runner/options.js";

/** Names the environment of specs, in Vitest and in Vite, and the settings in a worker's provided context. */
export const HOST_NAME = "qtest";

export interface Settings {
  options: RunOptions;
  /** Vitest only asks for the tests, and will run none. */
  isListing: boolean;
  /** What stands between a suite and its test in the name that `-t` sees. */
  nameSeparator: string;
}

/** A task's part of the log: `events` come before its children, `after` after them. */
interface TaskLog {
  events: LogEvent[];
  after?: LogEvent[];
}

/** Only the tasks of a test class have one. It lives in `meta`, which Vitest carries to reporters and into blobs. */
export const logOf = (task: RunnerTask): TaskLog | undefined => (task.meta as { qtest?: TaskLog }).qtest;

export function setLog(task: RunnerTask, log: TaskLog): void {
  task.meta = Object.assign({}, task.meta, { qtest: log });
}

/** Sent in the place of a collected file: the rows of a suite that was empty until its `_data` function ran. */
export interface LateRows {
  rowsOfSuite: string;
  rows: RunnerTask[];
}

/** The name of the errors that stand for a `result` event. */
export const FAILURE_NAME = "QTestFailure";
