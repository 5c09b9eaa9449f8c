// Compiles a large script once, and keeps V8's code for it on disk, beside it.
import { existsSync, readFileSync } from "node:fs";
import { Script } from "node:vm";
import { writeWhole } from "./write-whole.js";

/** The scripts that had to be compiled, by the file that their code belongs in. */
const uncached = new Map<string, { script: Script; isWorthKeeping(): boolean }>();

// Taken at the end, the code holds every function that has run.
process.once("exit", () => {
  for (const [cacheFile, { script, isWorthKeeping }] of uncached) {
    try {
      if (isWorthKeeping()) writeWhole(cacheFile, script.createCachedData());
    } catch {
      // A read-only installation only starts more slowly.
    }
  }
});

/** V8 checks only the length of the source against its kept code, so a file of this name must never change. */
export function runKeptScript<Result>(
  filename: string,
  wrap = (source: string): string => source,
  isWorthKeeping = (): boolean => true,
): Result {
  const source = wrap(readFileSync(filename, "utf8"));
  // A runner may load us in a context of its own, as Vitest's vm pools do, where a script would get Node's globals.
  // oxlint-disable-next-line no-eval
  if (!(Script instanceof Function)) return (0, eval)(`${source}\n//# sourceURL=${filename}`);
  const cacheFile = `${filename}.${process.versions.v8}.cache`;
  const cachedData = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
  const script = new Script(source, { filename, cachedData });
  if (script.cachedDataRejected !== false) uncached.set(cacheFile, { script, isWorthKeeping });
  return script.runInThisContext();
}
