// Loads the libraries that the build has bundled. As hundreds of modules, happy-dom takes several times as long.
import { createRequire } from "node:module";
import { dirname, sep } from "node:path";
import { SHARED_PACKAGES, type ModuleRuntime } from "../modules/runtime.js";
import { runBundle } from "./bundles.js";

const require = createRequire(import.meta.url);

const BUNDLES: Record<string, string> = { "happy-dom": "happy-dom.cjs" };

let specModules: ModuleRuntime | undefined;

/** From now on, where the spec has loaded its own copy of one of our dependencies, we use that too. */
export function sharePackagesOf(runtime: ModuleRuntime): void {
  specModules = runtime;
}

const folders = new Map<string, string>();

function sharedWithSpec(name: string): unknown {
  if (!specModules || !SHARED_PACKAGES.includes(name)) return undefined;
  if (!folders.has(name)) folders.set(name, dirname(require.resolve(`${name}/package.json`)) + sep);
  return specModules.loadedFrom(folders.get(name)!);
}

const loaded = new Map<string, unknown>();

export function loadPackage<Module>(name: string): Module {
  const shared = sharedWithSpec(name);
  if (shared) return shared as Module;
  if (!loaded.has(name)) loaded.set(name, name in BUNDLES ? runBundle(BUNDLES[name]) : require(name));
  return loaded.get(name) as Module;
}
