import { fstatSync } from "node:fs";
import { createRequire } from "node:module";
import { STDOUT } from "../node/sink.js";

/** `node:tty` brings `node:net` with it, so it is loaded only for something that may be a terminal. */
export function isTerminal(descriptor: number): boolean {
  if (!fstatSync(descriptor).isCharacterDevice()) return false;
  const { isatty } = createRequire(import.meta.url)("node:tty") as typeof import("node:tty");
  return isatty(descriptor);
}

/** `FORCE_COLOR` wins over `NO_COLOR`, as in Node. It reaches standard output only: a file stays plain. */
export function wantsColor(descriptor: number): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR !== undefined && descriptor === STDOUT) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return !NO_COLOR && TERM !== "dumb" && isTerminal(descriptor);
}

/** Whether a CI server reads standard output for commands. */
export const serverReadsStdout = (): boolean =>
  ["GITHUB_ACTIONS", "TEAMCITY_VERSION", "TF_BUILD"].some((name) => process.env[name]);
