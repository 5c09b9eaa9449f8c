// All that the runner needs from the world around it. Node and the browser each provide one.
import type { ReadOptions, TableCells } from "./table-file.js";

/** A place in a file, with its absolute path. */
export interface Frame {
  file: string;
  line: number;
  column: number;
  functionName?: string;
  /** Known without the place, which may be costly to find. */
  isInLibrary?: boolean;
}

/** The page that the specs drive. */
export interface PageControl {
  /** Called before a class runs. Gives what to call after it. */
  enterClass(needsDom: boolean): () => void;
  /** Notes how the page stands. Gives what puts it back; the row waits if that gives a promise. */
  mark(): () => unknown;
  /** Called when a spec starts to wait while the page goes on by itself. May give what to call afterwards. */
  beginWait(): (() => void) | undefined;
  /** The same for its storage, cookies and IndexedDB. Gives nothing if there is no page. */
  markStorage?(): Promise<() => Promise<void>> | undefined;
  resize(width: number, height: number): void | Promise<void>;
  /** The page as an HTML document, if there is one. */
  snapshot(): string | undefined;
}

export interface Platform {
  page: PageControl;
  /** The words that are true of this system in a BLACKLIST file. */
  keywords(): string[];
  /** A text file, or nothing if it is not there. */
  readText(file: string): string | undefined;
  /** The absolute path of a file that is named relative to the calling spec. Throws if it is not there. */
  findFile(path: string): string;
  /** The project's file that the path of an address names, as one of `public/`. */
  publicFile?(pathname: string): Uint8Array | undefined;
  /** A worker of the project's as one classic script, or nothing if the address is not that of a source. */
  compileWorker?(url: string): Promise<string | undefined>;
  /** Reads a data file into plain cells. */
  readTable(file: string, options: ReadOptions): TableCells;
  /** A path as logs show it. */
  relative(file: string): string;
  /** Where a frame of a stack stands in the source, or nothing if it belongs to the harness or the engine. */
  sourceOf(frame: Frame): Frame | undefined;
  /** Loads one of our dependencies, at once. */
  load<Module>(packageName: string): Module;
  /** Loads the project's own copy of an optional peer. */
  importPeer<Module>(packageName: string): Promise<Module>;
  /** Joins values as `console.log` does. */
  format(values: unknown[]): string;
  /** Tells the user something that is not part of the log. */
  advise(text: string): void;
  /** Passes on every error that nothing caught. Gives what stops that. */
  catchStrayErrors(report: (error: unknown, kind: "exception" | "rejection") => void): () => void;
}

export let platform: Platform;

export function setPlatform(provided: Platform): void {
  platform = provided;
}
