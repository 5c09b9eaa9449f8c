// From the words of a command line to the files that run, in their order.
import { existsSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { RunStartEvent } from "../../../reporters/events.js";
import { shuffled } from "../../runner/shuffle.js";
import type { CommandLine } from "../config/parse.js";
import { relativePath } from "../node/paths.js";
import { UsageError } from "../usage-error.js";

const SPEC_NAMES = "tst_*.{ts,tsx,js,jsx,mts,mjs}";
/** What a build writes holds a second copy of each spec. */
const NOT_SEARCHED = ["**/node_modules/**", "dist/**", "build/**", "coverage/**", "**/*.d.{ts,mts}"];

export interface Plan {
  /** Absolute paths. */
  files: string[];
  setup: string[];
  selectors: string[];
  shard?: RunStartEvent["shard"];
}

/** A function's name holds no slash or dot; its tag may. */
const isPath = (word: string): boolean => existsSync(word) || /^[^:]*[\\/.]|^[A-Z]:[\\/]/.test(word);

async function specsAt(path: string): Promise<string[]> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) return [path];
  const { glob, isDynamicPattern } = await import("tinyglobby");
  if (!stats && !isDynamicPattern(path)) throw new UsageError(`There is no file or folder "${path}".`);
  const options = { absolute: true, ignore: NOT_SEARCHED, cwd: stats ? resolve(path) : process.cwd() };
  const found = await glob(stats ? `**/${SPEC_NAMES}` : path, options);
  if (found.length > 0) return found;
  if (!stats) throw new UsageError(`No file matches "${path}".`);
  const where = path === "." ? "this folder" : `"${path}"`;
  throw new UsageError(`No spec was found in ${where}. A spec is named ${SPEC_NAMES}; "qtest init" writes one.`);
}

function existingSetup(file: string): string {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`There is no file "${file}" for --setup.`);
  return realpathSync(file);
}

export async function planRun({ operands, shard, setup, run }: CommandLine): Promise<Plan> {
  const paths = operands.filter(isPath);
  const found = await Promise.all((paths.length > 0 ? paths : ["."]).map(specsAt));
  // By code unit and not by locale, so that every machine of a sharded run has the same list.
  const names = [...new Set(found.flat().map((file) => relativePath(realpathSync(file))))].sort();
  const mine = shard ? names.filter((_, index) => index % shard.count === shard.index - 1) : names;
  const digest = async (): Promise<string> =>
    (await import("node:crypto")).createHash("sha256").update(names.join("\n")).digest("hex").slice(0, 16);
  return {
    files: shuffled(mine, run.seed, String).map((name) => resolve(name)),
    setup: setup.map(existingSetup),
    selectors: operands.filter((word) => !paths.includes(word)),
    shard: shard && { ...shard, plan: await digest() },
  };
}
