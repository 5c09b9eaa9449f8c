// Runs spec files in worker processes, each file as a bundle of its own.
import type { Profiler } from "node:inspector";
import type { Job, Report } from "../job.js";
import { EMULATOR_ENVIRONMENT } from "../output/run-log.js";
import { Compiler } from "../compile/compiler.js";
import type { Executor, Lane } from "./executor.js";
import { ProcessGroups } from "./process-groups.js";
import { WorkerProcess } from "./worker-process.js";

interface PoolOptions {
  /** Whether a worker may get a second file. Making sure that the first left no trace takes time. */
  reusesWorkers: boolean;
  coverage?: { add(bundle: string, counts: Profiler.ScriptCoverage): Promise<void> };
  /** Told which source files a spec was built from, and which data files it looked up. */
  onInputs?(file: string, inputs: string[]): void;
}

export class WorkerPool implements Executor {
  readonly environment: string = EMULATOR_ENVIRONMENT;
  readonly compiler: Compiler;
  readonly #groups = new ProcessGroups();
  readonly #workers = new Set<WorkerProcess>();

  constructor(readonly options: PoolOptions) {
    this.compiler = new Compiler("emulator", options.coverage !== undefined);
  }

  plan(jobs: Job[]): void {
    this.compiler.plan(jobs);
  }

  expect(job: Job): void {
    void this.compiler.link(job);
  }

  openLane(): Lane {
    let worker: WorkerProcess | undefined;
    return {
      run: (job, receive) => {
        // Started first, so that it loads while the spec is being bundled.
        if (!worker?.isUsable) worker = this.#startWorker();
        return this.#run(worker, job, receive);
      },
      kill: () => worker?.kill(),
    };
  }

  async close(): Promise<void> {
    await Promise.all([...this.#workers].map((worker) => worker.close()));
    await Promise.all([this.#groups.close(), this.compiler.close()]);
  }

  #startWorker(): WorkerProcess {
    const worker = new WorkerProcess(this.#groups);
    this.#workers.add(worker);
    void worker.ended.then(() => this.#workers.delete(worker));
    return worker;
  }

  async #run(worker: WorkerProcess, job: Job, receive: (report: Report) => void): Promise<string | undefined> {
    const { coverage, reusesWorkers, onInputs } = this.options;
    const bundle = await Promise.race([this.compiler.compile(job), worker.ended]);
    if (typeof bundle === "string") return bundle;
    onInputs?.(job.file, bundle.inputs);
    if ("failure" in bundle) return void receive({ kind: "loadFailed", ...bundle.failure });
    receive({ kind: "compiled" });
    const outcome = await worker.run(
      { job, bundle, measuresCoverage: coverage !== undefined, mayBeReused: reusesWorkers },
      receive,
    );
    if (typeof outcome === "string") return outcome;
    onInputs?.(job.file, outcome.dataFiles);
    if (outcome.coverage) await coverage?.add(bundle.file, outcome.coverage);
    return undefined;
  }
}
