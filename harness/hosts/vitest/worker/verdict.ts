// Tells Vitest, in its own terms, what the runner's events say.
import { resolve } from "node:path";
import type { RunnerTestCase } from "vitest";
import type { LogEvent, MessageLevel, ResultEvent, SourceLocation } from "../../../../reporters/events.js";
import { isFailure, LABELS } from "../../../../reporters/outcomes.js";
import { Tally } from "../../../runner/tally.js";
import { startFolder } from "../../node/paths.js";
import { FAILURE_NAME } from "../shared/protocol.js";

// Saved at load: while a class runs, the console's methods are the runner's.
const { log, error } = console;

const PLAIN_LEVELS: MessageLevel[] = ["qdebug", "qinfo", "info"];

const resultsIn = (events: LogEvent[]): ResultEvent[] => events.filter((event) => event.kind === "result");

/** By the runner's count, in which a row's first outcome decides. */
export function hasFailed(events: LogEvent[]): boolean {
  const tally = new Tally();
  for (const event of events) tally.add(event);
  return tally.totals.failed > 0;
}

const frameAt = ({ file, line, column = 1 }: SourceLocation): string =>
  `\n    at ${resolve(startFolder, file)}:${line}:${column}`;

function errorFrom({ text = "", location, evidence = {} }: ResultEvent): Error {
  const { actual, expected, diff, diffOf, dataLocation } = evidence;
  const frames = [location, dataLocation].map((place) => (place ? frameAt(place) : ""));
  return Object.assign(new Error(text), {
    name: FAILURE_NAME,
    // Vitest would read the frames that a failure's text lists as more of the stack.
    stack: `${FAILURE_NAME}: ${text.replace(/\n\s*/g, " ")}${frames.join("")}`,
    // For an editor's own view. The text holds both already, and a structure's diff too.
    ...(actual !== undefined && { actual, expected, showDiff: false }),
    ...(diffOf === "text" && { diff }),
  });
}

export function showMessages(events: LogEvent[]): void {
  for (const event of events) {
    if (event.kind === "message") {
      (PLAIN_LEVELS.includes(event.level) ? log : error)(`${LABELS[event.level]}: ${event.text}`);
    } else if (event.kind === "benchmark") {
      log(`RESULT: ${Number((event.total / event.iterations).toPrecision(3))} ${event.metric} per iteration`);
    }
  }
}

/** Throws the failures that count. */
export function throwFailures(events: LogEvent[]): void {
  if (!hasFailed(events)) return;
  const errors = resultsIn(events).flatMap((result) => (isFailure(result.outcome) ? [errorFrom(result)] : []));
  throw errors.length === 1 ? errors[0] : new AggregateError(errors);
}

export function reportToVitest(events: LogEvent[]): void {
  showMessages(events);
  throwFailures(events);
}

/** Gives a test its verdict. An expected failure passes with a note, and a blacklisted one is a skip. */
export async function concludeTest({ context }: RunnerTestCase, events: LogEvent[]): Promise<void> {
  reportToVitest(events);
  const results = resultsIn(events);
  for (const { outcome, text } of results) {
    if (outcome === "xfail" || outcome === "bxfail") await context.annotate(`${LABELS[outcome]}: ${text}`);
  }
  if (results.some(({ outcome }) => outcome === "pass" || outcome === "bpass")) return;
  const reason = results.find(({ outcome }) => ["skip", "bfail", "bxpass"].includes(outcome));
  context.skip(reason?.outcome === "skip" ? reason.text : `Blacklisted: ${reason?.text}`);
}
