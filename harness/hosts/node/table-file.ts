import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { FileFault, MAX_FILE_BYTES } from "../../data/files/cells.js";
import { readCells } from "../../data/files/read.js";
import type { ReadOptions, TableCells } from "../../runner/table-file.js";

/** Reads a table file into plain cells. An error names the file as `options.file` does. */
export function readTableFile(absolutePath: string, options: ReadOptions): TableCells {
  try {
    return readCells(readBytes(absolutePath), options, createRequire(import.meta.url));
  } catch (error) {
    throw error instanceof FileFault ? error.located(options.file) : error;
  }
}

function readBytes(path: string): Uint8Array {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new FileFault("this is not a file. Give the path of one file.");
    if (stats.size > MAX_FILE_BYTES) {
      const size = Math.ceil(stats.size / 2 ** 20);
      throw new FileFault(
        `the file is too large: ${size} MB, where the limit is ${MAX_FILE_BYTES / 2 ** 20} MB. Split it.`,
      );
    }
    return readFileSync(path);
  } catch (error) {
    throw error instanceof FileFault ? error : new FileFault(`the file cannot be read: ${(error as Error).message}.`);
  }
}
