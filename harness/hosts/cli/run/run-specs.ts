// One run of `qtest`: from the plan to the exit code.
import { availableParallelism, constants } from "node:os";
import type { LogEvent } from "../../../../reporters/events.js";
import { parseSelector } from "../../../runner/selection.js";
import { unknownFunctionHint } from "../../../runner/suggest.js";
import type { CommandLine } from "../../config/parse.js";
import { FileLog } from "../../output/file-log.js";
import type { Job } from "../../job.js";
import { writeAdvice } from "../../node/sink.js";
import { printListed } from "../../output/print.js";
import { exitCodeFor, RunLog } from "../../output/run-log.js";
import type { Coverage } from "./coverage.js";
import type { Plan } from "./discover.js";
import type { Executor } from "../../pool/executor.js";
import type { FileRun } from "../../pool/file-run.js";
import { Schedule } from "../../pool/schedule.js";
import { WorkerPool } from "../../pool/worker-pool.js";

export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const FLUSH_MS = 30;

function jobsOf(command: CommandLine, { files, setup, selectors, isPart }: Plan, capturePage: boolean): Job[] {
  const options = { ...command.run, selectors, capturePage, amongOthers: files.length > 1 || isPart };
  return files.map((file) => ({ file, setup, options, listing: command.listing }));
}

const lanesFor = (command: CommandLine): number => command.jobs ?? availableParallelism();

/** Runs a schedule that a signal may interrupt. Gives the exit code that such a signal calls for, too. */
async function runInterruptibly(schedule: Schedule, lanes: number): Promise<[FileRun[], number | undefined]> {
  let code: number | undefined;
  const onSignal = (signal: (typeof SIGNALS)[number]): void => {
    code ??= 128 + constants.signals[signal];
    schedule.interrupt(`The run was interrupted by ${signal}.`);
  };
  // They stay until the logs are closed: a second Ctrl+C must not cut those short.
  for (const signal of SIGNALS) process.on(signal, onSignal);
  const runs = await schedule.run(lanes);
  if (code === undefined) for (const signal of SIGNALS) process.off(signal, onSignal);
  return [runs, code];
}

/** What the command line named and no file has. Each file knew only that it lacked it. */
function logUnknownNames(jobs: Job[], runs: FileRun[], emit: (event: LogEvent) => void): void {
  const [{ options }] = jobs;
  const known = runs.flatMap(({ functions }) => functions);
  const log = new FileLog("qtest", emit);
  if (options.className !== undefined && known.length === 0) {
    log.fail(`Class not found: ${options.className}`);
  } else if (options.amongOthers) {
    for (const { name } of options.selectors.map(parseSelector).filter((each) => !known.includes(each.name))) {
      writeAdvice(`${unknownFunctionHint(name, known)}\n`);
      log.fail(`Function not found: ${name}`, undefined, name);
    }
  }
}

async function list(command: CommandLine, plan: Plan, executor: Executor): Promise<number> {
  let faults = 0;
  const schedule = new Schedule(jobsOf(command, plan, false), executor, (event) => {
    if (event.kind === "result") faults += printListed({ lines: [], faults: [event.text ?? ""] });
  });
  const [runs, signalCode] = await runInterruptibly(schedule, lanesFor(command));
  for (const { listed } of runs) faults += printListed(listed);
  return signalCode ?? exitCodeFor(faults);
}

/** What `--watch` follows a run by. */
export interface Observer {
  onInputs(spec: string, files: string[]): void;
  /** After a fault in loading the spec or Vite, the files that it depends on are not all known. */
  onRan(spec: string, failures: number, areInputsKnown: boolean): void;
}

