// What Vitest knows of one task, as events.
import { stripVTControlCharacters } from "node:util";
import type { RunnerTask, RunnerTestCase } from "vitest";
import type { SerializedError } from "vitest/node";
import type { LogEvent, MessageEvent, ResultEvent, RowTags, SourceLocation } from "../../../../reporters/events.js";
import { relativePath } from "../../node/paths.js";
import { OWN_FOLDER } from "../../node/own-folder.js";
import { FAILURE_NAME } from "../shared/protocol.js";

const plain = (text: unknown): string => stripVTControlCharacters(String(text)).trimEnd();

const CAUSES_SHOWN = 3;

function headlineOf(error: SerializedError, depth = 0): string {
  const { name = "AssertionError", message = "", cause } = error;
  const text = plain(name === "AssertionError" || name === FAILURE_NAME ? message : `${name}: ${message}`);
  const hasCause = typeof cause === "object" && cause !== null && depth < CAUSES_SHOWN;
  return hasCause ? `${text}\n   Caused by ${headlineOf(cause, depth + 1)}` : text;
}

function placeOf({ stacks = [] }: SerializedError): SourceLocation | undefined {
  const frame = stacks.find(({ file }) => !/[\\/]node_modules[\\/]/.test(file) && !file.startsWith(OWN_FOLDER));
  return frame && { file: relativePath(frame.file), line: frame.line, column: frame.column };
}

export function failureOf(error: SerializedError): ResultEvent {
  const failure: ResultEvent = { kind: "result", outcome: "fail", text: headlineOf(error), location: placeOf(error) };
  if (!error.diff) return failure;
  const [actual, expected] = [plain(error.actual), plain(error.expected)];
  if (error.actual !== undefined && !`${actual}${expected}`.includes("\n")) {
    const text = `${failure.text}\n   Actual  : ${actual}\n   Expected: ${expected}`;
    return { ...failure, text, evidence: { actual, expected } };
  }
  const diff = plain(error.diff).replace(/^[^]*?\+ Received.*\n+/, "");
  const text = `${failure.text}\n${diff.replace(/^/gm, "   ")}`;
  return { ...failure, text, evidence: { actual, expected, diff, diffOf: "structure" } };
}

/** The errors that Vitest itself has found, such as in its hooks. The runner's are in its events already. */
export const vitestFailuresOf = ({ result }: RunnerTask): ResultEvent[] =>
  result?.state === "fail" ? (result.errors ?? []).filter(({ name }) => name !== FAILURE_NAME).map(failureOf) : [];

/** The failures of a test that passed on a retry. */
const earlierFailuresOf = ({ result }: RunnerTask): string[] | undefined =>
  result?.state === "pass" && result.errors?.length ? result.errors.map((error) => headlineOf(error)) : undefined;

const messagesOf = ({ logs = [] }: RunnerTask): MessageEvent[] =>
  logs.map(({ type, content }) => ({
    kind: "message",
    level: type === "stdout" ? "qdebug" : "qwarn",
    text: plain(content),
  }));

function verdictOf(test: RunnerTestCase): ResultEvent[] {
  const { result, mode, fails } = test;
  if (result?.state === "fail") return vitestFailuresOf(test);
  if (result?.state === "pass") {
    const expected: ResultEvent = { kind: "result", outcome: "xfail", text: "The test is marked to fail." };
    return [...(fails ? [expected] : []), { kind: "result", outcome: "pass" }];
  }
  if (result?.state === "run") return [{ kind: "result", outcome: "fail", text: "The test did not finish." }];
  const { note } = (result ?? {}) as { note?: string };
  const text = note ?? (mode === "todo" ? "To do." : mode === "skip" ? "Skipped." : "Not run.");
  return [{ kind: "result", outcome: "skip", text }];
}

/** A function of one row. */
export function asFunction(name: string, inside: LogEvent[], durationMs = 0, earlierFailures?: string[]): LogEvent[] {
  return [
    { kind: "functionStart", name },
    { kind: "rowStart" },
    ...inside,
    { kind: "rowEnd", durationMs, earlierFailures },
    { kind: "functionEnd", durationMs },
  ];
}

export function eventsOfOrdinaryTest(test: RunnerTestCase, name: string): LogEvent[] {
  const notes = test.annotations.map(({ message }): MessageEvent => ({
    kind: "message",
    level: "info",
    text: message,
  }));
  return asFunction(
    name,
    [...messagesOf(test), ...notes, ...verdictOf(test)],
    test.result?.duration,
    earlierFailuresOf(test),
  );
}

/** The runner's events of a row, with what only Vitest knows: its retries, and the failures of its own hooks. */
export function eventsOfRow(test: RunnerTestCase, events: LogEvent[]): LogEvent[] {
  const failures = vitestFailuresOf(test);
  let tags: RowTags = {};
  return events.flatMap((event): LogEvent[] => {
    if (event.kind === "rowStart") tags = { tag: event.tag, globalTag: event.globalTag };
    if (event.kind === "rowStart") return [event, ...failures.map((failure) => ({ ...failure, ...tags }))];
    if (event.kind === "rowEnd") return [{ ...event, earlierFailures: earlierFailuresOf(test) }];
    return failures.length > 0 && event.kind === "result" && event.outcome === "pass" ? [] : [event];
  });
}
