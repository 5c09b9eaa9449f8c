#!/usr/bin/env node
// The `qtest` command.
import { textToShow } from "../config/help.js";
import { parseCommandLine, readCommandLine } from "../config/parse.js";
import { printUsageError, writeOutput } from "../output/print.js";
import { planRun } from "./run/discover.js";
import { runSpecs } from "./run/run-specs.js";

async function main(args: string[]): Promise<number> {
  const words = parseCommandLine(args, true);
  const [, ...rest] = words.operands;
  if (words.show) {
    writeOutput(textToShow(words.show));
    return 0;
  }
  if (args[0] === "init") return (await import("./init/init.js")).writeFirstSpec(rest);
  if (args[0] === "merge") return (await import("./merge.js")).mergeRuns(rest, await readCommandLine(args, true));
  if (words.watch) return (await import("./watch/watch.js")).watchSpecs(words, args);
  const command = await readCommandLine(args, true);
  return runSpecs(command, await planRun(command));
}

process.exit(await main(process.argv.slice(2)).catch(printUsageError));
