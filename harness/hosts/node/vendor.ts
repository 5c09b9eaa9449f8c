// Loads the libraries that the build has bundled. As hundreds of modules, happy-dom takes several times as long.
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";
import { OWN_FOLDER } from "./own-folder.js";
import { answererFor } from "../../session/network.js";

const require = createRequire(import.meta.url);

const BUNDLES: Record<string, string> = { "happy-dom": "happy-dom.cjs" };

/** Stands in for the package `ws`: happy-dom has no hook for its WebSocket. */
function GuardedWebSocket(url: URL, ...rest: unknown[]): unknown {
  answererFor(String(url), false);
  const WebSocket = createRequire(require.resolve("happy-dom"))("ws");
  return new WebSocket(url, ...rest);
}

const requireFromBundle = (name: string): unknown => (name === "ws" ? GuardedWebSocket : require(name));

/** The scripts that had to be compiled, by the file that their code belongs in. */
const uncached = new Map<string, Script>();

// Keeps V8's compiled code for the next process. Taken at the end, it holds every function that has run.
process.once("exit", () => {
  for (const [cacheFile, script] of uncached) {
    try {
      writeFileSync(`${cacheFile}.${process.pid}.cache`, script.createCachedData());
      renameSync(`${cacheFile}.${process.pid}.cache`, cacheFile);
    } catch {
      // A read-only installation only starts more slowly.
    }
  }
});

function loadBundle(name: string): unknown {
  const filename = join(OWN_FOLDER, "vendor", name);
  const cacheFile = `${filename}.${process.versions.v8}.cache`;
  const cachedData = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
  const script = new Script(`(function(module,require){${readFileSync(filename, "utf8")}\n})`, {
    filename,
    cachedData,
  });
  if (script.cachedDataRejected !== false) uncached.set(cacheFile, script);
  const module = { exports: {} };
  script.runInThisContext()(module, requireFromBundle);
  return module.exports;
}

const loaded = new Map<string, unknown>();

export function loadPackage<Module>(name: string): Module {
  if (!loaded.has(name)) loaded.set(name, name in BUNDLES ? loadBundle(BUNDLES[name]) : require(name));
  return loaded.get(name) as Module;
}
