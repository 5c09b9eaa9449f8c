// Coverage inside a `json` log, from which `qtest merge` joins that of the shards.
import { resolve } from "node:path";
import libCoverage, { type CoverageMap, type FileCoverageData } from "istanbul-lib-coverage";
import { relativePath, startFolder } from "../node/paths.js";
import { checkMark, isRecord } from "../output/stored-format.js";
import { UsageError } from "../usage-error.js";
import type { Measured } from "./measure.js";

const MARK = { format: "qtest-dom-coverage", formatVersion: 1 } as const;

/** Istanbul's data, with relative paths: the shards may have run in other folders. */
const filesOf = (map: CoverageMap): FileCoverageData[] =>
  map.files().map((file) => ({ ...map.fileCoverageFor(file).data, path: relativePath(file) }));

export const storedForm = ({ imported, unimported }: Measured): object => ({
  ...MARK,
  imported: filesOf(imported),
  unimported: filesOf(unimported),
});

function isFileCoverage(data: unknown): data is FileCoverageData {
  if (!isRecord(data) || typeof data.path !== "string") return false;
  return Object.entries({ s: "statementMap", f: "fnMap", b: "branchMap" }).every(([countsName, placesName]) => {
    const [counts, places] = [data[countsName], data[placesName]];
    if (!isRecord(counts) || !isRecord(places) || Object.keys(counts).join() !== Object.keys(places).join())
      return false;
    return Object.values(counts).flat().every(Number.isFinite) && Object.values(places).every(isRecord);
  });
}

/** `path` is that of the log. Throws a `UsageError` for coverage that is damaged or of a later version. */
export function readStored(stored: Partial<Record<keyof Measured, unknown>>, path: string): Measured {
  const cure = "is damaged. Run its specs again.";
  checkMark(stored, MARK, `The coverage in ${path}`, cure);
  const mapOf = (files: unknown): CoverageMap => {
    if (!Array.isArray(files) || !files.every(isFileCoverage)) throw new UsageError(`The coverage in ${path} ${cure}`);
    const map = libCoverage.createCoverageMap({});
    for (const data of files) map.addFileCoverage({ ...data, path: resolve(startFolder, data.path) });
    return map;
  };
  return { imported: mapOf(stored.imported), unimported: mapOf(stored.unimported) };
}
