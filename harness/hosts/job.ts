// One spec file's run, as a worker or a page does it and reports it.
import type { LogEvent, SourceLocation } from "../../reporters/events.js";
import type { RunHost } from "../runner/class-log.js";
import { failureFrom } from "../runner/errors.js";
import type { Listed, Listing } from "../runner/listing.js";
import { setSpecHost } from "../runner/registry.js";
import { functionsIn, listFile, runFile, type FileOptions, type FileResumption } from "../runner/run-file.js";
import { locationOf } from "../runner/stack.js";
import type { TestClass } from "../runner/test-class.js";

export interface Job {
  /** The absolute path of the spec. */
  file: string;
  /** The modules of `--setup`, to load before it. */
  setup: string[];
  options: FileOptions;
  listing?: Listing;
  resume?: FileResumption;
}

export type Report =
  | LogEvent
  /** From the executor, before the file is loaded. */
  | { kind: "compiled" }
  | { kind: "loaded"; functions: string[] }
  | { kind: "loadFailed"; text: string; location?: SourceLocation }
  | { kind: "clock"; limitMs: number }
  | ({ kind: "listed" } & Listed)
  /** The job must go on in a fresh process. */
  | { kind: "abandoned" };

interface JobEnvironment {
  send(report: Report): void;
  /** Evaluates the set-up modules and the spec. */
  load(): Promise<unknown>;
  /** Runs a `qExec` that has a log of its own: one with options, or one inside a test. */
  executeAlone(test: TestClass, args: string[]): Promise<number>;
}

const NO_TEST = "The file has no test. End it with QTEST_MAIN(YourClass), or QTEST_APPLESS_MAIN if it needs no DOM.";

export async function runJob(job: Job, { send, load, executeAlone }: JobEnvironment): Promise<void> {
  const tests: TestClass[] = [];
  const executed: TestClass[] = [];
  const host: RunHost = {
    emit: send,
    restartClock: (limitMs) => send({ kind: "clock", limitMs }),
    rowAbandoned: () => send({ kind: "abandoned" }),
  };
  const list = async (classes: TestClass[], listing: Listing): Promise<void> =>
    send({ kind: "listed", ...(await listFile(classes, listing, job.options)) });
  let isBusy = false;

  /** A `qExec` at the top of the file belongs to the run's log. */
  async function executeWhileLoading(test: TestClass): Promise<number> {
    executed.push(test);
    if (job.resume) return 0;
    if (job.listing) return list([test], job.listing).then(() => 0);
    return runFile([test], { ...job.options, amongOthers: true }, { emit: send, restartClock: host.restartClock });
  }

  setSpecHost({
    file: job.file,
    register(test) {
      if (isBusy) throw new Error(`QTEST_MAIN(${test.name}) came after the file had loaded. Call it at the top level.`);
      tests.push(test);
    },
    async execute(test, args) {
      if (isBusy || args.length > 0) return executeAlone(test, args);
      isBusy = true;
      return executeWhileLoading(test).finally(() => (isBusy = false));
    },
  });

  try {
    await load();
  } catch (error) {
    const { text, frame } = failureFrom(error, "The file could not be loaded");
    return send({ kind: "loadFailed", text, location: locationOf(frame) });
  }
  if (isBusy) return send({ kind: "loadFailed", text: 'QTest.qExec() was not awaited. Put "await" before it.' });
  if (tests.length + executed.length === 0) return send({ kind: "loadFailed", text: NO_TEST });
  isBusy = true;
  send({ kind: "loaded", functions: functionsIn([...tests, ...executed], job.options.className) });
  if (job.listing) await list(tests, job.listing);
  else await runFile(tests, job.options, host, job.resume);
}
