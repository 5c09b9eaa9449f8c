// From the words of a command line to the files that run, in their order.
import { existsSync, realpathSync, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import type { RunStartEvent } from "../../../../reporters/events.js";
import { shuffled } from "../../../runner/shuffle.js";
import type { Config } from "../../config/file.js";
import { DEFAULT_SPECS, findFiles, isScript, matcherOf, SPEC_NAMES } from "../../config/globs.js";
import type { CommandLine } from "../../config/parse.js";
import { relativePath, startFolder } from "../../node/paths.js";
import { UsageError } from "../../usage-error.js";

export interface Plan {
  /** Absolute paths. */
  files: string[];
  /** Those of the other shards too. */
  allFiles: string[];
  setup: string[];
  selectors: string[];
  shard?: RunStartEvent["shard"];
  /** The command line names more files than these, so a function that none of them has may be in another. */
  isPart: boolean;
  /** What `--changed` compares with. */
  changed?: string;
}

/** A function's name holds no slash or dot; its tag may. */
const isPath = (word: string): boolean => existsSync(word) || /^[^:]*[\\/.]|^[A-Z]:[\\/]/.test(word);

/** The specs in `folder` that the configuration chooses. */
async function configuredSpecs(folder: string, { root, specs: { include, exclude } }: Config): Promise<string[]> {
  if (include) {
    const found = (await findFiles(root, include, exclude)).filter(isScript);
    return folder === root ? found : found.filter((file) => file.startsWith(folder + sep));
  }
  const found = await findFiles(folder, DEFAULT_SPECS);
  return exclude.length > 0 ? found.filter(await matcherOf(root, { exclude })) : found;
}

function noSpecIn(where: string, { file, specs: { include, exclude } }: Config): UsageError {
  const rule =
    file && (include || exclude.length > 0)
      ? `See include and exclude in ${relativePath(file)}.`
      : `A spec is named ${SPEC_NAMES}; "qtest init" writes one.`;
  return new UsageError(`No spec was found in ${where}. ${rule}`);
}

async function specsHere(config: Config): Promise<string[]> {
  const found = await configuredSpecs(startFolder, config);
  if (found.length === 0) throw noSpecIn("this folder", config);
  return found;
}

/** What the command line names beats the configuration: a file, a glob, and a folder of which that chooses nothing. */
async function specsAt(path: string, config: Config): Promise<string[]> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) return [path];
  if (stats) {
    const chosen = await configuredSpecs(resolve(path), config);
    const found = chosen.length > 0 ? chosen : await findFiles(resolve(path), DEFAULT_SPECS);
    if (found.length === 0) throw noSpecIn(path === "." ? "this folder" : `"${path}"`, config);
    return found;
  }
  const { isDynamicPattern } = await import("tinyglobby");
  if (!isDynamicPattern(path)) throw new UsageError(`There is no file or folder "${path}".`);
  const found = await findFiles(startFolder, [path]);
  if (found.length === 0) throw new UsageError(`No file matches "${path}".`);
  return found;
}

function existingSetup(file: string): string {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`There is no file "${file}" for --setup.`);
  return realpathSync(file);
}

/** In `--changed src`, the word is a path to run, unless git knows it. */
async function withPathOfChanged({
  operands,
  changed,
}: CommandLine): Promise<Pick<CommandLine, "operands" | "changed">> {
  const isOperand = changed && existsSync(changed) && !(await import("../../changes/git.js")).isCommit(changed);
  return isOperand ? { operands: [changed, ...operands], changed: "" } : { operands, changed };
}

export async function planRun(command: CommandLine): Promise<Plan> {
  const { shard, setup, run, config } = command;
  const { operands, changed } = await withPathOfChanged(command);
  const paths = operands.filter(isPath);
  const found = await Promise.all(paths.length > 0 ? paths.map((path) => specsAt(path, config)) : [specsHere(config)]);
  // By code unit and not by locale, so that every machine of a sharded run has the same list.
  const names = [...new Set(found.flat().map((file) => relativePath(realpathSync(file))))].sort();
  const mine = shard ? names.filter((_, index) => index % shard.count === shard.index - 1) : names;
  const digest = async (): Promise<string> =>
    (await import("node:crypto")).createHash("sha256").update(names.join("\n")).digest("hex").slice(0, 16);
  return {
    files: shuffled(mine, run.seed, String).map((name) => resolve(name)),
    allFiles: names.map((name) => resolve(name)),
    setup: (setup.length > 0 ? setup : config.setup).map(existingSetup),
    selectors: operands.filter((word) => !paths.includes(word)),
    shard: shard && { ...shard, plan: await digest() },
    isPart: shard !== undefined,
    changed,
  };
}
