// Finds and reads qtest.config.ts.
import { existsSync, statSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import { relativePath, startFolder } from "../node/paths.js";
import { UsageError } from "../usage-error.js";
import type { CoverageThresholds, QTestConfig } from "./keys.js";
import { isLoggerPath, parseLog, type LogTarget } from "./logs.js";
import { SPEC_NAMES, type Globs } from "./globs.js";

const CONFIG_NAMES = ["ts", "mts", "cts", "js", "mjs", "cjs"].map((ending) => `qtest.config.${ending}`);

/** A checked configuration, with its lists as lists. */
export interface Config extends Pick<QTestConfig, "jobs" | "timeout" | "tryTimeout" | "retries" | "freshStorage"> {
  file?: string;
  /** The file, and the modules that it imports. */
  modules: string[];
  /** The file's folder, or else the working directory. */
  root: string;
  specs: Globs;
  /** Absolute paths. */
  setup: string[];
  logs: LogTarget[];
  coverage: Globs & { thresholds: CoverageThresholds };
}

const listOf = (value: string | string[] = []): string[] => [value].flat();

const globsOf = ({ include, exclude }: Pick<QTestConfig, "include" | "exclude">): Globs => ({
  include: include === undefined ? undefined : listOf(include),
  exclude: listOf(exclude),
});

function configFrom(written: QTestConfig, root: string, file?: string, modules: string[] = []): Config {
  const { jobs, timeout, tryTimeout, retries, freshStorage, coverage = {} } = written;
  const specs = globsOf(written);
  const asSpecGlob = (glob: string): string =>
    statSync(resolve(root, glob), { throwIfNoEntry: false })?.isDirectory() ? posix.join(glob, "**", SPEC_NAMES) : glob;
  const placed = ({ path, format }: LogTarget): LogTarget => ({
    path: path === "-" ? path : resolve(root, path),
    format: isLoggerPath(format) ? resolve(root, format) : format,
  });
  return {
    file,
    modules,
    root,
    jobs,
    timeout,
    tryTimeout,
    retries,
    freshStorage,
    specs: { ...specs, include: specs.include?.map(asSpecGlob) },
    setup: listOf(written.setup).map((path) => resolve(root, path)),
    logs: listOf(written.logs).map(parseLog).map(placed),
    coverage: { ...globsOf(coverage), thresholds: coverage.thresholds ?? {} },
  };
}

export const NO_CONFIG: Config = configFrom({}, startFolder);

type OnInputs = (files: string[]) => void;

/** Looks in `folder`, and then upwards as far as the folder of the package. */
function findConfig(folder: string, onInputs?: OnInputs): string | undefined {
  const candidates = CONFIG_NAMES.map((name) => join(folder, name));
  onInputs?.(candidates);
  const found = candidates.filter((file) => existsSync(file));
  if (found.length > 1) {
    throw new UsageError(`There are two configurations, ${found.map(relativePath).join(" and ")}. Keep one.`);
  }
  const isTop = folder === dirname(folder) || existsSync(join(folder, "package.json"));
  return found.length > 0 || isTop ? found[0] : findConfig(dirname(folder), onInputs);
}

interface Search {
  /** The file of `--config`. */
  file?: string;
  folder?: string;
  /** Told of the files whose appearance or change would alter the result, as soon as each is known. */
  onInputs?: OnInputs;
}

/** The project's configuration, which is empty if it has no such file. A faulty one throws a `UsageError`. */
export async function readConfig({ file: given, folder = startFolder, onInputs }: Search = {}): Promise<Config> {
  const file = given === undefined ? findConfig(folder, onInputs) : resolve(given);
  if (file === undefined) return configFrom({}, folder);
  onInputs?.([file]);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new UsageError(`There is no file "${given ?? relativePath(file)}" to read the configuration from.`);
  }
  const [{ evaluateConfig }, { checkedConfig }] = await Promise.all([import("./evaluate.js"), import("./keys.js")]);
  try {
    const modules: string[] = [];
    const exported = await evaluateConfig(file, (module) => {
      modules.push(module);
      onInputs?.([module]);
    });
    const config = configFrom(checkedConfig(exported), dirname(file), file, modules);
    const missing = config.setup.find((each) => !statSync(each, { throwIfNoEntry: false })?.isFile());
    if (missing) throw new UsageError(`there is no file "${relativePath(missing)}" for setup.`);
    return config;
  } catch (error) {
    throw new UsageError(`${relativePath(file)}: ${error instanceof Error ? error.message : String(error)}`);
  }
}
