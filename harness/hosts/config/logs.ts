// How a log is named, in `-o` and in a configuration.

export interface LogTarget {
  /** `-` is standard output. */
  path: string;
  /** A built-in name, or the path of a logger module. */
  format: string;
}

export const QT_FORMATS = ["txt", "xml", "lightxml", "junitxml", "tap", "teamcity", "csv"] as const;

const BUILT_IN_FORMATS = [...QT_FORMATS, "json", "html", "github", "tap14"] as const;

export type FormatName = (typeof BUILT_IN_FORMATS)[number];

export const FORMAT_NAMES: string[] = [...BUILT_IN_FORMATS];

export const isBuiltInFormat = (name: string): name is FormatName => FORMAT_NAMES.includes(name);

export const isLoggerPath = (name: string): boolean => /[\\/]|\.[cm]?[jt]sx?$/.test(name);

export const isFormat = (name: string): boolean => isBuiltInFormat(name) || isLoggerPath(name);

/** Reads `FILE,FORMAT`. Without a comma, the format is empty. */
export function parseLog(text: string): LogTarget {
  const comma = text.lastIndexOf(",");
  return comma < 0 ? { path: text, format: "" } : { path: text.slice(0, comma), format: text.slice(comma + 1) };
}
