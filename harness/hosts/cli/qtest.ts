#!/usr/bin/env node
// The `qtest` command.
import { textToShow } from "../config/help.js";
import { parseCommandLine, readCommandLine } from "../config/parse.js";
import { printUsageError, writeOutput } from "../output/print.js";
import { exitCodeFor, outputOptionsOf } from "../output/run-log.js";
import { runSpecs } from "./run-specs.js";

async function main(args: string[]): Promise<number> {
  const { operands, show } = parseCommandLine(args, true);
  const [, ...rest] = operands;
  if (show) {
    writeOutput(textToShow(show));
    return 0;
  }
  if (args[0] === "init") return (await import("./init/init.js")).writeFirstSpec(rest);
  const command = await readCommandLine(args, true);
  if (args[0] === "merge") {
    const { mergeLogs } = await import("../output/merge.js");
    return exitCodeFor(await mergeLogs(rest, outputOptionsOf(command)));
  }
  return command.watch ? (await import("./watch.js")).watchSpecs(command) : runSpecs(command);
}

process.exit(await main(process.argv.slice(2)).catch(printUsageError));
