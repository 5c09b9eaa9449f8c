import { oneLine } from "../../../reporters/safe-text.js";
import { writeAdvice } from "../node/sink.js";
import type { RunCounts } from "./run-counts.js";

const ERASE_LINE = "\r\x1b[K";
const WRAP_OFF = "\x1b[?7l";
const WRAP_ON = "\x1b[?7h";

/** One line on standard error, below the log, that says how far the run is. */
export class ProgressLine {
  readonly #counts: RunCounts;
  #shown = "";

  constructor(counts: RunCounts) {
    this.#counts = counts;
  }

  draw(): void {
    const { totals, filesBegun, fileCount, position } = this.#counts;
    if (filesBegun === 0) return;
    const files = fileCount !== undefined && fileCount > 1 ? `[${filesBegun}/${fileCount}] ` : "";
    const where = oneLine(`${position.className}::${position.functionName}`);
    const line = `${files}${totals.passed} passed, ${totals.failed} failed - ${where}`;
    // A line that wrapped could not be erased. The cursor goes back, so that a test's own output overwrites the line.
    if (line !== this.#shown) writeAdvice(`${ERASE_LINE}${WRAP_OFF}${line}${WRAP_ON}\r`);
    this.#shown = line;
  }

  readonly erase = (): void => {
    if (this.#shown) writeAdvice(ERASE_LINE);
    this.#shown = "";
  };
}
