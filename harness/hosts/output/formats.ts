import type { LogEvent } from "../../../reporters/events.js";
import type { LoggerOptions, Write } from "../../../reporters/options.js";
import { TextLogger } from "../../../reporters/text.js";
import { FORMAT_NAMES, isBuiltInFormat, isLoggerPath, type FormatName } from "../config/logs.js";
import { UsageError } from "../usage-error.js";

/** A logger as a host sees it. One from a user's module may work asynchronously, and finish in `close`. */
export interface HostedLogger {
  log(event: LogEvent): unknown;
  close?(): unknown;
}

export interface Format {
  create(write: Write, options: LoggerOptions): HostedLogger;
  /** The format shows the page of a failed row. */
  needsPage?: boolean;
  /** The format prints a test's text as it is, so a CI server that reads along could take it for a command. */
  printsRawText?: boolean;
}

type LoggerClass = new (write: Write, options: LoggerOptions) => HostedLogger;

const formatOf = (Class: LoggerClass, traits?: Omit<Format, "create">): Format => ({
  create: (write, options) => new Class(write, options),
  ...traits,
});

const BUILT_IN: Record<FormatName, () => Promise<Format>> = {
  txt: async () => formatOf(TextLogger, { printsRawText: true }),
  xml: async () => formatOf((await import("../../../reporters/xml.js")).XmlLogger),
  lightxml: async () => formatOf((await import("../../../reporters/xml.js")).LightXmlLogger),
  junitxml: async () => formatOf((await import("../../../reporters/junit.js")).JUnitLogger),
  tap: async () => formatOf((await import("../../../reporters/tap.js")).TapLogger, { printsRawText: true }),
  teamcity: async () => formatOf((await import("../../../reporters/teamcity.js")).TeamCityLogger),
  csv: async () => formatOf((await import("../../../reporters/csv.js")).CsvLogger),
  // A json log may become an HTML report through `qtest merge`.
  json: async () => formatOf((await import("../../../reporters/json.js")).JsonLogger, { needsPage: true }),
  html: async () => formatOf((await import("../../../reporters/html/index.js")).HtmlLogger, { needsPage: true }),
  github: async () => (await import("./github.js")).githubFormat,
  tap14: async () => formatOf((await import("../../../reporters/tap14.js")).Tap14Logger, { printsRawText: true }),
};

/** `name` is that of a built-in format, or the path of a module whose default export is a logger. */
export async function loadFormat(name: string): Promise<Format> {
  if (isBuiltInFormat(name)) return BUILT_IN[name]();
  if (isLoggerPath(name)) return (await import("./user-logger.js")).loadUserFormat(name);
  throw new UsageError(`Unknown log format "${name}". Use ${FORMAT_NAMES.join(", ")} or the path of a logger module.`);
}
