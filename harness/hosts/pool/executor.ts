// Where spec files run: in worker processes, or in a browser's pages.
import type { Compiler } from "../compile/compiler.js";
import type { Job, Report } from "../job.js";

/** Runs one job at a time. */
export interface Lane {
  /** Resolves when the job has ended: with nothing, or with what became of it if its process was lost. */
  run(job: Job, receive: (report: Report) => void): Promise<string | undefined>;
  /** Ends the job at once, however stuck it is. The next `run` starts afresh. */
  kill(): void;
}

export interface Executor {
  /** For the head of the log. */
  environment: string;
  compiler: Compiler;
  openLane(): Lane;
  /** Names all jobs of the run, before the first. */
  plan?(jobs: Job[]): void;
  /** Says which job will come soon, in case something can be prepared. */
  expect?(job: Job): void;
  /** Leaves no process behind. */
  close(): Promise<void>;
}
