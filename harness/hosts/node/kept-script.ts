// Compiles a large script once, and keeps V8's code for it on disk, beside it.
import { existsSync, readFileSync } from "node:fs";
import { Script } from "node:vm";
import { writeWhole } from "./write-whole.js";

/** The scripts that had to be compiled, by the file that their code belongs in. */
const uncached = new Map<string, Script>();

// Taken at the end, the code holds every function that has run.
process.once("exit", () => {
  for (const [cacheFile, script] of uncached) {
    try {
      writeWhole(cacheFile, script.createCachedData());
    } catch {
      // A read-only installation only starts more slowly.
    }
  }
});

/** V8 checks only the length of the source against its kept code, so a file of this name must never change. */
export function runKeptScript<Result>(filename: string, wrap = (source: string): string => source): Result {
  const cacheFile = `${filename}.${process.versions.v8}.cache`;
  const cachedData = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
  const script = new Script(wrap(readFileSync(filename, "utf8")), { filename, cachedData });
  if (script.cachedDataRejected !== false) uncached.set(cacheFile, script);
  return script.runInThisContext();
}
