// Turns whatever was thrown into the failure of a row.
import { currentRow } from "./current.js";
import { platform, type Frame } from "./platform.js";
import { RowEnded, type Failure } from "./row.js";
import { callerOf, framesOf, isInLibrary } from "./stack.js";

const HEADLINES = {
  exception: "Caught unhandled exception",
  listener: "Caught unhandled exception in a listener",
  timer: "Caught unhandled exception in a timer",
  rejection: "Caught unhandled promise rejection",
};

type ErrorOrigin = keyof typeof HEADLINES;

const FRAMES_SHOWN = 8;
const CAUSES_SHOWN = 3;

/** How long a test may go on waiting once a callback of its own has broken off. */
const GRACE_MS = 1000;

// oxlint-disable-next-line no-control-regex -- Testing Library colours its messages.
const COLOURS = /\u001b\[[\d;]*m/g;

export const isError = (value: unknown): value is Error =>
  typeof value === "object" && value !== null && typeof (value as Error).message === "string" && "name" in value;

/** `TypeError: …` for an error, and any other thrown value as it prints. */
export function summarise(thrown: unknown, depth = 0): string {
  if (!isError(thrown)) return typeof thrown === "string" ? JSON.stringify(thrown) : platform.format([thrown]);
  const text = `${thrown.name}: ${thrown.message.replace(COLOURS, "").trimEnd()}`;
  const causes = thrown instanceof AggregateError ? thrown.errors : thrown.cause === undefined ? [] : [thrown.cause];
  const shown = depth < CAUSES_SHOWN ? causes.slice(0, CAUSES_SHOWN) : [];
  return [text, ...shown.map((cause) => `   Caused by ${summarise(cause, depth + 1)}`)].join("\n");
}

function describeFrame({ functionName, file, line, column }: Frame): string {
  const place = `${platform.relative(file)}:${line}:${column}`;
  return `   at ${functionName ? `${functionName} (${place})` : place}`;
}

export function failureFrom(thrown: unknown, headline: string): Failure {
  // A fault in a data file is worded for the log already.
  const text =
    isError(thrown) && thrown.name === "TableFileError" ? thrown.message : `${headline}: ${summarise(thrown)}`;
  if (!isError(thrown)) return { text };
  const frames = [...framesOf(thrown)];
  const own = frames.filter((frame) => !isInLibrary(frame));
  // A single frame of the project's says no more than the location does.
  const shown = own.length === 1 ? [] : (own.length ? own : frames).slice(0, FRAMES_SHOWN);
  return { text: [text, ...shown.map(describeFrame)].join("\n"), frame: callerOf(thrown) };
}

export const uncaught = (thrown: unknown, origin: ErrorOrigin): Failure => failureFrom(thrown, HEADLINES[origin]);

/** Fails the current row for an error that did not reach its test function. Throws it again if no row is running. */
export function reportStrayError(error: unknown, origin: ErrorOrigin): void {
  const row = currentRow();
  if (!row) {
    if (error instanceof RowEnded) return;
    throw error;
  }
  // The emulator tells of one error twice: to the window, and to its console.
  if (isError(error) && error === row.lastStrayError) return;
  row.lastStrayError = error;
  queueMicrotask(() => (row.lastStrayError = undefined));
  if (!(error instanceof RowEnded)) row.failUnlessMarked(uncaught(error, origin));
  // The callback may have been about to settle what the test is waiting for.
  row.giveUpIn?.(GRACE_MS, true);
}
