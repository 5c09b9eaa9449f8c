/**
 * What a run tells its loggers. Events are plain data that survive JSON, and they nest:
 *
 *     runStart (classStart (functionStart (rowStart … rowEnd)* functionEnd)* classEnd)* runEnd
 *
 * `message`, `result` and `benchmark` stand inside a function: within a row, or outside one when they come from a
 * `_data` function or concern an unknown name. `initTestCase` and `cleanupTestCase` are functions of one row.
 */
export type LogEvent =
  | RunStartEvent
  | ClassStartEvent
  | FunctionStartEvent
  | RowStartEvent
  | MessageEvent
  | ResultEvent
  | BenchmarkEvent
  | RowEndEvent
  | FunctionEndEvent
  | ClassEndEvent
  | RunEndEvent;

/** Receives every event of a run, in order. */
export interface Logger {
  log(event: LogEvent): void;
}

/** A place in a file. `file` is relative to the working directory; `line` and `column` count from 1. */
export interface SourceLocation {
  file: string;
  line: number;
  column?: number;
}

/** Names a row: `tag` in its function's table, `globalTag` in that of `initTestCase_data`. */
export interface RowTags {
  tag?: string;
  globalTag?: string;
}

/** Qt's counts: one for each row, by its first outcome. */
export interface Totals {
  passed: number;
  failed: number;
  skipped: number;
  blacklisted: number;
}

/** The outcomes that begin with `b` are those of a blacklisted row. */
export type Outcome = "pass" | "fail" | "xfail" | "xpass" | "skip" | "bpass" | "bfail" | "bxfail" | "bxpass";

/** The levels that begin with `q` come from the code under test; `info` and `warn` come from the harness. */
export type MessageLevel = "qdebug" | "qinfo" | "qwarn" | "qcritical" | "qfatal" | "info" | "warn";

export interface RunStartEvent {
  kind: "runStart";
  /** The version of qtest-dom. */
  version: string;
  /** What runs the specs, such as `Node 20.19.0, happy-dom 21.0.4`. */
  environment: string;
  hostname: string;
  /** How many spec files the run holds, if known. */
  files?: number;
  /** Under `--shard`: this part (from 1), the number of parts, and a digest of the whole run's list of files. */
  shard?: { index: number; count: number; plan: string };
  /** The seed of `--shuffle`. */
  seed?: number;
}

export interface ClassStartEvent {
  kind: "classStart";
  name: string;
  /** The spec file, relative to the working directory. */
  file: string;
  /** Milliseconds since the epoch. */
  startedAt: number;
}

export interface FunctionStartEvent {
  kind: "functionStart";
  name: string;
}

export interface RowStartEvent extends RowTags {
  kind: "rowStart";
}

export interface MessageEvent extends RowTags {
  kind: "message";
  level: MessageLevel;
  text: string;
  location?: SourceLocation;
}

/** A row that passes ends with a `pass` result, also after an `xfail`. A row can have several results. */
export interface ResultEvent extends RowTags {
  kind: "result";
  outcome: Outcome;
  /** Qt's description, with its Actual and Expected lines. A pass has none. */
  text?: string;
  location?: SourceLocation;
  evidence?: Evidence;
}

/** What is known about a failure beyond Qt's description. */
export interface Evidence {
  /** Lines that begin with `- ` (expected), `+ ` (actual) or two spaces. */
  diff?: string;
  /** `structure`: the diff is already part of `text`. `text`: it compares long strings and is not. */
  diffOf?: "structure" | "text";
  /** The two sides of a failed comparison, printed in full. */
  actual?: string;
  expected?: string;
  /** The lines around `location`. */
  source?: { firstLine: number; lines: string[] };
  /** The row's last input calls, oldest first. */
  inputs?: string[];
  /** The page as an HTML document. Hosts gather it only if a logger needs it. */
  page?: string;
  /** A PNG in base64, from a real browser. */
  screenshot?: string;
  /** Where the row stands in its data file. `text` says so too. */
  dataLocation?: SourceLocation;
}

export interface BenchmarkEvent extends RowTags {
  kind: "benchmark";
  /** The name of one of Qt's metrics, such as `WalltimeMilliseconds`. */
  metric: string;
  /** The sum over all iterations. */
  total: number;
  iterations: number;
  /** True for a figure given to `setBenchmarkResult`, which Qt prints without its iterations. */
  reported?: boolean;
  /** Under `--baseline`: the saved figure for one iteration. */
  baseline?: number;
}

export interface RowEndEvent {
  kind: "rowEnd";
  durationMs: number;
  /** Under `--retries`: the failures of the earlier tries. A row that has some and then passes is flaky. */
  earlierFailures?: string[];
}

export interface FunctionEndEvent {
  kind: "functionEnd";
  durationMs: number;
}

export interface ClassEndEvent {
  kind: "classEnd";
  totals: Totals;
  durationMs: number;
}

export interface RunEndEvent {
  kind: "runEnd";
  totals: Totals;
  durationMs: number;
  /** Why the run ended before all its specs had run. */
  stopped?: "bail" | "interrupt";
  /** With `--coverage`, the counts that `qtest merge` joins. They have a format and a version of their own. */
  coverage?: object;
}
