// One file from start to end, in as many processes as its faults make necessary.
import type { LogEvent } from "../../../reporters/events.js";
import type { Listed } from "../../runner/listing.js";
import { DEFAULT_RUN_OPTIONS } from "../../runner/options.js";
import type { FileResumption } from "../../runner/run-file.js";
import { timeoutText } from "../../runner/timeout-text.js";
import { FileLog } from "../output/file-log.js";
import type { Job, Report } from "../job.js";
import { relativePath } from "../node/paths.js";
import type { Lane } from "./executor.js";
import { Watchdog } from "./watchdog.js";

/** The first file of a run may have to wait for all packages of a large project. */
const COMPILE_LIMIT_MS = 600_000;

export class FileRun {
  /** The test functions of the file, once it has loaded. */
  functions: string[] = [];
  hasLoaded = false;
  failures = 0;
  readonly listed: Listed = { lines: [], faults: [] };
  readonly #log: FileLog;
  #stopped = false;
  #interruption: string | undefined;

  constructor(
    readonly job: Job,
    readonly lane: Lane,
    emit: (event: LogEvent) => void,
  ) {
    this.#log = new FileLog(relativePath(job.file), (event) => {
      if (event.kind === "classEnd") this.failures += event.totals.failed;
      emit(event);
    });
  }

  async run(): Promise<void> {
    let resume: FileResumption | undefined;
    do resume = await this.#attempt(resume);
    while (resume && !this.#stopped && !this.job.options.bail && !this.job.listing);
    this.#log.close();
  }

  /** Ends the run now. With a reason, the row that is running fails for it. */
  stop(reason?: string): void {
    this.#stopped = true;
    this.#interruption = reason;
    this.lane.kill();
  }

  /** Gives where to go on, if the process was lost on the way. */
  async #attempt(resume: FileResumption | undefined): Promise<FileResumption | undefined> {
    const log = this.#log;
    const { timeoutMs } = this.job.options;
    // Loading is not a row, and a short limit for rows must not cut it off.
    const loadLimitMs = timeoutMs && Math.max(timeoutMs, DEFAULT_RUN_OPTIONS.timeoutMs);
    const watchdog = new Watchdog(() => this.lane.kill());
    let isCompiled = false;
    let isLoaded = false;
    let isOver = false;
    let next: FileResumption | undefined;

    const receive = (report: Report): void => {
      if (isOver) return;
      switch (report.kind) {
        case "compiled":
          isCompiled = true;
          return watchdog.feed(loadLimitMs);
        case "loaded":
          isLoaded = this.hasLoaded = true;
          this.functions = report.functions;
          return log.restartCount(resume?.classesDone ?? 0);
        case "loadFailed":
          isOver = true;
          return void log.fail(report.text, report.location);
        case "abandoned":
          isOver = true;
          next = log.resumption();
          return this.lane.kill();
        case "clock":
          return watchdog.feed(report.limitMs);
        case "listed":
          this.listed.lines.push(...report.lines);
          return void this.listed.faults.push(...report.faults);
        case "rowStart":
        case "functionStart":
          watchdog.feed(timeoutMs);
          break;
        case "classEnd":
          watchdog.feed(loadLimitMs);
      }
      log.add(report);
    };

    watchdog.feed(timeoutMs && COMPILE_LIMIT_MS);
    const loss = await this.lane.run({ ...this.job, resume }, receive).finally(() => watchdog.stop());
    if (isOver || loss === undefined) return next;
    if (this.#stopped) return void (this.#interruption && log.isInClass && log.fail(this.#interruption));
    if (!watchdog.hasBitten) next = log.fail(loss);
    else if (!isCompiled)
      log.fail(`The file was not compiled within ${watchdog.limitMs} ms. Look for a plugin that hangs.`);
    else if (log.isInClass)
      next = log.fail(
        `${timeoutText(watchdog.limitMs)}\n   It was stopped from outside, as it never let go: look for an endless loop.`,
      );
    else
      log.fail(
        `The file did not finish loading within ${watchdog.limitMs} ms. Look for an endless loop or wait at its top level.`,
      );
    return isLoaded ? next : undefined;
  }
}
