// Writes the coverage of a run, and holds it against the thresholds.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import libCoverage, { type CoverageMap } from "istanbul-lib-coverage";
import libReport from "istanbul-lib-report";
import reports from "istanbul-reports";
import type { CoverageThresholds } from "../config/keys.js";
import { reasonOf, writeAdvice } from "../node/sink.js";
import type { Measured } from "./measure.js";

const FOLDER = "coverage";
const PAGES = "html";

/** A file that one part of the run has imported is as that part saw it. */
function joined(parts: Measured[]): CoverageMap {
  const whole = libCoverage.createCoverageMap({});
  for (const { imported } of parts) whole.merge(imported);
  for (const { unimported } of parts) {
    for (const file of unimported.files())
      if (!whole.data[file]) whole.addFileCoverage(unimported.fileCoverageFor(file));
  }
  return whole;
}

/** Gives whether it could. */
function writeReports(coverageMap: CoverageMap): boolean {
  try {
    // The page of a file that is no longer counted would look like a result of this run.
    rmSync(join(FOLDER, PAGES), { recursive: true, force: true });
    // A job that only joins logs may have no sources.
    const sourceFinder = (file: string): string => (existsSync(file) ? readFileSync(file, "utf8") : "");
    const context = libReport.createContext({ dir: FOLDER, coverageMap, sourceFinder });
    reports.create("lcovonly").execute(context);
    reports.create("html", { subdir: PAGES }).execute(context);
    reports.create("text", { file: "summary.txt", maxCols: 120 }).execute(context);
    writeAdvice(readFileSync(join(FOLDER, "summary.txt"), "utf8"));
    return true;
  } catch (error) {
    writeAdvice(`qtest: the coverage report was not written to ${FOLDER}/: ${reasonOf(error)}\n`);
    return false;
  }
}

function shortfalls(map: CoverageMap, thresholds: CoverageThresholds): string[] {
  const wanted = Object.entries(thresholds).filter(([, least]) => least > 0) as [keyof CoverageThresholds, number][];
  if (wanted.length > 0 && map.files().length === 0) {
    return ["coverage has thresholds, but no file was counted. See coverage.include and coverage.exclude."];
  }
  const summary = map.getCoverageSummary();
  return wanted.flatMap(([kind, least]) => {
    const { covered, total, pct } = summary[kind];
    return pct < least
      ? `coverage of ${kind} is ${pct}% (${covered} of ${total}), below the threshold of ${least}%.`
      : [];
  });
}

/** Gives the number of failures: the thresholds that are not met, and one if the reports cannot be written. */
export function reportCoverage(parts: Measured[], thresholds: CoverageThresholds): number {
  const map = joined(parts);
  const isWritten = writeReports(map);
  const faults = shortfalls(map, thresholds);
  for (const fault of faults) writeAdvice(`qtest: ${fault}\n`);
  return faults.length + (isWritten ? 0 : 1);
}
