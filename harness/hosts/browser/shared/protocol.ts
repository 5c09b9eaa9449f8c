// Between `qtest` and its page. No server listens: Playwright answers the page's requests, here or on a remote browser.
import type { LogEvent } from "../../../../reporters/events.js";
import type { Listed, Listing } from "../../../runner/listing.js";
import type { Frame } from "../../../runner/platform.js";
import type { FileOptions } from "../../../runner/run-file.js";
import type { ReadOptions, TableCells } from "../../../runner/table-file.js";
import type { Job, Report } from "../../job.js";

/** The same as in the emulator. */
export const PAGE_URL = "http://localhost/";
export const VIEWPORT = { width: 1024, height: 768 };

/** All that we serve is under this address. */
export const OWN_URL: string = `${PAGE_URL}@qtest/`;
export const HARNESS_URL: string = `${OWN_URL}harness/`;
export const SPEC_URL: string = `${OWN_URL}spec/`;
export const SPEC_SCRIPT: string = `${SPEC_URL}spec.js`;
export const PACKAGES_SCRIPT: string = `${SPEC_URL}packages.js`;
export const QUESTION_URL: string = `${OWN_URL}ask/`;

/** The function that carries a page's messages. They are out at once, even if an endless loop comes next. */
export const BINDING = "qtestSend";
/** The symbol under which the window holds its `PageEntry`. */
export const ENTRY = "qtest-dom.page";

export interface Order {
  job: Job;
  env: Record<string, unknown>;
  /** Present if the spec has packages: those of their files that are ES modules. */
  esModules?: string[];
  /** Such as "qtest-dom/core". */
  harnessEntries: string[];
  /** The spec as logs name it. */
  relativeFile: string;
  blacklist: { file: string; text?: string };
  keywords: string[];
}

/** What the page asks and waits for, as the runner's reads are synchronous. */
export interface Questions {
  readText(file: string): string | undefined;
  findFile(path: string, near: (string | undefined)[]): string;
  readTable(file: string, options: ReadOptions): TableCells;
  /** In base64. */
  publicFile(pathname: string): string | undefined;
  relative(file: string): string;
  sourceOf(frame: Frame): Frame | undefined;
  /** A package as one CommonJS script. A peer is the project's own copy. */
  library(name: string, isPeer: boolean): string;
  /** Lets the next request for an address out. The page cannot be asked while it waits for that request. */
  letOut(url: string): void;
  /** For a `qExec` with a log of its own: what its arguments mean, and then what it has to log. */
  planAlone(args: string[]): { options: FileOptions; listing?: Listing };
  logAlone(args: string[], output: LogEvent[] | Listed): number;
}

export type Answer<Value> = { value: Value } | { error: { name: string; message: string } };

/** What the page has `qtest` do while it runs on. */
export interface Errands {
  /** Calls the `Input` domain of the DevTools protocol. */
  input(method: string, params: object): void;
  /** Takes the focus back from the browser's own controls. */
  focus(): void;
  resize(width: number, height: number): void;
  /** Notes the cookies, those that scripts cannot see too. Each call is followed by one of `restoreCookies`. */
  markCookies(): void;
  restoreCookies(): void;
  /** Takes the picture for the next failure that is reported. */
  screenshot(): void;
}

export type Message =
  | Report
  | { kind: "errand"; id: number; name: keyof Errands; args: unknown[] }
  | { kind: "advice"; text: string }
  | { kind: "done" };

/** Bodies are in base64. */
export interface PageRequest {
  url: string;
  method: string;
  headers: Record<string, string>;
  body?: string;
  /** A picture, a font or the like, which the emulator does not load. */
  isMedia: boolean;
}

export type Verdict = "allow" | "block" | { status: number; headers: Record<string, string>; body: string };

/** What `qtest` calls in the page. */
export interface PageEntry {
  start(order: Order): void;
  finishErrand(id: number, error?: string): void;
  judge(request: PageRequest): Promise<Verdict>;
  /** Called by each frame of the page's own origin, before its scripts. */
  adoptFrame(frame: Window & typeof globalThis): void;
}
