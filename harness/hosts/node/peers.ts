// Vite and playwright-core are optional peers, and the project's own copies come first.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { startFolder } from "./paths.js";
import { UsageError } from "../usage-error.js";

function locate(name: string): string | undefined {
  for (const base of [join(startFolder, "package.json"), import.meta.url]) {
    try {
      // Node leaves a link unresolved if the last thing that it looked at was a pipe.
      return realpathSync.native(createRequire(base).resolve(name));
    } catch {}
  }
  return undefined;
}

export const isPeerInstalled = (name: string): boolean => locate(name) !== undefined;

export const peerVersion = (name: string): string =>
  createRequire(import.meta.url)(locate(`${name}/package.json`)!).version;

/** Names all that are missing at once. */
export function requirePeers(names: string[]): void {
  const missing = names.filter((name) => !isPeerInstalled(name));
  if (missing.length === 0) return;
  throw new UsageError(
    `A run in Chromium needs ${missing.join(" and ")}. Run: npm install --save-dev ${missing.join(" ")}`,
  );
}

export async function importPeer<Module>(name: string): Promise<Module> {
  const module = await import(pathToFileURL(locate(name)!).href);
  return { ...module.default, ...module };
}
