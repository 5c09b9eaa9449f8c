import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { unicodeDecoder } from "../node/encoding.js";
import { UsageError } from "../usage-error.js";
import { reasonOf } from "../node/sink.js";
import { checkMark, isRecord, parseOrUndefined } from "./stored-format.js";

const BASELINE = { format: "qtest-dom-baseline", formatVersion: 1 } as const;

/** One benchmark's figure for one iteration. */
export interface SavedResult {
  file: string;
  class: string;
  function: string;
  tag: string;
  metric: string;
  value: number;
}

const NAMES = ["file", "class", "function", "tag", "metric"] as const;

export const keyOf = (result: SavedResult): string => JSON.stringify(NAMES.map((name) => result[name]));

const isResult = (value: unknown): value is SavedResult =>
  isRecord(value) && NAMES.every((name) => typeof value[name] === "string") && Number.isFinite(value.value);

export function readBaseline(path: string): Map<string, SavedResult> {
  let text: string;
  try {
    text = unicodeDecoder()(readFileSync(path));
  } catch (error) {
    throw new UsageError(`Cannot read the baseline ${path}: ${reasonOf(error)}. --save-baseline writes one.`);
  }
  const damaged = new UsageError(`The baseline ${path} is damaged. Delete it and save it again with --save-baseline.`);
  const stored = parseOrUndefined(text);
  if (stored === undefined && text.includes(BASELINE.format)) throw damaged;
  checkMark(stored, BASELINE, path, "is not a baseline. Name a file that --save-baseline wrote, or a new one to save.");
  const { results } = stored as { results?: unknown };
  if (!Array.isArray(results) || !results.every(isResult)) throw damaged;
  return new Map(results.map((result) => [keyOf(result), result]));
}

/** What a save must keep. A file that is missing or empty holds nothing. */
export const readBaselineIfAny = (path: string): Map<string, SavedResult> =>
  existsSync(path) && readFileSync(path).length > 0 ? readBaseline(path) : new Map();

/** One result a line, sorted, so that a change reads well in a diff. The old file stays whole until the new one is. */
export function writeBaseline(path: string, results: Map<string, SavedResult>): void {
  const lines = [...results.keys()].toSorted().map((key) => `    ${JSON.stringify(results.get(key))}`);
  const mark = `  "format": "${BASELINE.format}",\n  "formatVersion": ${BASELINE.formatVersion}`;
  mkdirSync(dirname(path), { recursive: true });
  const target = existsSync(path) ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  writeFileSync(draft, `{\n${mark},\n  "results": [\n${lines.join(",\n")}\n  ]\n}\n`);
  renameSync(draft, target);
}
