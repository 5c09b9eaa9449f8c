import type { SourceLocation } from "../../reporters/events.js";
import { platform, type Frame } from "./platform.js";

/** A captured stack. V8 turns it into text only when `stack` is read, so holding one is cheap. */
export interface Trace {
  stack?: string;
}

const FRAME = /^\s+at (?:async )?(?:(.+?) \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/;

/** Enough to get from a helper of ours, through a library, to the spec. */
const TRACE_DEPTH = 30;

export function captureTrace(): Trace {
  const trace: Trace = {};
  const depth = Error.stackTraceLimit;
  Error.stackTraceLimit = Math.max(depth, TRACE_DEPTH);
  Error.captureStackTrace(trace, captureTrace);
  Error.stackTraceLimit = depth;
  return trace;
}

export const isInLibrary = (frame: Frame): boolean => frame.isInLibrary ?? /[\\/]node_modules[\\/]/.test(frame.file);

/** The frames that are not the harness's, innermost first, as they stand in the source. */
export function* framesOf(trace: Trace): Generator<Frame> {
  for (const text of String(trace.stack).split("\n")) {
    const match = FRAME.exec(text);
    if (!match) continue;
    const [file, line, column] = match[2] ? match.slice(2, 5) : match.slice(5, 8);
    const frame = platform.sourceOf({ file, line: Number(line), column: Number(column), functionName: match[1] });
    if (frame) yield frame;
  }
}

/** The innermost frame in the project's own code, or else in a library. */
export function callerOf(trace: Trace): Frame | undefined {
  let inLibrary: Frame | undefined;
  for (const frame of framesOf(trace)) {
    if (!isInLibrary(frame)) return frame;
    inLibrary ??= frame;
  }
  return inLibrary;
}

export const locationOf = (frame: Frame | undefined): SourceLocation | undefined =>
  frame && { file: platform.relative(frame.file), line: frame.line, column: frame.column };
