// The worker's end of the channel. It blocks: a report must be out before the code that may never return.
import { readSync, writeSync } from "node:fs";
import type { Report } from "../../job.js";
import { CHANNEL, type Done, type Order } from "./protocol.js";

// Saved at load, as a spec may replace any of them.
const [read, write, { stringify, parse }, exit] = [readSync, writeSync, JSON, process.exit.bind(process)];

export const leave = (): never => exit(0);

let waiting: (Report | Done)[] = [];

function flush(): void {
  const line = `${stringify(waiting)}\n`;
  waiting = [];
  try {
    let written = write(CHANNEL, line);
    if (written === Buffer.byteLength(line)) return;
    for (const bytes = Buffer.from(line); written < bytes.length;) written += write(CHANNEL, bytes, written);
  } catch {
    // `qtest` has gone.
    leave();
  }
}

/** After these, none of the spec's code runs before the next report. */
const canWait = (report: Report | Done): boolean =>
  report.kind === "rowEnd" || report.kind === "functionEnd" || (report.kind === "result" && report.outcome === "pass");

export function send(report: Report | Done): void {
  waiting.push(report);
  if (!canWait(report)) flush();
}

/** Waits for the next order. Gives nothing once `qtest` has closed the channel. */
export function nextOrder(): Order | undefined {
  const chunks: Buffer[] = [];
  while (chunks.at(-1)?.at(-1) !== 0x0a) {
    const buffer = Buffer.allocUnsafe(16_384);
    const length = read(CHANNEL, buffer);
    if (length === 0) return undefined;
    chunks.push(buffer.subarray(0, length));
  }
  return parse(Buffer.concat(chunks).toString());
}
