// `--coverage`: V8's counts for each bundle, mapped to the sources and added up.
import { readFileSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "@babel/parser";
import { convert } from "ast-v8-to-istanbul";
import libCoverage from "istanbul-lib-coverage";
import libReport from "istanbul-lib-report";
import reports from "istanbul-reports";
import { reasonOf, writeAdvice } from "../node/sink.js";
import type { Plan } from "./discover.js";

type Node = ReturnType<typeof parse>["program"]["body"][number];

const FOLDER = "coverage";

/** The bundler follows each function with a statement that keeps its name, and that is no line of the source. */
function isNameKeeper(node: Node): boolean {
  const call = node.type === "ExpressionStatement" ? node.expression : undefined;
  return call?.type === "CallExpression" && call.callee.type === "Identifier" && call.callee.name === "__name";
}

export class Coverage {
  readonly #map = libCoverage.createCoverageMap({});
  readonly #tests: Set<string>;

  constructor({ files, setup }: Plan) {
    this.#tests = new Set([...files, ...setup]);
  }

  async add(bundle: string, { functions }: Profiler.ScriptCoverage): Promise<void> {
    const code = readFileSync(bundle, "utf8");
    const counts = await convert({
      code,
      ast: parse(code, { sourceType: "module", errorRecovery: true }),
      sourceMap: JSON.parse(readFileSync(`${bundle}.map`, "utf8")),
      ignoreNode: (node) => isNameKeeper(node as Node),
      coverage: { url: pathToFileURL(bundle).href, functions },
    });
    for (const [file, data] of Object.entries(counts)) if (this.#isUnderTest(file)) this.#map.addFileCoverage(data);
  }

  /** Writes `coverage/lcov.info`, and a table to standard error. Gives the number of failures: 1 if it cannot. */
  report(): number {
    try {
      const context = libReport.createContext({ dir: FOLDER, coverageMap: this.#map });
      reports.create("lcovonly").execute(context);
      reports.create("text", { file: "summary.txt", maxCols: 120 }).execute(context);
      writeAdvice(readFileSync(join(FOLDER, "summary.txt"), "utf8"));
      return 0;
    } catch (error) {
      writeAdvice(`qtest: the coverage report was not written to ${FOLDER}/: ${reasonOf(error)}\n`);
      return 1;
    }
  }

  #isUnderTest(file: string): boolean {
    return /\.[cm]?[jt]sx?$/.test(file) && !/[\\/]node_modules[\\/]/.test(file) && !this.#tests.has(file);
  }
}
