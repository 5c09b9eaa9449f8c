import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { FileFault } from "../../harness/data/files/cells.js";
import { readCells } from "../../harness/data/files/read.js";
import { checkOptions, wantedColumns } from "../../harness/data/load-options.js";
import { MARKS } from "../../harness/runner/row-marks.js";
import { typedRows } from "../../harness/data/typed-rows.js";

export const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));

/** What loadRows does once it has the file. The cells go through JSON, as they do on their way to a browser. */
export function markedRows(file, content, options = {}) {
  checkOptions(file, options);
  try {
    const reading = { ...options, file, wanted: wantedColumns(options) };
    const cells = readCells(Buffer.from(content), reading, createRequire(import.meta.url));
    return typedRows(JSON.parse(JSON.stringify(cells)), options, file);
  } catch (error) {
    throw error instanceof FileFault ? error.located(file) : error;
  }
}

export const rows = (...args) => markedRows(...args).map((row) => Object.fromEntries(Object.entries(row)));
export const lines = (...args) => markedRows(...args).map((row) => row[MARKS].source.line);
