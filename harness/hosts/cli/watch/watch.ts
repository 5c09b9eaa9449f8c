// `--watch`: runs the specs, and then again those that a change affects.
import { constants } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { stampOf } from "../../compile/stamps.js";
import { findFiles } from "../../config/globs.js";
import type { CommandLine } from "../../config/parse.js";
import { startFolder } from "../../node/paths.js";
import { writeAdvice } from "../../node/sink.js";
import { exitCodeFor } from "../../output/run-log.js";
import { UsageError } from "../../usage-error.js";
import { SIGNALS } from "../run/run-specs.js";
import { Dependencies } from "./dependencies.js";
import { KEYS_HINT, listenToKeys, type Request } from "./keys.js";
import { WatchedProject } from "./project.js";
import type { Order } from "./protocol.js";
import { RunProcess, type SpecResult } from "./run-process.js";

/** Looking at the known files works on every system and file system, and for editors that save by renaming. */
const LOOK_EVERY_MS = 250;
/** Searching for new files costs more. */
const LOOKS_A_SEARCH = 4;

/** A text that changes with any source of the project, and with its packages. */
async function stateOfSources(): Promise<string> {
  const sources = await findFiles(startFolder, [
    "**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs,json,vue,svelte,css,scss,yaml,lock}",
  ]);
  return [...sources.sort(), join(startFolder, "node_modules")].map((file) => file + stampOf(file)).join();
}

const filesWrittenBy = ({ outputs, baseline }: CommandLine): string[] =>
  [...outputs.map(({ path }) => path), baseline.save].flatMap((path) => (path ? resolve(path) : []));

class Watcher {
  readonly #dependencies = new Dependencies();
  /** The last result of each spec. */
  readonly #results = new Map<string, SpecResult>();
  /** A spec whose inputs are not all known is tried again at any change of this. */
  #sources: string | undefined;
  #hasPlan = false;
  #lastCommand: CommandLine | undefined;
  #wanted: "all" | "failed" | undefined;
  #running: RunProcess | undefined;
  #exitCode: number | undefined;

  /** Gives the exit code. */
  async watch(project: WatchedProject): Promise<number> {
    let survey;
    for (let looks = 0; this.#exitCode === undefined; looks++) {
      const isSearch = looks % LOOKS_A_SEARCH === 0;
      if (isSearch || this.#wanted) survey = await project.survey();
      this.#hasPlan = survey !== undefined;
      const files = survey ? await this.#specsToRun(survey, isSearch) : [];
      if (files.length > 0 && this.#exitCode === undefined) await this.#run(survey!, files);
      else await sleep(LOOK_EVERY_MS);
    }
    return this.#exitCode;
  }

  readonly request = (request: Request): void => {
    if (request === "all" || request === "failed") this.#wanted = request;
    else if (request === "interrupt" || this.#running) this.stop("SIGINT");
    else this.#exitCode ??= this.#hasPlan ? exitCodeFor(this.#failures()) : 1;
  };

  stop(signal: NodeJS.Signals): void {
    this.#exitCode ??= 128 + constants.signals[signal];
    this.#running?.kill(signal);
  }

  #failures(): number {
    return [...this.#results.values()].reduce((sum, { failures }) => sum + failures, 0);
  }

  async #specsToRun({ command, plan }: Order, isSearch: boolean): Promise<string[]> {
    const wanted = command === this.#lastCommand ? this.#wanted : "all";
    this.#wanted = undefined;
    for (const spec of this.#results.keys()) if (!plan.files.includes(spec)) this.#results.delete(spec);
    const stale = new Set(this.#dependencies.takeStale(plan.files));
    const triesAgain = isSearch && this.#sources !== undefined && this.#sources !== (await stateOfSources());
    const files = plan.files.filter((spec) => {
      const { failures = 0, areInputsKnown = true } = this.#results.get(spec) ?? {};
      return wanted === "all" || stale.has(spec) || (wanted && failures > 0) || (triesAgain && !areInputsKnown);
    });
    if (wanted === "failed" && files.length === 0) writeAdvice("No spec has failed.\n");
    return files.filter(stampOf);
  }

  async #run({ command, plan }: Order, files: string[]): Promise<void> {
    // Only the first run is narrowed by --changed.
    const changed = this.#lastCommand ? undefined : plan.changed;
    this.#lastCommand = command;
    const startedAt = Date.now();
    const isPart = plan.isPart || files.length < plan.files.length;
    this.#running = new RunProcess({ command, plan: { ...plan, files, changed, isPart } });
    for (const [spec, result] of await this.#running.results) {
      this.#results.set(spec, result);
      this.#dependencies.update(spec, result.inputs, result.failures > 0);
    }
    this.#running = undefined;

    this.#dependencies.settle(files, startedAt, filesWrittenBy(command));
    const results = [...this.#results.values()];
    this.#sources = results.every(({ areInputsKnown }) => areInputsKnown) ? undefined : await stateOfSources();
    const failing = results.filter(({ failures }) => failures > 0).length;
    const tally = failing === 0 ? "" : `${failing} of ${plan.files.length} specs failed. `;
    if (this.#exitCode === undefined) writeAdvice(`${tally}Waiting for changes. ${KEYS_HINT}\n`);
  }
}

/** `command` is the words of `args` alone, without the configuration. Gives the exit code. */
export function watchSpecs(command: CommandLine, args: string[]): Promise<number> {
  if (command.coverage || command.browser || command.crossCheck) {
    throw new UsageError(
      "--watch runs in the emulator and without coverage. Leave out --coverage, --browser and --cross-check.",
    );
  }
  const watcher = new Watcher();
  listenToKeys(watcher.request);
  for (const signal of SIGNALS) process.on(signal, () => watcher.stop(signal));
  return watcher.watch(new WatchedProject(args));
}
