// `--coverage`: adds up what the specs of a run have run, and what they have left out.
import { existsSync } from "node:fs";
import type { Profiler } from "node:inspector";
import libCoverage, { type CoverageMap, type FileCoverageData } from "istanbul-lib-coverage";
import type { Compiler } from "../compile/compiler.js";
import type { Config } from "../config/file.js";
import { findFiles, matcherOf } from "../config/globs.js";
import { readText } from "../node/files.js";
import { relativePath } from "../node/paths.js";
import { writeAdvice } from "../node/sink.js";
import { countsOf } from "./counts.js";

export interface Measured {
  /** The files that were part of a spec. */
  imported: CoverageMap;
  /** The other files of `coverage.include`, with nothing run. */
  unimported: CoverageMap;
}

const isSource = (file: string): boolean =>
  /\.([cm]?[jt]sx?|vue|svelte)$/.test(file) && !/[\\/]node_modules[\\/]|[\\/]tst_[^\\/]*$/.test(file);

const IGNORES_FILE = /(\/\/|\/\*)\s*(istanbul|[cv]8|node:coverage)\s+ignore\s+file\b/;

/** For a file whose statements are not known: each line that is not blank is one. */
function linesOf(path: string): FileCoverageData {
  const data: FileCoverageData = { path, statementMap: {}, fnMap: {}, branchMap: {}, s: {}, f: {}, b: {} };
  for (const [index, text] of (readText(path) ?? "").split("\n").entries()) {
    if (!text.trim()) continue;
    const line = index + 1;
    data.statementMap[index] = { start: { line, column: 0 }, end: { line, column: text.length } };
    data.s[index] = 0;
  }
  return data;
}

export class Measurement {
  readonly #imported = libCoverage.createCoverageMap({});
  readonly #verdicts = new Map<string, boolean>();

  private constructor(
    readonly config: Config,
    readonly isChosen: (file: string) => boolean,
  ) {}

  /** `tests` are the specs and set-up files, which do not count. */
  static async open(config: Config, tests: string[]): Promise<Measurement> {
    const isIncluded = await matcherOf(config.root, config.coverage);
    const left = new Set([...tests, ...config.modules]);
    return new Measurement(config, (file) => isIncluded(file) && !left.has(file));
  }

  async add(script: string, { functions }: Pick<Profiler.ScriptCoverage, "functions">): Promise<void> {
    for (const data of await countsOf(script, functions, this.#counts)) this.#imported.addFileCoverage(data);
  }

  /** Call it after the last spec. It compiles the files that none has imported, and runs nothing. */
  async finish(compiler: Compiler): Promise<Measured> {
    const { root, coverage } = this.config;
    const included = coverage.include ? (await findFiles(root, coverage.include)).filter(this.#counts) : [];
    const missing = new Set(included.sort().filter((file) => !this.#imported.data[file]));
    const unimported = libCoverage.createCoverageMap({});
    for (const file of missing) {
      const linked = await compiler.link({ file, setup: [] });
      if ("failure" in linked) {
        writeAdvice(`qtest: all lines of ${relativePath(file)} count as not run. ${linked.failure.text}\n`);
        unimported.addFileCoverage(linesOf(file));
        continue;
      }
      // What it imports is in its script too, and needs none of its own.
      for (const data of await countsOf(linked.file, [], (source) => missing.has(source))) {
        unimported.addFileCoverage(data);
        missing.delete(data.path);
      }
    }
    return { imported: this.#imported, unimported };
  }

  readonly #counts = (file: string): boolean => {
    if (!this.#verdicts.has(file)) {
      const isCandidate = isSource(file) && existsSync(file) && this.isChosen(file);
      this.#verdicts.set(file, isCandidate && !IGNORES_FILE.test(readText(file) ?? ""));
    }
    return this.#verdicts.get(file)!;
  };
}
