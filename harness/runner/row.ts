import type { Evidence, MessageLevel, Outcome, RowTags, SourceLocation } from "../../reporters/events.js";
import type { Table, TableRow } from "./table.js";
import type { ClassLog } from "./class-log.js";
import { platform, type Frame } from "./platform.js";
import { realTime } from "./real-time.js";
import type { Scope } from "./scope.js";
import { locationOf } from "./stack.js";

export interface Failure {
  text: string;
  frame?: Frame;
  evidence?: Evidence;
}

/** What `QEXPECT_FAIL` has announced for the next check. */
interface Expectation {
  comment: string;
  goOn: boolean;
}

export interface Measurement {
  metric: string;
  total: number;
  iterations: number;
  reported?: boolean;
}

/** A call that gave the spec a promise, and is not known to have been awaited to its end. */
export interface OpenCall {
  name: string;
  caller(): Frame | undefined;
  awaited: boolean;
  settled: boolean;
  /** For work that cannot be dropped half-way: ends when it has. */
  finished?: Promise<unknown>;
}

/** What to run a row with. */
export interface RowPlan {
  functionName: string;
  /** The row of the function's own table and that of `initTestCase_data`, where there are such. */
  local?: TableRow;
  global?: TableRow;
  columns?: string[];
  globalColumns?: string[];
  /** Makes the test's parameter from the values of its row. */
  asArgument?(values: TableRow["values"]): unknown;
  blacklisted?: boolean;
  /** Added to each failure. */
  note?: string;
}

/** Thrown to leave the test once its outcome is recorded, as Qt's macros return. */
export class RowEnded extends Error {
  override name = "RowEnded";
}

const SOURCE_LINES_AROUND = 3;

function sourceAround({ file, line }: Frame): Evidence["source"] {
  const firstLine = Math.max(1, line - SOURCE_LINES_AROUND);
  const lines = platform.readText(file)?.split(/\r\n?|\n/);
  return lines && { firstLine, lines: lines.slice(firstLine - 1, line + SOURCE_LINES_AROUND) };
}

/** One try of one row, a hook of the class or a `_data` function: its verdict so far, and what it is waiting for. */
export class RowState {
  readonly tags: RowTags;
  failures = 0;
  skipped = false;
  /** `qFatal` was called. */
  fatal = false;
  timedOut = false;
  /** A failure that the row's table announced has come. */
  failedAsMarked = false;
  expectation: Expectation | undefined;
  ignoredMessages: { level: MessageLevel; pattern: string | RegExp }[] | undefined;
  fatalWarnings: (string | RegExp)[] | undefined;
  measurement: Measurement | undefined;
  /** The table that a `_data` function is filling. */
  table: Table | undefined;
  openCalls: Set<OpenCall> | undefined;
  inputs: { describe(): string }[] | undefined;
  /** Set while the row waits for a promise: gives up on it after so many milliseconds. */
  giveUpIn: ((ms: number, quietly: boolean) => void) | undefined;
  /** The error that was reported in this very task. */
  lastStrayError: unknown;
  limitMs: number;
  startedAt: number = realTime.now();

  constructor(
    readonly log: ClassLog,
    readonly plan: RowPlan,
    /** Owns what is made now. */
    readonly scope: Scope,
  ) {
    this.tags = { tag: plan.local?.tag, globalTag: plan.global?.tag };
    this.limitMs = log.options.timeoutMs;
  }

  /** Whether the row has an outcome that rules out a pass. */
  get decided(): boolean {
    return this.failures > 0 || this.skipped;
  }

  message(level: MessageLevel, text: string, frame?: Frame): void {
    this.log.emit({ kind: "message", ...this.tags, level, text, location: locationOf(frame) });
  }

  pass(): void {
    const { tag, globalTag } = this.tags;
    this.log.emit({ kind: "result", tag, globalTag, outcome: this.plan.blacklisted ? "bpass" : "pass" });
  }

  skip(text: string, frame?: Frame): void {
    this.skipped = true;
    this.expectation = undefined;
    this.#result("skip", text, locationOf(frame));
  }

  failAsExpected(comment: string, frame?: Frame): void {
    this.#result(this.plan.blacklisted ? "bxfail" : "xfail", comment, locationOf(frame));
  }

  fail({ text, frame, evidence }: Failure, outcome: "fail" | "xpass" = "fail"): void {
    this.failures++;
    this.expectation = undefined;
    const { local, global, note, blacklisted } = this.plan;
    const dataLocation = local?.source ?? global?.source;
    if (dataLocation) text += `\n   Data: [${dataLocation.file}(${dataLocation.line})]`;
    if (note) text += `\n${note}`;
    this.#result(blacklisted ? `b${outcome}` : outcome, text, locationOf(frame), {
      ...evidence,
      dataLocation,
      source: frame && sourceAround(frame),
      inputs: this.inputs?.map((call) => call.describe()),
      page: this.log.options.capturePage ? platform.page.snapshot() : undefined,
    });
  }

  /** A fault of the code under test, which the row's table may have announced. */
  failUnlessMarked(failure: Failure): void {
    const reason = this.plan.local?.expectFail ?? this.plan.global?.expectFail;
    if (reason === undefined || this.failedAsMarked) return this.fail(failure);
    this.failedAsMarked = true;
    this.failAsExpected(reason, failure.frame);
  }

  #result(outcome: Outcome, text: string, location?: SourceLocation, evidence?: Evidence): void {
    this.log.emit({ kind: "result", ...this.tags, outcome, text, location, evidence });
  }
}
