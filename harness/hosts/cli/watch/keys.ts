// The keys of `--watch`.
import { emitKeypressEvents, type Key } from "node:readline";

export type Request = "all" | "failed" | "quit" | "interrupt";

const REQUESTS: Record<string, Request> = { a: "all", f: "failed", q: "quit" };
const REQUESTS_WITH_CONTROL: Record<string, Request> = { c: "interrupt", d: "quit" };

export const KEYS_HINT = "Press a to run all specs, f to run the failed ones, q to quit.";

/** A terminal gives each key at once, and Node puts it back as it was when the process ends. */
export function listenToKeys(onRequest: (request: Request) => void): void {
  const { stdin } = process;
  emitKeypressEvents(stdin);
  if (stdin.isTTY) stdin.setRawMode(true);
  stdin.on("keypress", (_, { name = "", ctrl }: Key) => {
    const request = (ctrl ? REQUESTS_WITH_CONTROL : REQUESTS)[name];
    if (request) onRequest(request);
  });
  // Without its keys, it still watches.
  stdin.on("error", () => {});
}
