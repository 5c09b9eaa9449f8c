import { createHash } from "node:crypto";
import { hostname } from "node:os";
import { resolve } from "node:path";
import type { Reporter, SerializedError, TestModule, TestRunEndReason, TestSpecification, Vitest } from "vitest/node";
import type { LogEvent, RunStartEvent } from "../../../../reporters/events.js";
import type { Verbosity } from "../../../../reporters/options.js";
import { realTime } from "../../../runner/real-time.js";
import { Tally } from "../../../runner/tally.js";
import { relativePath } from "../../node/paths.js";
import { openOutputs, type Outputs } from "../../output/index.js";
import { writeAdvice } from "../../node/sink.js";
import { quoted } from "../../output/run-log.js";
import { version } from "../../version.js";
import { escapeRegExp } from "../shared/escape.js";
import { logOf } from "../shared/protocol.js";
import { runsThatShowPages } from "./pages.js";
import { logFile, logUnhandledErrors } from "./translate.js";

export interface QtTestReporterOptions {
  /** `txt` by default; any format of `-o`, or the path of a logger module. */
  format?: string;
  /** Relative to Vitest's root. Without one, the log goes to standard output. */
  outputFile?: string;
  /** -1 is `-silent`, 1 is `-v1`. */
  verbosity?: Verbosity;
}

function rerunCommand(file: string, _className: string, selector: string): string {
  // What joins the names of a suite and its test differs between versions of Vitest.
  const pattern = selector.split(/ > |:/).map(escapeRegExp).join(".+");
  return ["npx", "vitest", "run", file, ...(selector ? ["-t", `${pattern}$`] : [])].map(quoted).join(" ");
}

const inFileOrder = (specifications: readonly TestSpecification[]): TestSpecification[] =>
  specifications.toSorted((a, b) => Number(a.moduleId > b.moduleId) - Number(a.moduleId < b.moduleId));

/** Prints a Vitest run, specs and ordinary tests alike, as a QtTest log. For several logs, use several. */
export class QtTestReporter implements Reporter {
  readonly #options: QtTestReporterOptions;
  #vitest!: Vitest;
  #outputs!: Outputs;
  #tally = new Tally();
  #startedAt = 0;
  /** The files that are not logged yet. A log has one order, however the workers finish. */
  #waiting: TestSpecification[] = [];
  readonly #finished = new Set<string>();

  constructor(options: QtTestReporterOptions = {}) {
    const unknown = Object.keys(options).find((name) => !["format", "outputFile", "verbosity"].includes(name));
    if (typeof options !== "object" || unknown !== undefined) {
      throw new TypeError(
        `QtTestReporter takes { format, outputFile, verbosity }, not "${typeof options === "object" ? unknown : options}".`,
      );
    }
    this.#options = options;
  }

  onInit(vitest: Vitest): void {
    this.#vitest = vitest;
  }

  async onTestRunStart(specifications: readonly TestSpecification[]): Promise<void> {
    const { format = "txt", outputFile = "-", verbosity = 0 } = this.#options;
    const path = outputFile === "-" ? outputFile : resolve(this.#vitest.config.root, outputFile);
    const inputs = specifications.map(({ moduleId }) => moduleId);
    this.#outputs = await openOutputs({ outputs: [{ path, format }], verbosity, rerunCommand, inputs });
    if (this.#outputs.needsPage) runsThatShowPages.add(this.#vitest);
    this.#tally = new Tally();
    this.#startedAt = realTime.now();
    this.#waiting = inFileOrder(specifications);
    this.#finished.clear();
    const environment = `Node ${process.versions.node}, Vitest ${this.#vitest.version}`;
    const shard = await this.#shard();
    this.#emit({
      kind: "runStart",
      version,
      environment,
      hostname: hostname(),
      files: shard ? undefined : inputs.length,
      shard,
    });
  }

  /** What a test prints is logged with its verdict. The rest has no place in a log. */
  onUserConsoleLog({ taskId = "", content }: { taskId?: string; content: string }): void {
    const task = this.#vitest.state.idMap.get(taskId);
    const isOnlyReporter = this.#vitest.config.reporters.every((each) => each instanceof QtTestReporter);
    const isFirst = this.#vitest.config.reporters[0] === this;
    if (isOnlyReporter && isFirst && task?.type !== "test" && !(task && logOf(task))) writeAdvice(content);
  }

  onTestModuleEnd({ id }: TestModule): void {
    this.#finished.add(id);
    while (this.#finished.has(this.#waiting[0]?.taskId)) this.#logFile(this.#waiting.shift()!.testModule);
    this.#outputs.flush();
  }

  async onTestRunEnd(
    modules: readonly TestModule[],
    errors: readonly SerializedError[],
    reason: TestRunEndReason,
  ): Promise<void> {
    for (const { testModule } of this.#waiting.splice(0)) this.#logFile(testModule);
    logUnhandledErrors(errors, this.#emit);
    const { totals } = this.#tally;
    const hasBailed = Boolean(this.#vitest.config.bail) && totals.failed > 0;
    const stopped = reason !== "interrupted" ? undefined : hasBailed ? "bail" : "interrupt";
    this.#emit({ kind: "runEnd", totals, durationMs: realTime.now() - this.#startedAt, stopped });
    if (modules.length === 0) writeAdvice("Vitest found no test file.\n");
    if ((await this.#outputs.close()) > 0) process.exitCode = 1;
  }

  readonly #emit = (event: LogEvent): void => {
    this.#tally.add(event);
    this.#outputs.log(event);
  };

  #logFile(module: TestModule | undefined): void {
    if (module) logFile(module, this.#emit);
  }

  /** Lets `qtest merge` check that it has every part of one run. */
  async #shard(): Promise<RunStartEvent["shard"]> {
    const { shard } = this.#vitest.config;
    if (!shard) return undefined;
    const names = inFileOrder(await this.#vitest.globTestSpecifications()).map(({ moduleId }) =>
      relativePath(moduleId),
    );
    return { ...shard, plan: createHash("sha256").update(names.join("\n")).digest("hex").slice(0, 16) };
  }
}
