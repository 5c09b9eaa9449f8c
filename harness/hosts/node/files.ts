// Text and data files, as the runner asks for them.
import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { currentSpecFile } from "../../runner/registry.js";
import { callerOf, captureTrace } from "../../runner/stack.js";
import { decodeTyped } from "./encoding.js";
import { relativePath, startFolder } from "./paths.js";

export function readText(file: string): string | undefined {
  if (!existsSync(file)) return undefined;
  try {
    return decodeTyped(readFileSync(file));
  } catch {
    return undefined;
  }
}

const lookups = new Set<string>();

export function noteLookup(file: string): string {
  lookups.add(file);
  return file;
}

/** The data files that were looked up since the last call, whether they were there or not. */
export function takeLookups(): string[] {
  const files = [...lookups];
  lookups.clear();
  return files;
}

/** Looks beside the calling file, then beside the spec, then in the working directory, as Qt does. */
export function findFile(path: string, near = [callerOf(captureTrace())?.file, currentSpecFile()]): string {
  if (typeof path !== "string" || !path) throw new TypeError("A test data file needs a path, relative to the spec.");
  const files = near.filter((file) => file !== undefined);
  const folders = [...new Set([...files.map((file) => dirname(file)), startFolder])];
  const found = folders.map((folder) => resolve(folder, path)).find((file) => existsSync(noteLookup(file)));
  if (found) return found;
  const searched = folders.map((folder) => `${relativePath(folder) || "."}/`).join(" and ");
  throw new Error(`The test data "${path}" was not found in ${searched}. Give its path relative to the spec.`);
}
