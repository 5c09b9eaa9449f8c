// Every option, as one entry: its name, its value and what it sets.
import type { Verbosity } from "../../../reporters/options.js";
import type { Listing } from "../../runner/listing.js";
import type { FileOptions } from "../../runner/run-file.js";
import { UsageError } from "../usage-error.js";
import type { Config } from "./file.js";
import { parseLog, QT_FORMATS, type LogTarget } from "./logs.js";

export interface CommandLine {
  /** The words that are not options: paths and selectors. */
  operands: string[];
  run: FileOptions;
  outputs: LogTarget[];
  verbosity: Verbosity;
  baseline: { compare?: string; save?: string; tolerance?: number };
  /** The file of `--config`. */
  configFile?: string;
  /** What the configuration file says. Where a field of this object has the same meaning, that field counts. */
  config: Config;
  listing?: Listing;
  show?: "help" | "version";
  jobs?: number;
  shard?: { index: number; count: number };
  /** The files of `--setup`, which take the place of the configuration's. */
  setup: string[];
  watch?: boolean;
  /** The revision of `--changed`, which is empty if none is named. */
  changed?: string;
  coverage?: boolean;
  browser?: boolean;
  headed?: boolean;
  crossCheck?: boolean;
  browserPath?: string;
  /** The address of a remote Playwright server. */
  connect?: string;
}

/** What is known only while the words are being read. */
export interface Draft extends CommandLine {
  /** Of `-xml` and its like. */
  format?: string;
  delays: { event?: number; key?: number; mouse?: number };
}

interface Option {
  /** What its value is called in messages. Without it, the option takes none. */
  value?: string;
  /** The value may be left out. It follows an `=`, or it may also be the next word that is no option. */
  optional?: "attached" | "next";
  /** A spec that runs on its own cannot do this. */
  needsQtest?: boolean;
  set(draft: Draft, value: string, name: string): unknown;
}

export function wholeNumber(name: string, text: string, least: number): number {
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text)) && Number(text) >= least) return Number(text);
  throw new UsageError(`${name} needs a whole number${least > -Infinity ? ` from ${least} up` : ""}, not "${text}".`);
}

const flag = (set: (draft: Draft) => unknown): Option => ({ set });

const number = (value: string, least: number, set: (draft: Draft, number: number) => unknown): Option => ({
  value,
  set: (draft, text, name) => set(draft, wholeNumber(name, text, least)),
});

const underQtest = (option: Option): Option => ({ ...option, needsQtest: true });

const inBrowser = (option: Option): Option =>
  underQtest({ ...option, set: (draft, ...rest) => option.set(Object.assign(draft, { browser: true }), ...rest) });

function setShard(draft: Draft, text: string): void {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count)
    throw new UsageError(`--shard needs I/N with I from 1 to N, such as 2/4, not "${text}".`);
  draft.shard = { index, count };
}

function setTolerance(draft: Draft, text: string): void {
  if (!/^\d+(\.\d+)?%?$/.test(text)) throw new UsageError(`--tolerance needs a percentage, such as 20, not "${text}".`);
  draft.baseline.tolerance = Number.parseFloat(text);
}

export const OPTIONS: Record<string, Option> = {
  "-o": { value: "FILE,FORMAT", set: (draft, text) => draft.outputs.push(parseLog(text)) },
  ...Object.fromEntries(QT_FORMATS.map((format) => [`-${format}`, flag((draft) => (draft.format = format))])),
  "-silent": flag((draft) => (draft.verbosity = -1)),
  "-v1": flag((draft) => (draft.verbosity = 1)),
  "-v2": flag((draft) => (draft.verbosity = 2)),
  "-vs": flag((draft) => (draft.run.logSignals = true)),
  "-functions": flag((draft) => (draft.listing = "functions")),
  "-datatags": flag((draft) => (draft.listing = "datatags")),
  "-maxwarnings": number("N", 0, (draft, count) => (draft.run.maxWarnings = count)),
  "-eventdelay": number("MS", 0, (draft, ms) => (draft.delays.event = ms)),
  "-keydelay": number("MS", 0, (draft, ms) => (draft.delays.key = ms)),
  "-mousedelay": number("MS", 0, (draft, ms) => (draft.delays.mouse = ms)),
  "-iterations": number("N", 1, (draft, count) => (draft.run.iterations = count)),
  "-minimumvalue": number("MS", 0, (draft, ms) => (draft.run.minimumValue = ms)),
  "-minimumtotal": number("MS", 0, (draft, ms) => (draft.run.minimumTotal = ms)),
  "-median": number("N", 1, (draft, count) => (draft.run.median = count)),
  "-repeat": number("N", -Infinity, (draft, count) => (draft.run.repeat = count || wholeNumber("-repeat", "0", 1))),
  "-skipblacklisted": flag((draft) => (draft.run.skipBlacklisted = true)),
  "-help": flag((draft) => (draft.show = "help")),
  "--help": flag((draft) => (draft.show = "help")),
  "-h": flag((draft) => (draft.show = "help")),
  "--version": flag((draft) => (draft.show = "version")),
  "--class": { value: "NAME", set: (draft, name) => (draft.run.className = name) },
  "--timeout": number("MS", 0, (draft, ms) => (draft.run.timeoutMs = ms)),
  "--try-timeout": number("MS", 0, (draft, ms) => (draft.run.tryTimeoutMs = ms)),
  "--config": { value: "FILE", set: (draft, file) => (draft.configFile = file) },
  "--retries": number("N", 0, (draft, count) => (draft.run.retries = count)),
  "--bail": flag((draft) => (draft.run.bail = true)),
  "--shuffle": {
    value: "SEED",
    optional: "attached",
    set: (draft, text, name) => (draft.run.seed = text ? wholeNumber(name, text, 0) : Math.floor(Math.random() * 1e9)),
  },
  "--baseline": { value: "FILE", set: (draft, file) => (draft.baseline.compare = file) },
  "--save-baseline": { value: "FILE", set: (draft, file) => (draft.baseline.save = file) },
  "--tolerance": { value: "PERCENT", set: setTolerance },
  "--jobs": underQtest(number("N", 1, (draft, count) => (draft.jobs = count))),
  "--shard": underQtest({ value: "I/N", set: setShard }),
  "--setup": underQtest({ value: "FILE", set: (draft, file) => draft.setup.push(file) }),
  "--watch": underQtest(flag((draft) => (draft.watch = true))),
  "--changed": underQtest({ value: "REF", optional: "next", set: (draft, ref) => (draft.changed = ref) }),
  "--coverage": underQtest(flag((draft) => (draft.coverage = true))),
  "--browser": inBrowser(flag(() => {})),
  "--headed": inBrowser(flag((draft) => (draft.headed = true))),
  "--browser-path": inBrowser({ value: "FILE", set: (draft, file) => (draft.browserPath = file) }),
  "--connect": inBrowser({ value: "URL", set: (draft, url) => (draft.connect = url) }),
  "--cross-check": underQtest(flag((draft) => (draft.crossCheck = true))),
};
