// Some packages, as Lit and Svelte do, publish one build for a browser and an inert one for a server.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";

interface Manifest {
  exports?: unknown;
  imports?: unknown;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

function findPackage(name: string, from: string): string | undefined {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return realpathSync(folder);
  return dirname(from) === from ? undefined : findPackage(name, dirname(from));
}

function search(folder: string | undefined, seen: Set<string>): boolean {
  if (!folder || seen.has(folder) || !existsSync(join(folder, "package.json"))) return false;
  seen.add(folder);
  const manifest: Manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  if (JSON.stringify([manifest.exports, manifest.imports]).includes('"browser":')) return true;
  const needs = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  return needs.some((name) => search(findPackage(name, folder), seen));
}

const answers = new Map<string | undefined, boolean>();

/** Whether the package of a file, or one that it depends on, has a `browser` condition. */
export function leadsToBrowserBuild(file: string): boolean {
  const folder = PACKAGE_FOLDER.exec(file)?.[0];
  if (!answers.has(folder)) answers.set(folder, search(folder, new Set()));
  return answers.get(folder)!;
}
