import type { ClassStartEvent, LogEvent, RunStartEvent } from "../../../reporters/events.js";
import { addTotals, noTotals } from "../../../reporters/outcomes.js";
import { UsageError } from "../usage-error.js";
import { openOutputs, type OutputOptions } from "./index.js";
import { readJsonLog } from "./json-log.js";
import { checkShards, type LogFile, type Shards, survey } from "./shards.js";
import { writeAdvice } from "../node/sink.js";
import { RunCounts } from "./run-counts.js";

/** The logs to join, and what keeps them from being the whole run. */
export function surveyLogs(files: string[]): Shards {
  if (files.length === 0)
    throw new UsageError("merge needs the json logs to join, as in: qtest merge FILE... -o file,format");
  return checkShards(files.map(survey));
}

/**
 * Joins `json` logs into the given outputs, and gives the failures of the whole run. A shard that is missing, doubled
 * or cut short is one more failure in every log, so that the results which did arrive are still reported.
 */
export async function mergeLogs(
  files: string[],
  options: OutputOptions,
  { logs, problems }: Shards = surveyLogs(files),
): Promise<number> {
  const outputs = await openOutputs({ ...options, inputs: files });
  for (const problem of problems) writeAdvice(`qtest merge: ${problem}\n`);

  outputs.log(wholeRunStart(logs));
  const readers = logs.map((log) => new ClassReader(log));
  for (let reader; (reader = nextInOrder(readers));) for (const event of reader.takeClass()) outputs.log(event);
  for (const event of problemClass(problems)) outputs.log(event);

  const ends = logs.flatMap((log) => log.end ?? []);
  outputs.log({
    kind: "runEnd",
    totals: readers.map((reader) => reader.totals).reduce(addTotals, { ...noTotals(), failed: problems.length }),
    // The shards ran side by side.
    durationMs: Math.max(0, ...ends.map((end) => end.durationMs)),
    stopped: ends.find((end) => end.stopped)?.stopped,
  });
  return (await outputs.close()) + outputs.failures;
}

function wholeRunStart(logs: LogFile[]): RunStartEvent {
  const starts = logs.flatMap((log) => log.start ?? []);
  const { version = "unknown", environment = "unknown", hostname = "", seed } = starts.at(0) ?? {};
  const files = starts.reduce((sum, start) => sum + (start.files ?? 0), 0);
  return { kind: "runStart", version, environment, hostname, files: files || undefined, seed };
}

/** A whole run takes its files in the order of their paths, and so does the joined log. */
function nextInOrder(readers: ClassReader[]): ClassReader | undefined {
  let first: ClassReader | undefined;
  for (const reader of readers) {
    if (reader.next && (!first?.next || reader.next.file < first.next.file)) first = reader;
  }
  return first;
}

/** Reads a log class by class, so that no log has to fit in memory. */
class ClassReader {
  next: ClassStartEvent | undefined;
  totals = noTotals();
  readonly #events: Iterator<LogEvent>;

  constructor({ path }: LogFile) {
    this.#events = readJsonLog(path);
    this.#advance();
  }

  *takeClass(): Generator<LogEvent> {
    const counts = new RunCounts();
    let inFunction = false;
    let event: LogEvent | undefined = this.next;
    for (; event && event.kind !== "classEnd"; event = this.#events.next().value) {
      counts.follow(event);
      if (event.kind === "functionStart" || event.kind === "functionEnd") inFunction = event.kind === "functionStart";
      yield event;
    }
    if (!event) {
      // The log breaks off here. Close what is open, and fail the row that was running.
      const { row, verdict } = counts.position;
      if (row && !verdict) {
        const { tag, globalTag } = row;
        yield { kind: "result", outcome: "fail", text: "The log is cut short in this row.", tag, globalTag };
        counts.totals.failed++;
      }
      if (row) yield { kind: "rowEnd", durationMs: 0 };
      if (inFunction) yield { kind: "functionEnd", durationMs: 0 };
    }
    const end = event ?? { kind: "classEnd", totals: counts.totals, durationMs: 0 };
    this.totals = addTotals(this.totals, end.totals);
    yield end;
    this.#advance();
  }

  #advance(): void {
    this.next = undefined;
    for (let event: LogEvent | undefined; !this.next && (event = this.#events.next().value);) {
      if (event.kind === "classStart") this.next = event;
      else if (event.kind === "runEnd") this.totals = event.totals;
    }
  }
}

function* problemClass(problems: string[]): Generator<LogEvent> {
  if (problems.length === 0) return;
  yield { kind: "classStart", name: "merge", file: "", startedAt: Date.now() };
  yield { kind: "functionStart", name: "shards" };
  for (const [index, text] of problems.entries()) {
    const tag = `problem ${index + 1}`;
    yield { kind: "rowStart", tag };
    yield { kind: "result", outcome: "fail", text, tag };
    yield { kind: "rowEnd", durationMs: 0 };
  }
  yield { kind: "functionEnd", durationMs: 0 };
  yield { kind: "classEnd", totals: { ...noTotals(), failed: problems.length }, durationMs: 0 };
}
