import { closeSync, writeSync } from "node:fs";

export const STDOUT = 1;
export const STDERR = 2;

const BATCH_LENGTH = 64 * 1024;
const pause = new Int32Array(new SharedArrayBuffer(4));

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Node's "ENOSPC: no space left on device, write" without the code and the call, or any error's first line. */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: (.*?), \w+/.exec(message)?.[1] ?? message.split("\n", 1)[0];
}

/** Writes past `process.stdout`, which a test may have replaced, and waits while a non-blocking pipe is full. */
function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let offset = 0; offset < bytes.length;) {
    try {
      offset += writeSync(descriptor, bytes, offset);
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}

/** Writes to standard error. If that is closed, there is nowhere left to complain. */
export function writeAdvice(text: string): void {
  try {
    writeAll(STDERR, text);
  } catch {}
}

export interface SinkHooks {
  beforeWrite?: () => void;
  onClosedPipe?: () => void;
}

/** An open file that is written in batches. */
export class Sink {
  readonly descriptor: number;
  readonly #hooks: SinkHooks;
  #pending = "";
  #readerLeft = false;

  constructor(descriptor: number, hooks: SinkHooks = {}) {
    this.descriptor = descriptor;
    this.#hooks = hooks;
  }

  readonly write = (text: string): void => {
    this.#pending += text;
    if (this.#pending.length >= BATCH_LENGTH) this.flush();
  };

  flush(): void {
    const text = this.#pending;
    this.#pending = "";
    if (text === "" || this.#readerLeft) return;
    try {
      this.#hooks.beforeWrite?.();
      writeAll(this.descriptor, text);
    } catch (error) {
      // Node's child processes get sockets for pipes, and a closed socket may answer with a reset.
      if (errorCode(error) !== "EPIPE" && errorCode(error) !== "ECONNRESET") throw error;
      this.#readerLeft = true;
      this.#hooks.onClosedPipe?.();
    }
  }

  close(): void {
    try {
      this.flush();
    } finally {
      if (this.descriptor > STDERR) closeSync(this.descriptor);
    }
  }
}
