// One worker, seen from the `qtest` process.
import { spawn, type ChildProcess } from "node:child_process";
import type { Duplex } from "node:stream";
import { fileURLToPath } from "node:url";
import type { Report } from "../job.js";
import { HAS_GROUPS, killGroup, type ProcessGroups } from "./process-groups.js";
import { CHANNEL, type Done, type Order } from "./worker/protocol.js";

const WORKER = fileURLToPath(new URL("worker.js", import.meta.url));

/** How long a worker that has nothing left to do may take to leave. */
const LEAVING_MS = 2000;

const QUICK_ROW_MS = 0.1;
const NAP_MS = 1;
const NAP = new Int32Array(new SharedArrayBuffer(4));

function describeEnd(code: number | null, signal: NodeJS.Signals | null): string {
  if (signal === "SIGABRT" || code === 134)
    return "The test's process was aborted (SIGABRT), most likely because it ran out of memory.";
  if (signal === "SIGKILL")
    return "The test's process was killed by SIGKILL. The system does that when memory runs out.";
  if (signal) return `The test's process was killed by ${signal}.`;
  return `The test's process exited with code ${code}. Look for a call of process.exit().`;
}

export class WorkerProcess {
  /** Whether it can take a job. */
  isUsable = true;
  /** Resolves, once all its reports are in, with what became of the process. */
  readonly ended: Promise<string>;
  readonly #child: ChildProcess;
  readonly #channel: Duplex;
  #lastReadAt = 0;
  #receive: ((message: Report | Done) => void) | undefined;

  constructor(groups: ProcessGroups) {
    const nodeOptions = process.execArgv.filter((option) => !option.startsWith("--inspect"));
    // What a spec writes to standard output goes to standard error, away from the log.
    this.#child = spawn(process.execPath, [...nodeOptions, WORKER], {
      stdio: ["ignore", 2, 2, "pipe"],
      detached: HAS_GROUPS,
    });
    groups.add(this.#child);
    this.#channel = this.#child.stdio[CHANNEL] as Duplex;
    this.#readLines();
    this.ended = new Promise<string>((resolve) => {
      this.#child.once("error", (error) => resolve(`The test's process could not be started: ${error.message}`));
      this.#child.once("close", (code, signal) => resolve(describeEnd(code, signal)));
    }).finally(() => (this.isUsable = false));
  }

  /** Resolves with the end of the job, or with what became of the process. */
  run(order: Order, receive: (report: Report) => void): Promise<Done | string> {
    const done = new Promise<Done>((resolve) => {
      this.#receive = (message) => {
        if (message.kind !== "done") return receive(message);
        this.#receive = undefined;
        if (!message.isReusable) void this.close();
        resolve(message);
      };
    });
    this.#channel.write(`${JSON.stringify(order)}\n`);
    return Promise.race([done, this.ended]);
  }

  kill(): void {
    this.isUsable = false;
    if (this.#child.exitCode === null && this.#child.signalCode === null) killGroup(this.#child);
  }

  async close(): Promise<void> {
    this.isUsable = false;
    this.#channel.end();
    const timer = setTimeout(() => this.kill(), LEAVING_MS);
    await this.ended;
    clearTimeout(timer);
  }

  /** To wake this process costs a worker more than a quick row does. A nap lets a flood of rows collect in the pipe. */
  #pace(lines: number): void {
    const now = performance.now();
    if (now - this.#lastReadAt < lines * QUICK_ROW_MS) Atomics.wait(NAP, 0, 0, NAP_MS);
    this.#lastReadAt = now;
  }

  #readLines(): void {
    let partial = "";
    // A write to a worker that has died fails, and `ended` tells of that.
    this.#channel.on("error", () => {});
    this.#channel.setEncoding("utf8").on("data", (chunk: string) => {
      const lines = chunk.split("\n");
      lines[0] = partial + lines[0];
      partial = lines.pop() ?? "";
      this.#pace(lines.length);
      for (const line of lines) for (const message of JSON.parse(line)) this.#receive?.(message);
    });
  }
}
