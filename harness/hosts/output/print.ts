// What a command prints that is not a log.
import type { Listed } from "../../runner/listing.js";
import { Sink, STDOUT, writeAdvice } from "../node/sink.js";
import { UsageError } from "../usage-error.js";

export function writeOutput(text: string): void {
  const sink = new Sink(STDOUT, {});
  sink.write(text);
  sink.flush();
}

/** Gives the number of faults. */
export function printListed({ lines, faults }: Listed): number {
  writeOutput(lines.map((line) => `${line}\n`).join(""));
  for (const fault of faults) writeAdvice(`${fault}\n`);
  return faults.length;
}

/** Gives the exit code of a wrong call. Any other error is thrown on. */
export function printUsageError(error: unknown): number {
  // By name: under tsx, a part that is loaded late can have its own copy of the class.
  if (!(error instanceof Error) || error.name !== UsageError.name) throw error;
  writeAdvice(`qtest: ${error.message}\n`);
  return 1;
}
