// A `qExec` with options, or one inside a test, runs in the page and has its logs written here.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { LogEvent } from "../../../reporters/events.js";
import type { Listed } from "../../runner/listing.js";
import { parseCommandLine } from "../config/parse.js";
import { writeAdvice } from "../node/sink.js";
import { RunLog } from "../output/run-log.js";
import type { Questions } from "./shared/protocol.js";

export function planAlone(args: string[]): ReturnType<Questions["planAlone"]> {
  const { run, operands, listing } = parseCommandLine(args, false);
  return { options: { ...run, selectors: operands }, listing };
}

/** Gives the number of failures. As from a worker, what is meant for standard output goes to standard error. */
export async function logAlone(args: string[], output: LogEvent[] | Listed): Promise<number> {
  if (!Array.isArray(output)) {
    for (const line of [...output.lines, ...output.faults]) writeAdvice(`${line}\n`);
    return output.faults.length;
  }
  const command = parseCommandLine(args, false);
  const folder = mkdtempSync(join(tmpdir(), "qtest-"));
  try {
    const printed = command.outputs.filter(({ path }) => path === "-");
    for (const each of printed) each.path = join(folder, "log");
    const log = await RunLog.open(command, { environment: "Chromium", files: 1 });
    for (const event of output) log.add(event);
    const failures = await log.end();
    for (const { path } of printed) writeAdvice(readFileSync(path, "utf8"));
    return failures;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
