// The configuration and the list of specs, kept up to date.
import { resolve } from "node:path";
import { isLoggerPath } from "../../config/logs.js";
import { readCommandLine, type CommandLine } from "../../config/parse.js";
import { writeAdvice } from "../../node/sink.js";
import { UsageError } from "../../usage-error.js";
import { planRun } from "../run/discover.js";
import { Snapshot } from "./dependencies.js";
import type { Order } from "./protocol.js";

export class WatchedProject {
  #command: CommandLine | undefined;
  #configFiles = new Snapshot();
  #fault: string | undefined;
  readonly #environment = { ...process.env };

  constructor(readonly args: string[]) {}

  /** `command` is a new object when the configuration has changed. Gives nothing while something is wrong. */
  async survey(): Promise<Order | undefined> {
    try {
      if (this.#configFiles.takeChanged().length > 0) this.#command = undefined;
      const command = (this.#command ??= await this.#readConfig());
      const plan = await planRun(command);
      this.#fault = undefined;
      return { command, plan };
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      // Any other error is that of a file which went while it was looked at, in a save or a checkout.
      if (error instanceof UsageError && error.message !== this.#fault) {
        writeAdvice(`qtest: ${(this.#fault = error.message)}\nWaiting for changes.\n`);
      }
      return undefined;
    }
  }

  async #readConfig(): Promise<CommandLine> {
    // The one before may have set variables.
    for (const name of Object.keys(process.env)) if (!(name in this.#environment)) delete process.env[name];
    Object.assign(process.env, this.#environment);
    const files = (this.#configFiles = new Snapshot());
    const command = await readCommandLine(this.args, true, (inputs) => inputs.forEach((file) => files.note(file)));
    for (const { format } of command.outputs) if (isLoggerPath(format)) files.note(resolve(format));
    return command;
  }
}
