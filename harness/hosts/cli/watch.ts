// `--watch`: runs the specs, and then again those that a change affects.
import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { CommandLine } from "../config/parse.js";
import { writeAdvice } from "../node/sink.js";
import { UsageError } from "../usage-error.js";
import { planRun, type Plan } from "./discover.js";
import { runPlan } from "./run-specs.js";
import { WorkerPool } from "../pool/worker-pool.js";

/** Looking at the known files works on every system and file system, and for editors that save by renaming. */
const LOOK_EVERY_MS = 250;
/** Searching for new specs costs more. */
const LOOKS_A_SEARCH = 4;

function stampOf(file: string): string {
  try {
    const { mtimeMs, size } = statSync(file);
    return `${mtimeMs} ${size}`;
  } catch {
    return "";
  }
}

/** What each spec was made from or has read, and how those files stood then. */
class Dependencies {
  readonly #stamps = new Map<string, Map<string, string>>();

  forget(spec: string): void {
    this.#stamps.set(spec, new Map());
    this.note(spec, [spec, join(dirname(spec), "BLACKLIST")]);
  }

  note(spec: string, files: string[]): void {
    const stamps = this.#stamps.get(spec)!;
    for (const file of files) if (!stamps.has(file)) stamps.set(file, stampOf(file));
  }

  /** The specs that are new or whose files have changed. */
  stale(specs: string[]): string[] {
    const now = new Map<string, string>();
    const hasChanged = ([file, stamp]: [string, string]): boolean => {
      if (!now.has(file)) now.set(file, stampOf(file));
      return now.get(file) !== stamp;
    };
    return specs.filter((spec) => !this.#stamps.has(spec) || [...this.#stamps.get(spec)!].some(hasChanged));
  }
}

async function runOnce(command: CommandLine, plan: Plan, dependencies: Dependencies): Promise<number> {
  for (const spec of plan.files) dependencies.forget(spec);
  const pool = new WorkerPool({ reusesWorkers: true, onInputs: (spec, files) => dependencies.note(spec, files) });
  return runPlan(command, plan, pool).finally(() => pool.close());
}

/** Gives an exit code only if a signal ends a run. */
export async function watchSpecs(command: CommandLine): Promise<number> {
  if (command.coverage || command.browser || command.crossCheck) {
    throw new UsageError(
      "--watch runs in the emulator and without coverage. Leave out --coverage, --browser and --cross-check.",
    );
  }
  const dependencies = new Dependencies();
  let plan = await planRun(command);
  for (let looks = 1; ; looks++) {
    const files = dependencies.stale(plan.files).filter(stampOf);
    if (files.length > 0) {
      const code = await runOnce(command, { ...plan, files }, dependencies);
      if (code > 128) return code;
      writeAdvice("Waiting for changes. Press Ctrl+C to stop.\n");
    }
    await sleep(LOOK_EVERY_MS);
    // A spec that is missing for now, in the middle of a save or a checkout, is no reason to stop.
    if (looks % LOOKS_A_SEARCH === 0) plan = await planRun(command).catch(() => plan);
  }
}
