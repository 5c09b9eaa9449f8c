// What passes between Vitest's main process and the worker of a spec.
import type { RunnerTask } from "vitest";
import type { LogEvent } from "../../../../reporters/events.js";
import type { RunOptions } from "../../../runner/options.js";
import type { Bundle, Packages } from "../../modules/bundle.js";

/** Names the environment of specs, in Vitest and in Vite, and the settings in a worker's provided context. */
export const HOST_NAME = "qtest";

/** The environment of Vite in which files of packages are compiled. */
export const PACKAGES_ENVIRONMENT = "qtest_packages";

/** A worker imports this, followed by the path of its spec, to get its `SpecPackages`. */
export const PACKAGES_MODULE = "virtual:qtest-packages-of/";

/** The symbol under which a worker holds what the plugin's code calls. */
export const MODULES_KEY = "qtest-dom.modules";

export interface SpecPackages extends Packages, Pick<Bundle, "env" | "site"> {
  /** For each package's file that a page gets, the one that this spec gets: it may have no page. */
  files: Record<string, string>;
}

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