/** With `--changed`, the part of the plan that a change can affect. */
async function narrowed(
  plan: Plan,
  { config }: CommandLine,
  { compiler }: Executor,
  observer?: Observer,
): Promise<Plan> {
  if (plan.changed === undefined) return plan;
  const [{ changesSince }, { affectedSpecs }] = await Promise.all([
    import("../../changes/git.js"),
    import("../../changes/affected.js"),
  ]);
  const files = await affectedSpecs(changesSince(plan.changed), { ...plan, configModules: config.modules }, compiler);
  writeAdvice(
    `The changes since ${plan.changed || "HEAD"} can affect ${files.length} of ${plan.files.length} specs.\n`,
  );
  for (const file of plan.files.filter((each) => !files.includes(each))) {
    observer?.onInputs(file, (await compiler.link({ file, setup: plan.setup })).inputs);
  }
  return { ...plan, files, isPart: plan.isPart || files.length < plan.files.length };
}

/** Gives the exit code. */
async function runPlan(
  command: CommandLine,
  plan: Plan,
  executor: Executor,
  coverage?: Coverage,
  observer?: Observer,
): Promise<number> {
  if (command.listing) return list(command, plan, executor);
  const log = await RunLog.open(
    command,
    { environment: executor.environment, files: plan.files.length, shard: plan.shard },
    // With another log to write, the run is still of use.
    {
      inputs: [...plan.files, ...plan.setup, ...command.config.modules],
      onClosedPipe: () => command.outputs.length === 1 && schedule.interrupt(),
    },
  );
  const flusher = setInterval(() => log.outputs.flush(), FLUSH_MS);
  const emit = (event: LogEvent): void => log.add(event);
  const jobs = jobsOf(command, plan, log.outputs.needsPage);
  const schedule = new Schedule(jobs, executor, emit);
  const [runs, signalCode] = await runInterruptibly(schedule, lanesFor(command));
  for (const { job, failures, hasLoaded } of runs)
    observer?.onRan(job.file, failures, hasLoaded && !executor.compiler.viteFault);
  if (!schedule.stopped && !plan.isPart) logUnknownNames(jobs, runs, emit);
  const measured = schedule.stopped ? undefined : await coverage?.finish(executor.compiler);
  clearInterval(flusher);
  let failures = await log.end(schedule.stopped, measured?.stored);
  failures += measured?.report() ?? 0;
  if (coverage && !measured) writeAdvice("qtest: no coverage is reported, as the run was cut short.\n");
  // A run that was cut short has not passed.
  return signalCode ?? exitCodeFor(schedule.stopped ? Math.max(failures, 1) : failures);
}

const startBrowser = async (command: CommandLine): Promise<Executor> =>
  (await import("../../browser/executor.js")).BrowserExecutor.start(command);

async function crossCheck(command: CommandLine, whole: Plan): Promise<number> {
  const { checkCrossCheckOptions, compareVerdicts, Verdicts } = await import("./cross-check.js");
  checkCrossCheckOptions(command);
  const found = [];
  let plan;
  // The browser goes first, as it may be missing.
  for (const start of [() => startBrowser(command), () => new WorkerPool({ reusesWorkers: true })]) {
    const executor = await start();
    try {
      plan ??= await narrowed(whole, command, executor);
      const jobs = jobsOf(command, plan, false);
      const verdicts = new Verdicts(executor.environment);
      const [runs, signalCode] = await runInterruptibly(new Schedule(jobs, executor, verdicts.add), lanesFor(command));
      if (signalCode !== undefined) return signalCode;
      if (!plan.isPart) logUnknownNames(jobs, runs, verdicts.add);
      found.push(verdicts);
    } finally {
      await executor.close();
    }
  }
  return compareVerdicts(found[1], found[0]);
}

/** Gives the exit code. */
export async function runSpecs(command: CommandLine, plan: Plan, observer?: Observer): Promise<number> {
  if (command.crossCheck) return crossCheck(command, plan);
  const coverage = command.coverage ? await (await import("./coverage.js")).Coverage.open(command, plan) : undefined;
  const reusesWorkers = plan.files.length > lanesFor(command);
  const executor = command.browser
    ? await startBrowser(command)
    : new WorkerPool({ coverage, reusesWorkers, onInputs: observer?.onInputs });
  try {
    return await runPlan(command, await narrowed(plan, command, executor, observer), executor, coverage, observer);
  } finally {
    await executor.close();
  }
}
