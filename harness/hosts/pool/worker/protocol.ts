// Between `qtest` and a worker: lines of JSON. One order goes in; arrays of reports come out, ending with `done`.
import type { Profiler } from "node:inspector";
import type { Job } from "../../job.js";
import type { Bundle } from "../../modules/bundle.js";

/** The file descriptor that carries both. */
export const CHANNEL = 3;

export interface Order {
  job: Job;
  bundle: Bundle;
  measuresCoverage: boolean;
  mayBeReused: boolean;
}

export interface Done {
  kind: "done";
  /** The file left no trace, so the worker can take another. */
  isReusable: boolean;
  /** What the spec has looked up with `QFINDTESTDATA` or `loadRows`. */
  dataFiles: string[];
  coverage?: Profiler.ScriptCoverage;
}
