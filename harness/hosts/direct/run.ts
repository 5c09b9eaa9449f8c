// Runs classes in this very process, with logs of their own.
import { pathToFileURL } from "node:url";
import type { LogEvent } from "../../../reporters/events.js";
import { realTime } from "../../runner/real-time.js";
import { listFile, runFile } from "../../runner/run-file.js";
import type { TestClass } from "../../runner/test-class.js";
import { textToShow } from "../config/help.js";
import type { Config } from "../config/file.js";
import { parseCommandLine, readCommandLine, type CommandLine } from "../config/parse.js";
import { FileLog } from "../output/file-log.js";
import { relativePath } from "../node/paths.js";
import { printListed, printUsageError, writeOutput } from "../output/print.js";
import { exitCodeFor, RunLog } from "../output/run-log.js";
import { UsageError } from "../usage-error.js";

const FLUSH_MS = 50;

/** Standard output is the log's alone. Gives what undoes this. */
function divertStandardOutput(): () => void {
  const { write } = process.stdout;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return () => (process.stdout.write = write);
}

/**
 * Completes the logs if a test ends the process. Gives what stops watching for that.
 * Signals are left alone: with a listener for them, nothing could end a spec that is in an endless loop.
 */
function guardAgainstExit(fileLog: FileLog, log: RunLog): () => void {
  const onExit = (code: number): void => {
    fileLog.fail(`The test's process exited with code ${code}. Under qtest, the run would go on.`);
    fileLog.close();
    void log.end("interrupt");
    process.exitCode = exitCodeFor(log.outputs.failures);
  };
  process.on("exit", onExit);
  return () => process.off("exit", onExit);
}

async function runAndLog(tests: TestClass[], command: CommandLine): Promise<number> {
  const log = await RunLog.open(command, { files: 1 }, { inputs: tests.map(({ file }) => file) });
  const fileLog = new FileLog(relativePath(tests[0].file), (event) => log.add(event));
  let flushedAt = 0;
  const emit = (event: LogEvent): void => {
    fileLog.add(event);
    // What comes next may hang, so a reader must see how far the run got; but not at the cost of a write a row.
    const now = realTime.now();
    if (event.kind === "functionStart" || now - flushedAt > FLUSH_MS) {
      flushedAt = now;
      log.outputs.flush();
    }
  };
  const flusher = realTime.setInterval(() => log.outputs.flush(), FLUSH_MS).unref();
  const stopGuarding = guardAgainstExit(fileLog, log);
  const failures = await runFile(tests, { ...command.run, capturePage: log.outputs.needsPage }, { emit });
  stopGuarding();
  realTime.clearInterval(flusher);
  return log.end(failures > 0 && command.run.bail ? "bail" : undefined);
}

/** Gives the number of failures. */
async function runCommand(tests: TestClass[], command: CommandLine): Promise<number> {
  const { className } = Object.assign(command.run, { selectors: command.operands });
  if (command.show) {
    writeOutput(textToShow(command.show));
    return 0;
  }
  if (className !== undefined && !tests.some(({ name }) => name === className)) {
    throw new UsageError(
      `There is no class "${className}". This file has: ${tests.map(({ name }) => name).join(", ")}.`,
    );
  }
  const restoreOutput = divertStandardOutput();
  try {
    if (command.listing) return printListed(await listFile(tests, command.listing, command.run));
    return await runAndLog(tests, command);
  } finally {
    restoreOutput();
  }
}

/** A `qExec` with a log of its own. Gives the number of failures. A wrong call throws a `UsageError`. */
export const execute = async (tests: TestClass[], args: string[], config?: Config): Promise<number> =>
  runCommand(tests, parseCommandLine(args, false, config));

/** Without a compiler between us and the spec, these can only come after its imports. */
export async function loadSetup({ setup }: Config): Promise<void> {
  for (const file of setup) {
    await import(pathToFileURL(file).href).catch((error: unknown) => {
      throw new UsageError(`The set-up file ${relativePath(file)} did not load: ${String(error)}`);
    });
  }
}

/** Gives the exit code. */
export async function runOnItsOwn(tests: TestClass[], args: string[]): Promise<number> {
  try {
    const command = await readCommandLine(args, false);
    await loadSetup(command.config);
    return exitCodeFor(await runCommand(tests, command));
  } catch (error) {
    return printUsageError(error);
  }
}
