// The logs of one command line, from `runStart` to the exit code.
import { hostname } from "node:os";
import type { LogEvent, RunEndEvent, RunStartEvent } from "../../../reporters/events.js";
import { realTime } from "../../runner/real-time.js";
import { Tally } from "../../runner/tally.js";
import type { CommandLine } from "../config/parse.js";
import { openOutputs, type OutputOptions, type Outputs } from "./index.js";
import { happyDomVersion, version } from "../version.js";

export const EMULATOR_ENVIRONMENT: string = `Node ${process.versions.node}, happy-dom ${happyDomVersion}`;

/** As in Qt. From 128 on, a shell reads a code as a signal. */
export const exitCodeFor = (failures: number): number => Math.min(failures, 127);

export const quoted = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

export function outputOptionsOf(command: CommandLine): OutputOptions {
  const repeated = [
    ...(command.browser ? ["--browser"] : []),
    ...(command.configFile ? ["--config", command.configFile] : []),
    ...command.setup.flatMap((file) => ["--setup", file]),
  ];
  return {
    outputs: command.outputs,
    verbosity: command.verbosity,
    baseline: command.baseline,
    rerunCommand: (file, className, selector) =>
      ["npx", "qtest", file, ...repeated, ...(selector ? ["--class", className, selector] : [])].map(quoted).join(" "),
  };
}

export class RunLog {
  readonly #tally = new Tally();
  readonly #startedAt = realTime.now();

  private constructor(readonly outputs: Outputs) {}

  static async open(
    command: CommandLine,
    start: Partial<RunStartEvent>,
    more?: Partial<OutputOptions>,
  ): Promise<RunLog> {
    const log = new RunLog(await openOutputs({ ...outputOptionsOf(command), ...more }));
    const { seed } = command.run;
    log.add({ kind: "runStart", version, environment: EMULATOR_ENVIRONMENT, hostname: hostname(), seed, ...start });
    return log;
  }

  add(event: LogEvent): void {
    this.#tally.add(event);
    this.outputs.log(event);
  }

  /** Completes the logs before it returns, and gives the number of failures once they are closed. */
  async end(stopped?: RunEndEvent["stopped"], coverage?: object): Promise<number> {
    const durationMs = realTime.now() - this.#startedAt;
    this.add({ kind: "runEnd", totals: this.#tally.totals, durationMs, stopped, coverage });
    this.outputs.flush();
    return this.outputs.failures + (await this.outputs.close());
  }
}
