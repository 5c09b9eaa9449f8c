// `--cross-check`: runs the specs in the emulator and in Chromium, and lists the rows whose verdicts differ.
import type { LogEvent, Outcome } from "../../../../reporters/events.js";
import { rowName } from "../../../../reporters/names.js";
import { isFailure, LABELS } from "../../../../reporters/outcomes.js";
import { resultOf, RowCollector } from "../../../../reporters/rows.js";
import type { CommandLine } from "../../config/parse.js";
import { writeOutput } from "../../output/print.js";
import { exitCodeFor } from "../../output/run-log.js";
import { UsageError } from "../../usage-error.js";

interface Verdict {
  name: string;
  file: string;
  outcome: Outcome;
  /** The description and place of a failure or a skip. */
  detail: string;
}

/** The verdicts of one host. */
export class Verdicts {
  readonly rows = new Map<string, Verdict>();
  readonly #collector = new RowCollector();
  readonly #counts = new Map<string, number>();
  #file = "";

  constructor(readonly environment: string) {}

  readonly add = (event: LogEvent): void => {
    if (event.kind === "classStart") this.#file = event.file;
    const row = this.#collector.follow(event);
    if (!row?.verdict) return;
    const name = rowName(this.#collector.position, row.tags);
    const { text = "", location } = resultOf(row, row.verdict) ?? {};
    const detail = text + (location ? `\n   Loc: [${location.file}(${location.line})]` : "");
    // Rows may share a tag, and `-repeat` runs each again.
    const key = `${this.#file} ${name}`;
    this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
    this.rows.set(`${key} ${this.#counts.get(key)}`, { name, file: this.#file, outcome: row.verdict, detail });
  };
}

export function checkCrossCheckOptions({ outputs, listing, coverage, run, baseline }: CommandLine): void {
  const hasLogs = outputs.some(({ path, format }) => path !== "-" || format !== "txt");
  if (hasLogs || listing || coverage || run.bail || baseline.compare || baseline.save) {
    throw new UsageError(
      "--cross-check prints a comparison, and no log. Leave out log formats, -o, listings, baselines, --bail and --coverage.",
    );
  }
}

function describe(host: string, verdict: Verdict | undefined): string {
  const text = verdict ? `${LABELS[verdict.outcome]} ${verdict.detail}`.trimEnd() : "did not run";
  return `   ${host}: ${text.replaceAll("\n", "\n      ")}\n`;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Prints the comparison. Gives the exit code: the number of rows that differ, or that fail in both hosts. */
export function compareVerdicts(emulator: Verdicts, browser: Verdicts): number {
  const keys = [...new Set([...emulator.rows.keys(), ...browser.rows.keys()])];
  const files = new Map<string, { rows: number; differing: number }>();
  let text = `Cross-check: ${emulator.environment} against ${browser.environment}\n`;
  let differing = 0;
  let failing = 0;
  for (const key of keys) {
    const [emulated, real] = [emulator.rows.get(key), browser.rows.get(key)];
    const { name, file, outcome } = (emulated ?? real)!;
    const tally = files.get(file) ?? { rows: 0, differing: 0 };
    files.set(file, tally);
    tally.rows++;
    if (emulated?.outcome === real?.outcome) {
      if (!isFailure(outcome)) continue;
      failing++;
      text += `BOTH   : ${name} in ${file}\n${describe("Emulator", emulated)}${describe("Chromium", real)}`;
    } else {
      differing++;
      tally.differing++;
      text += `DIFFER : ${name} in ${file}\n${describe("Emulator", emulated)}${describe("Chromium", real)}`;
    }
  }
  for (const [file, tally] of files) {
    const rows = counted(tally.rows, "row");
    text += tally.differing
      ? `CHECK  : ${file} (${tally.differing} of ${rows} differ)\n`
      : `SAME   : ${file} (${rows})\n`;
  }
  const totals = `${counted(keys.length, "row")} in ${counted(files.size, "file")}`;
  writeOutput(`${text}Totals: ${totals}, ${differing} differ, ${failing} fail in both\n`);
  return exitCodeFor(differing + failing);
}
