import type { LogEvent } from "../../../reporters/events.js";
import type { LoggerOptions, Write } from "../../../reporters/options.js";
import { withoutCommands } from "../../../reporters/safe-text.js";
import type { Format, HostedLogger } from "./formats.js";
import { reasonOf, type Sink, STDOUT, writeAdvice } from "../node/sink.js";
import { isTerminal, serverReadsStdout, wantsColor } from "./terminal.js";

/** A logger with its destination. */
export interface Channel {
  log(event: LogEvent): unknown;
  flush(): void;
  close(): Promise<void>;
}

/** One log in one file. */
export class FileChannel implements Channel {
  readonly #sink: Sink;
  readonly #logger: HostedLogger;

  constructor(format: Format, sink: Sink, options: LoggerOptions) {
    const { descriptor } = sink;
    const defuse = format.printsRawText && descriptor === STDOUT && serverReadsStdout();
    const write: Write = defuse ? (text) => sink.write(withoutCommands(text)) : sink.write;
    this.#sink = sink;
    this.#logger = format.create(write, {
      ...options,
      color: wantsColor(descriptor),
      terminal: isTerminal(descriptor),
    });
  }

  log(event: LogEvent): unknown {
    return this.#logger.log(event);
  }

  flush(): void {
    this.#sink.flush();
  }

  async close(): Promise<void> {
    try {
      if (this.#logger.close) await this.#logger.close();
    } finally {
      this.#sink.close();
    }
  }
}

/** Stops a channel at its first error and says so, while the run and the other logs go on. */
export class GuardedChannel {
  broken = false;
  readonly #channel: Channel;
  readonly #name: string;
  readonly #pending = new Set<Promise<unknown>>();

  constructor(channel: Channel, name: string) {
    this.#channel = channel;
    this.#name = name;
  }

  log(event: LogEvent): void {
    if (this.broken) return;
    try {
      const result = this.#channel.log(event);
      if (result instanceof Promise) this.#await(result);
    } catch (error) {
      this.#break(error);
    }
  }

  flush(): void {
    try {
      this.#channel.flush();
    } catch (error) {
      this.#break(error);
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#pending);
    await this.#channel.close().catch(this.#break);
  }

  #await(work: Promise<unknown>): void {
    const settled: Promise<unknown> = work.catch(this.#break).then(() => this.#pending.delete(settled));
    this.#pending.add(settled);
  }

  readonly #break = (error: unknown): void => {
    if (!this.broken) writeAdvice(`qtest: ${this.#name} is incomplete, which fails the run: ${reasonOf(error)}\n`);
    this.broken = true;
  };
}
