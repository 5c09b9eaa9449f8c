// Runs many files at once, and passes their events on in the order of the files.
import type { LogEvent, RunEndEvent } from "../../../reporters/events.js";
import { isFailure } from "../../../reporters/outcomes.js";
import type { Job } from "../job.js";
import type { Executor, Lane } from "./executor.js";
import { FileRun } from "./file-run.js";

interface Slot {
  run: FileRun;
  /** Kept until the files before it have ended. */
  waiting: LogEvent[];
  isDone: boolean;
}

export class Schedule {
  stopped: RunEndEvent["stopped"];
  readonly #slots: Slot[] = [];
  /** The file whose events go straight out. */
  #head = 0;
  /** No file from this index on is started or logged. */
  #end: number;

  constructor(
    readonly jobs: Job[],
    readonly executor: Executor,
    readonly emit: (event: LogEvent) => void,
  ) {
    this.#end = jobs.length;
  }

  /** Gives the files that ran, in order. */
  async run(lanes: number): Promise<FileRun[]> {
    const count = Math.min(lanes, this.jobs.length);
    this.executor.plan?.(this.jobs);
    await Promise.all(Array.from({ length: count }, () => this.#work(this.executor.openLane(), count)));
    return this.#slots.slice(0, this.#end).map(({ run }) => run);
  }

  /** Stops everything, and keeps every result so far. */
  interrupt(reason?: string): void {
    this.stopped = "interrupt";
    this.#end = Math.min(this.#end, this.#slots.length);
    for (const { run, isDone } of this.#slots) if (!isDone) run.stop(reason);
  }

  /** Files before the failed one still finish, and later ones are dropped, so the log is the same for any --jobs. */
  #bailAfter(index: number): void {
    this.stopped ??= "bail";
    this.#end = Math.min(this.#end, index + 1);
    for (const { run, isDone } of this.#slots.slice(this.#end)) if (!isDone) run.stop();
  }

  async #work(lane: Lane, lanes: number): Promise<void> {
    while (this.#slots.length < this.#end) {
      const index = this.#slots.length;
      const job = this.jobs[index];
      const slot: Slot = {
        run: new FileRun(job, lane, (event) => this.#receive(index, event)),
        waiting: [],
        isDone: false,
      };
      this.#slots.push(slot);
      const running = slot.run.run();
      if (index + lanes < this.#end) this.executor.expect?.(this.jobs[index + lanes]);
      await running;
      slot.isDone = true;
      this.#advance();
    }
  }

  #receive(index: number, event: LogEvent): void {
    if (index >= this.#end) return;
    if (index === this.#head) this.emit(event);
    else this.#slots[index].waiting.push(event);
    if (this.jobs[index].options.bail && event.kind === "result" && isFailure(event.outcome)) this.#bailAfter(index);
  }

  #advance(): void {
    while (this.#slots[this.#head]?.isDone && ++this.#head < this.#end) {
      for (const event of this.#slots[this.#head]?.waiting.splice(0) ?? []) this.emit(event);
    }
  }
}
