// Follows the events of one file, so that its log can be closed well-formed wherever its process is lost.
import type { LogEvent, RowTags, SourceLocation } from "../../../reporters/events.js";
import { realTime } from "../../runner/real-time.js";
import type { FileResumption } from "../../runner/run-file.js";
import { Tally } from "../../runner/tally.js";

const CLASS_HOOKS = ["initTestCase", "cleanupTestCase"];

export class FileLog {
  #classesDone = 0;
  #class: { tally: Tally; startedAt: number; functionsDone: number } | undefined;
  #function: { name: string; startedAt: number; rowsDone: number } | undefined;
  #row: { tags: RowTags; startedAt: number } | undefined;
  /** Whether anything was logged since the last resumption. If not, resuming again would not get further. */
  #hasAdvanced = false;

  constructor(
    /** Relative to the working directory. */
    readonly file: string,
    readonly emit: (event: LogEvent) => void,
  ) {}

  /** The classes that ran while the file was loading are not among those that a resumption counts. */
  restartCount(classesDone: number): void {
    this.#classesDone = classesDone;
  }

  add(event: LogEvent): void {
    this.#hasAdvanced = true;
    const [theClass, theFunction] = [this.#class, this.#function];
    theClass?.tally.add(event);
    if (event.kind === "rowStart") {
      this.#row = { tags: { tag: event.tag, globalTag: event.globalTag }, startedAt: realTime.now() };
    } else if (event.kind === "rowEnd" && theFunction) {
      this.#row = undefined;
      theFunction.rowsDone++;
    } else if (event.kind === "functionStart") {
      this.#function = { name: event.name, startedAt: realTime.now(), rowsDone: 0 };
    } else if (event.kind === "functionEnd" && theClass) {
      theClass.functionsDone = theFunction?.name === "initTestCase" ? 0 : theClass.functionsDone + 1;
      this.#function = undefined;
    } else if (event.kind === "classStart") {
      this.#class = { tally: new Tally(), startedAt: realTime.now(), functionsDone: 0 };
    } else if (event.kind === "classEnd" && theClass) {
      // A process that took over half-way knows only its own part.
      const durationMs = Math.max(event.durationMs, realTime.now() - theClass.startedAt);
      event = { ...event, totals: theClass.tally.totals, durationMs };
      this.#class = undefined;
      this.#classesDone++;
    }
    this.emit(event);
  }

  /** Fails whatever is running: the row, the function, or else the file. Gives where the file can go on, if it can. */
  fail(text: string, location?: SourceLocation, functionName = "initTestCase"): FileResumption | undefined {
    const hadClass = this.#class !== undefined;
    const canGoOn = this.#hasAdvanced && this.#function !== undefined && !CLASS_HOOKS.includes(this.#function.name);
    if (!hadClass) {
      const name = this.file.replace(/^.*[\\/]|\.\w+$/g, "");
      this.add({ kind: "classStart", name, file: this.file, startedAt: realTime.date() });
    }
    if (!this.#function) this.add({ kind: "functionStart", name: functionName });
    this.add({ kind: "result", ...this.#row?.tags, outcome: "fail", text, location });
    if (this.#row) this.#endRow();
    else this.#endFunction();
    if (!canGoOn) this.close();
    return hadClass ? this.resumption() : undefined;
  }

  /** Where a fresh process takes over. */
  resumption(): FileResumption {
    this.#hasAdvanced = false;
    const within = this.#class && { functionsDone: this.#class.functionsDone, rowsDone: this.#function?.rowsDone };
    return { classesDone: this.#classesDone, within };
  }

  get isInClass(): boolean {
    return this.#class !== undefined;
  }

  /** Ends all that is open. */
  close(): void {
    this.#endRow();
    this.#endFunction();
    if (this.#class) this.add({ kind: "classEnd", totals: this.#class.tally.totals, durationMs: 0 });
  }

  #endRow(): void {
    if (this.#row) this.add({ kind: "rowEnd", durationMs: realTime.now() - this.#row.startedAt });
  }

  #endFunction(): void {
    if (this.#function) this.add({ kind: "functionEnd", durationMs: realTime.now() - this.#function.startedAt });
  }
}
