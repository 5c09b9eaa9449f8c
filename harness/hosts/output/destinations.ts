import { closeSync, constants, existsSync, fstatSync, ftruncateSync, mkdirSync, openSync } from "node:fs";
import { rmdirSync, statSync, type Stats, unlinkSync } from "node:fs";
import { devNull } from "node:os";
import { dirname, resolve } from "node:path";
import { UsageError } from "../usage-error.js";
import { errorCode, reasonOf, STDOUT } from "../node/sink.js";

const identityOf = ({ dev, ino }: Stats): string => `${dev}:${ino}`;

/** Opens the files of a run. Until `commit` no file has lost a byte, and `abandon` removes what was created. */
export class Destinations {
  readonly #uses = new Map<string, string>();
  readonly #opened: number[] = [];
  readonly #undo: (() => void)[] = [];

  /** Keeps any log from overwriting a file that the run needs. `use` ends the sentence "it is also …". */
  protect(path: string, use: string): void {
    this.#uses.set(existsSync(path) ? identityOf(statSync(path)) : resolve(path), use);
  }

  /** Gives a descriptor for `path`, or for standard output if that is `-`. */
  open(path: string, use: string): number {
    if (path === "-") return this.#claim(STDOUT, "standard output", use);
    const descriptor = this.#openFile(path, use);
    // /dev/stdout, or the file to which the shell sends standard output: write on where that stands.
    if (path !== devNull && identityOf(fstatSync(descriptor)) === identityOf(fstatSync(STDOUT))) {
      closeSync(descriptor);
      return this.#claim(STDOUT, path, use);
    }
    this.#opened.push(descriptor);
    return path === devNull ? descriptor : this.#claim(descriptor, path, use);
  }

  /** Finds out whether `path` could be written later, and leaves it as it is. */
  static probe(path: string, use: string): void {
    const trial = new Destinations();
    try {
      trial.#opened.push(trial.#openFile(path, use));
    } finally {
      trial.abandon();
    }
  }

  commit(): void {
    for (const descriptor of this.#opened) if (fstatSync(descriptor).isFile()) ftruncateSync(descriptor);
  }

  abandon(): void {
    for (const descriptor of this.#opened) closeSync(descriptor);
    for (const undo of this.#undo.toReversed()) undo();
  }

  #claim(descriptor: number, name: string, use: string): number {
    const identity = identityOf(fstatSync(descriptor));
    const other = this.#uses.get(identity) ?? this.#uses.get(resolve(name));
    if (other) throw new UsageError(`Cannot write ${use} to ${name}: that is also ${other}. Give each its own file.`);
    this.#uses.set(identity, `the destination of ${use}`);
    return descriptor;
  }

  #openFile(path: string, use: string): number {
    try {
      this.#makeFolder(dirname(resolve(path)));
      const existed = existsSync(path);
      const descriptor = openSync(path, constants.O_WRONLY | constants.O_CREAT);
      if (!existed) this.#undo.push(() => unlinkSync(path));
      return descriptor;
    } catch (error) {
      const reason = errorCode(error) === "EISDIR" ? "it is a folder" : reasonOf(error);
      throw new UsageError(`Cannot write ${use} to ${path}: ${reason}.`);
    }
  }

  #makeFolder(folder: string): void {
    if (existsSync(folder) || folder === dirname(folder)) return;
    this.#makeFolder(dirname(folder));
    try {
      mkdirSync(folder);
      this.#undo.push(() => rmdirSync(folder));
    } catch (error) {
      // Another shard may have made it just now.
      if (errorCode(error) !== "EEXIST") throw error;
    }
  }
}
