import { closeSync, openSync, readSync } from "node:fs";
import type { LogEvent } from "../../../reporters/events.js";
import { JSON_LOG } from "../../../reporters/json.js";
import { COUNTED_AS, LABELS } from "../../../reporters/outcomes.js";
import { unicodeDecoder } from "../node/encoding.js";
import { UsageError } from "../usage-error.js";
import { reasonOf } from "../node/sink.js";
import { checkMark, isRecord, parseOrUndefined } from "./stored-format.js";

type Kind = LogEvent["kind"];
type Check = (value: unknown) => boolean;

const text: Check = (value) => typeof value === "string";
const number: Check = (value) => typeof value === "number";
/** JSON writes `null` for a figure that is not finite. */
const figure: Check = (value) => value === null || number(value);
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const keyIn =
  (table: object): Check =>
  (value) =>
    text(value) && Object.hasOwn(table, value as string);
const shape = (fields: Record<string, Check>): Check => {
  const checks = Object.entries(fields);
  return (value) => isRecord(value) && checks.every(([name, check]) => check(value[name]));
};

const totals = shape({ passed: number, failed: number, skipped: number, blacklisted: number });
const location = optional(shape({ file: text, line: number }));
const tags = { tag: optional(text), globalTag: optional(text) };
const shard = optional(shape({ index: number, count: number, plan: text }));

/** For each kind: the fields that it needs, the open events that it may stand in, and whether it opens or closes one. */
const RULES: Record<Kind, [fields: Check, within: (Kind | undefined)[], step?: "opens" | "closes"]> = {
  runStart: [shape({ version: text, environment: text, hostname: text, shard }), [undefined], "opens"],
  classStart: [shape({ name: text, file: text, startedAt: number }), ["runStart"], "opens"],
  functionStart: [shape({ name: text }), ["classStart"], "opens"],
  rowStart: [shape(tags), ["functionStart"], "opens"],
  message: [shape({ ...tags, level: keyIn(LABELS), text, location }), ["functionStart", "rowStart"]],
  result: [
    shape({ ...tags, outcome: keyIn(COUNTED_AS), text: optional(text), location }),
    ["functionStart", "rowStart"],
  ],
  benchmark: [shape({ ...tags, metric: text, total: figure, iterations: number }), ["functionStart", "rowStart"]],
  rowEnd: [shape({ durationMs: number }), ["rowStart"], "closes"],
  functionEnd: [shape({ durationMs: number }), ["functionStart"], "closes"],
  classEnd: [shape({ totals, durationMs: number }), ["classStart"], "closes"],
  runEnd: [shape({ totals, durationMs: number }), ["runStart"], "closes"],
};

/** The lines of a file, a block at a time. The last item is what follows the last line break. */
function* readLines(path: string): Generator<{ line: string; ended: boolean }> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const block = Buffer.alloc(64 * 1024);
    const decode = unicodeDecoder();
    let rest = "";
    for (let size; (size = readSync(descriptor, block)) > 0;) {
      const lines = decode(block.subarray(0, size)).split("\n");
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? "";
      for (const line of lines) yield { line, ended: true };
    }
    yield { line: rest, ended: false };
  } catch (error) {
    throw new UsageError(`Cannot read the log ${path}: ${reasonOf(error)}.`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

const LOG_START = JSON.stringify(JSON_LOG).slice(0, 20);

/** The events of a `json` log. A log that was cut short just ends early; one that is damaged is a `UsageError`. */
export function* readJsonLog(path: string): Generator<LogEvent> {
  const open: Kind[] = [];
  let lineNumber = 0;
  let begun = false;
  for (const { line, ended } of readLines(path)) {
    lineNumber++;
    if (line.trim() === "") continue;
    const event = parseOrUndefined(line);
    if (event === undefined && !ended && (begun || LOG_START.startsWith(line.slice(0, 20)))) return;
    if (!begun) checkMark(event, JSON_LOG, path, "is not a json log of qtest-dom. Write one with -o FILE,json.");
    // A later release may add kinds of event without a new version.
    if (isRecord(event) && text(event.kind) && !keyIn(RULES)(event.kind)) continue;

    const kind = isRecord(event) ? (event.kind as Kind) : undefined;
    if (begun && kind === "runStart") {
      throw new UsageError(`${path} holds a second run from line ${lineNumber}. Give each log as a file of its own.`);
    }
    const [fields, within, step] = (kind && RULES[kind]) ?? [];
    if (!kind || !fields?.(event) || !within?.includes(open.at(-1))) {
      throw new UsageError(`The log ${path} is damaged in line ${lineNumber}. Run its specs again.`);
    }
    if (step === "opens") open.push(kind);
    else if (step === "closes") open.pop();
    begun = true;
    yield event as unknown as LogEvent;
  }
}
