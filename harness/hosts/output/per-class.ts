import { mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import type { ClassStartEvent, LogEvent, RunStartEvent } from "../../../reporters/events.js";
import { UniqueNames } from "../../../reporters/names.js";
import type { LoggerOptions } from "../../../reporters/options.js";
import { type Channel, FileChannel } from "./channel.js";
import type { Format } from "./formats.js";
import { Sink } from "../node/sink.js";

export const CLASS_PLACEHOLDER = "{class}";

const LONGEST_NAME = 60;

/** A log for each class, as if that class had run alone, under a path that holds the placeholder. */
export class PerClassChannel implements Channel {
  readonly #pattern: string;
  readonly #format: Format;
  readonly #options: LoggerOptions;
  readonly #names = new UniqueNames();
  #runStart: RunStartEvent | undefined;
  #current: FileChannel | undefined;

  constructor(pattern: string, format: Format, options: LoggerOptions) {
    this.#pattern = pattern;
    this.#format = format;
    this.#options = options;
  }

  log(event: LogEvent): unknown {
    if (event.kind === "runStart") this.#runStart = event;
    if (event.kind === "classStart") this.#begin(event);
    const result = this.#current?.log(event);
    if (event.kind !== "classEnd") return result;
    const ended = this.#current?.log({ kind: "runEnd", totals: event.totals, durationMs: event.durationMs });
    return Promise.all([result, ended, this.close()]);
  }

  flush(): void {
    this.#current?.flush();
  }

  async close(): Promise<void> {
    const current = this.#current;
    this.#current = undefined;
    await current?.close();
  }

  #begin({ name }: ClassStartEvent): void {
    const fileName = name.replace(/[^\p{L}\p{N}_-]+/gu, "_").slice(-LONGEST_NAME) || "_";
    const path = this.#pattern.replaceAll(CLASS_PLACEHOLDER, this.#names.take(fileName));
    mkdirSync(dirname(path), { recursive: true });
    this.#current = new FileChannel(this.#format, new Sink(openSync(path, "w")), this.#options);
    if (this.#runStart) this.#current.log(this.#runStart);
  }
}
