// `qtest merge`.
import type { CommandLine } from "../config/parse.js";
import { writeAdvice } from "../node/sink.js";
import { mergeLogs, surveyLogs } from "../output/merge.js";
import { exitCodeFor, outputOptionsOf } from "../output/run-log.js";

/** Gives the exit code. */
export async function mergeRuns(files: string[], command: CommandLine): Promise<number> {
  const { logs, problems } = surveyLogs(files);
  const merge = (): Promise<number> => mergeLogs(files, outputOptionsOf(command), { logs, problems });
  if (!command.coverage && !logs.some(({ end }) => end?.coverage)) return exitCodeFor(await merge());

  const [{ readStored }, { reportCoverage }] = await Promise.all([
    import("../code-coverage/stored.js"),
    import("../code-coverage/report.js"),
  ]);
  const parts = [];
  for (const { path, end } of logs) {
    if (end?.coverage) parts.push(readStored(end.coverage, path));
    else if (end && !end.stopped) problems.push(`${path} holds no coverage. Run every shard with --coverage.`);
  }
  const failures = await merge();
  if (problems.length === 0 && parts.length === logs.length) {
    return exitCodeFor(failures + reportCoverage(parts, command.config.coverage.thresholds));
  }
  writeAdvice("qtest merge: no coverage is reported, as a part of the run is missing.\n");
  return exitCodeFor(Math.max(failures, 1));
}
