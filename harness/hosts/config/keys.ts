// The keys of a configuration file: their types, and how each value is checked.
import { inspect } from "node:util";
import { suggestion } from "../../runner/suggest.js";
import { UsageError } from "../usage-error.js";
import { FORMAT_NAMES, isBuiltInFormat, isFormat, parseLog } from "./logs.js";

/** The least percentage of each kind that must have run. */
export interface CoverageThresholds {
  lines?: number;
  statements?: number;
  functions?: number;
  branches?: number;
}

/** How `--coverage` measures. */
export interface CoverageConfig {
  /** Globs of the sources to count, whether a spec imports them or not. The default is those that specs import. */
  include?: string | string[];
  /** Globs of the sources to leave out. */
  exclude?: string | string[];
  /** A figure below its threshold fails the run. */
  thresholds?: CoverageThresholds;
}

/** Paths and globs start at the file's folder. A flag beats the key of the same meaning. */
export interface QTestConfig {
  /** Globs of the specs. The default is every `tst_*.{ts,tsx,js,jsx,mts,mjs}`. */
  include?: string | string[];
  /** Globs of files and folders that hold no spec. */
  exclude?: string | string[];
  /** Modules to load before each spec, as `--setup`. */
  setup?: string | string[];
  /** How many files run at once, as `--jobs`. The default is one a core. */
  jobs?: number;
  /** The limit of a row in milliseconds, as `--timeout`. The default is 30000; 0 is none. */
  timeout?: number;
  /** How long the `QTRY_` checks wait in milliseconds, as `--try-timeout`. The default is 5000. */
  tryTimeout?: number;
  /** How often a failed row is tried again, as `--retries`. */
  retries?: number;
  /** The logs to write, each as the `FILE,FORMAT` of `-o`. */
  logs?: string | string[];
  /** Whether storage, cookies and IndexedDB end with the row that wrote them. By default they last for the file. */
  freshStorage?: boolean;
  coverage?: CoverageConfig;
}

/** Throws if `value` does not suit the key of that name. */
type Check = (value: unknown, name: string) => void;

function refuse(name: string, expected: string, value: unknown, cure = ""): never {
  throw new UsageError(`${name} must be ${expected}, not ${inspect(value, { breakLength: Infinity })}.${cure}`);
}

function numberWhere(isRight: (value: number) => boolean, expected: string): Check {
  return (value, name) => {
    if (typeof value === "number" && isRight(value)) return;
    const meant = typeof value === "string" && /^[\d.]+ ?(%|ms)?$/.test(value) ? Number.parseFloat(value) : NaN;
    refuse(name, expected, value, isRight(meant) ? ` Did you mean ${meant}?` : "");
  };
}

const wholeNumber = (least: number): Check =>
  numberWhere((value) => Number.isSafeInteger(value) && value >= least, `a whole number from ${least} up`);

const percentage = numberWhere((value) => value >= 0 && value <= 100, "a percentage from 0 to 100");

const trueOrFalse: Check = (value, name) => typeof value === "boolean" || refuse(name, "true or false", value);

function oneOrMore(noun: string, checkEach?: (text: string, name: string) => void): Check {
  return (value, name) => {
    for (const each of [value].flat()) {
      if (typeof each !== "string" || each === "") refuse(name, `a ${noun} or a list of ${noun}s`, value);
      checkEach?.(each, name);
    }
  };
}

function checkLog(text: string, name: string): void {
  const { path, format } = parseLog(text);
  const expected = '"FILE,FORMAT", such as "-,txt" or "reports/junit.xml,junitxml"';
  if (!path || !format)
    refuse(`each of ${name}`, expected, text, isBuiltInFormat(text) ? ` Did you mean "-,${text}"?` : "");
  if (isFormat(format)) return;
  const cure = suggestion(format, FORMAT_NAMES) || ` Use ${FORMAT_NAMES.join(", ")} or the path of a logger module.`;
  throw new UsageError(`${name} has the unknown format "${format}".${cure}`);
}

/** What other runners call our keys. */
const OTHER_NAMES = new Map(
  Object.entries({
    setupFiles: "setup",
    testTimeout: "timeout",
    testMatch: "include",
    maxWorkers: "jobs",
    workers: "jobs",
    retry: "retries",
    reporter: "logs",
    reporters: "logs",
  }),
);

function objectWith<Shape>(checks: Record<keyof Shape, Check>): Check {
  const keys = Object.keys(checks);
  return (value, name) => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      refuse(name || "its default export", `an object with any of ${keys.join(", ")}`, value);
    }
    for (const [key, each] of Object.entries(value)) {
      const path = name ? `${name}.${key}` : key;
      if (!keys.includes(key)) {
        const cure = suggestion(OTHER_NAMES.get(key) ?? key, keys) || ` The keys are ${keys.join(", ")}.`;
        throw new UsageError(`there is no key "${path}".${cure}`);
      }
      if (each !== undefined) checks[key as keyof Shape](each, path);
    }
  };
}

const globs = oneOrMore("glob");

const checkConfig = objectWith<QTestConfig>({
  include: globs,
  exclude: globs,
  setup: oneOrMore("path"),
  jobs: wholeNumber(1),
  timeout: wholeNumber(0),
  tryTimeout: wholeNumber(0),
  retries: wholeNumber(0),
  logs: oneOrMore("log", checkLog),
  freshStorage: trueOrFalse,
  coverage: objectWith<CoverageConfig>({
    include: globs,
    exclude: globs,
    thresholds: objectWith<CoverageThresholds>({
      lines: percentage,
      statements: percentage,
      functions: percentage,
      branches: percentage,
    }),
  }),
});

/** Throws a `UsageError` for the first key or value that is wrong. */
export function checkedConfig(value: unknown): QTestConfig {
  checkConfig(value, "");
  return value as QTestConfig;
}
