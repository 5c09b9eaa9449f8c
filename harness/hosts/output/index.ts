import { resolve } from "node:path";
import type { LogEvent, Logger } from "../../../reporters/events.js";
import type { LoggerOptions, Verbosity } from "../../../reporters/options.js";
import type { LogTarget } from "../config/logs.js";
import { UsageError } from "../usage-error.js";
import type { BaselineOptions } from "./baseline.js";
import { type Channel, FileChannel, GuardedChannel } from "./channel.js";
import { Destinations } from "./destinations.js";
import { type Format, loadFormat } from "./formats.js";
import { CLASS_PLACEHOLDER, PerClassChannel } from "./per-class.js";
import { ProgressLine } from "./progress.js";
import { reasonOf, Sink, type SinkHooks, STDERR, writeAdvice } from "../node/sink.js";
import { RunCounts } from "./run-counts.js";
import { isTerminal } from "./terminal.js";

export interface OutputOptions {
  outputs: LogTarget[];
  verbosity: Verbosity;
  baseline?: BaselineOptions;
  /** `selector` is `function[:tag]`, not quoted, or empty for the whole class. */
  rerunCommand(file: string, className: string, selector: string): string;
  /** Called once when the reader of a pipe has gone. That log is dropped from then on; the others go on. */
  onClosedPipe?(): void;
  /** Files that the run reads, and that no log may overwrite. */
  inputs?: string[];
}

/** All the logs of a run, as one logger. */
export interface Outputs extends Logger {
  /** Whether a log shows `Evidence.page`. */
  readonly needsPage: boolean;
  /** The failures so far, those against the baseline included. */
  readonly failures: number;
  /** Writes what is waiting. Call it when idle. */
  flush(): void;
  /** Call it after `runEnd`. Gives the number of further failures: logs that could not be written. */
  close(): Promise<number>;
}

/** Opens the logs, or throws a `UsageError` and leaves every file as it was. */
export async function openOutputs(options: OutputOptions): Promise<Outputs> {
  const formats = await Promise.all(options.outputs.map(({ format }) => loadFormat(format)));
  const onStdout = options.outputs.filter(({ path }) => path === "-").map(({ format }) => format);
  if (onStdout.includes("github") && onStdout.includes("txt")) {
    throw new UsageError("Only one log can go to standard output. Keep -o -,github: it includes the text log.");
  }
  const counts = new RunCounts();
  const progress = process.env.TERM !== "dumb" && isTerminal(STDERR) ? new ProgressLine(counts) : undefined;
  const deliver = (event: LogEvent): void => {
    counts.follow(event);
    for (const channel of channels) channel.log(event);
  };
  const usesBaseline = Object.values(options.baseline ?? {}).some((value) => value !== undefined);
  const baseline = usesBaseline
    ? new (await import("./baseline.js")).Baseline({ ...options.baseline }, deliver)
    : undefined;
  const channels = openChannels(options, formats, { beforeWrite: progress?.erase, onClosedPipe: options.onClosedPipe });

  let closed: Promise<number> | undefined;
  const close = async (): Promise<number> => {
    progress?.erase();
    await Promise.all(channels.map((channel) => channel.close()));
    let failures = channels.filter((channel) => channel.broken).length;
    try {
      baseline?.save();
    } catch (error) {
      writeAdvice(`qtest: the baseline was not saved, which fails the run: ${reasonOf(error)}\n`);
      failures++;
    }
    return failures;
  };

  return {
    needsPage: formats.some((format) => format.needsPage),
    get failures() {
      return counts.totals.failed;
    },
    log: baseline ? (event) => baseline.log(event) : deliver,
    flush() {
      if (closed) return;
      for (const channel of channels) channel.flush();
      progress?.draw();
    },
    close: () => (closed ??= close()),
  };
}

function openChannels(options: OutputOptions, formats: Format[], hooks: SinkHooks): GuardedChannel[] {
  const { outputs, verbosity, rerunCommand, baseline, inputs = [] } = options;
  const settings: LoggerOptions = { verbosity, rerunCommand };
  const destinations = new Destinations();
  const patterns = new Set<string>();

  function open(path: string, format: Format, use: string): Channel {
    if (path.includes(CLASS_PLACEHOLDER)) {
      if (patterns.has(resolve(path))) throw new UsageError(`Two logs go to ${path}. Give each its own file.`);
      patterns.add(resolve(path));
      Destinations.probe(path, use);
      return new PerClassChannel(path, format, settings);
    }
    const sink = new Sink(destinations.open(path, use), hooks);
    try {
      return new FileChannel(format, sink, settings);
    } catch (error) {
      throw new UsageError(`Cannot start ${use}: ${reasonOf(error)}`);
    }
  }

  try {
    for (const path of inputs) destinations.protect(path, "an input of this run");
    for (const path of [baseline?.compare, baseline?.save]) if (path) destinations.protect(path, "the baseline");
    const channels = outputs.map(({ path, format }, index) => {
      const use = `the ${format} log`;
      return new GuardedChannel(open(path, formats[index], use), use);
    });
    destinations.commit();
    return channels;
  } catch (error) {
    destinations.abandon();
    throw error;
  }
}
