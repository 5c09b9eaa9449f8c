// Which files each spec depends on, and which of those have changed.
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { changeTimeOf, stampOf } from "../../compile/stamps.js";
import { relativePath } from "../../node/paths.js";
import { writeAdvice } from "../../node/sink.js";

/** A file that changes during so many runs in a row is taken to be written by them. */
const RUNS_TO_SUSPECT = 3;

/** That of a folder is its entries, but for the hidden ones: editors and tools come and go there. */
function stateOf(path: string): string {
  try {
    return `/${readdirSync(path).filter((name) => !/^\.|~$/.test(name))}`;
  } catch {
    return stampOf(path);
  }
}

/** Files, and how they stood when they were last looked at. */
export class Snapshot {
  readonly #states = new Map<string, string>();

  constructor(files: string[] = []) {
    for (const file of files) this.note(file);
  }

  has(file: string): boolean {
    return this.#states.has(file);
  }

  note(file: string): void {
    this.#states.set(file, stateOf(file));
  }

  /** The files that have changed since the last call. */
  takeChanged(): string[] {
    const changed = [];
    for (const [file, before] of this.#states) {
      this.note(file);
      if (this.#states.get(file) !== before) changed.push(file);
    }
    return changed;
  }
}

export class Dependencies {
  readonly #inputs = new Map<string, Set<string>>();
  readonly #snapshot = new Snapshot();
  /** For each file, in how many runs in a row it has changed. */
  readonly #streaks = new Map<string, number>();
  /** What was saved while the last run was under way, and perhaps after that had read it. */
  #overtaken: string[] = [];

  /** The specs that are new, or whose files have changed since the last call. */
  takeStale(specs: string[]): string[] {
    // One that comes back, as after two checkouts, is new.
    const present = new Set(specs);
    for (const spec of this.#inputs.keys()) if (!present.has(spec)) this.#inputs.delete(spec);
    const changed = [...this.#overtaken.splice(0), ...this.#snapshot.takeChanged()];
    const isStale = (inputs?: Set<string>): boolean => !inputs || changed.some((file) => inputs.has(file));
    return specs.filter((spec) => isStale(this.#inputs.get(spec)));
  }

  /** A spec that has failed may not have got as far as some of its files, and keeps the earlier ones too. */
  update(spec: string, files: string[], hasFailed: boolean): void {
    const earlier = (hasFailed && this.#inputs.get(spec)) || [];
    this.#inputs.set(spec, new Set([spec, join(dirname(spec), "BLACKLIST"), ...earlier, ...files]));
  }

  /** Call it when a run has ended and its specs are updated. `written` are its logs. */
  settle(specs: string[], startedAt: number, written: string[]): void {
    const used = new Set(specs.flatMap((spec) => [...this.#inputs.get(spec)!]));
    for (const inputs of this.#inputs.values()) for (const file of written) inputs.delete(file);
    const changed = new Set(this.#snapshot.takeChanged());
    for (const file of used) {
      if (this.#snapshot.has(file)) continue;
      this.#snapshot.note(file);
      if (!stateOf(file).startsWith("/") && changeTimeOf(stampOf(file)) > startedAt) changed.add(file);
    }
    for (const file of used) if (!changed.has(file)) this.#streaks.delete(file);
    this.#overtaken = [...changed].filter((file) => !written.includes(file) && !this.#isWrittenByRuns(file));
  }

  #isWrittenByRuns(file: string): boolean {
    const streak = (this.#streaks.get(file) ?? 0) + 1;
    this.#streaks.set(file, streak);
    if (streak === RUNS_TO_SUSPECT) {
      writeAdvice(
        `qtest: ${relativePath(file)} changes during every run. Only a change between runs starts another.\n`,
      );
    }
    return streak >= RUNS_TO_SUSPECT;
  }
}
