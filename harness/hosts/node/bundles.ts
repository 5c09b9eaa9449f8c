// Runs the scripts that the build has put in dist/vendor.
import { createRequire } from "node:module";
import { join } from "node:path";
import { runKeptScript } from "./kept-script.js";
import { OWN_FOLDER } from "./own-folder.js";

type Bundle = (module: { exports: unknown; url: string }, require: (name: string) => unknown) => void;

const asFunction = (source: string): string => `(function(module,require){${source}\n})`;

const haveRun = new Set<string>();

/** A run without a page compiles little of the engine, and its code would spare later runs nothing. */
const hasOpenedPage = (): boolean => haveRun.has("happy-dom.cjs");

export function runBundle(name: string): unknown {
  const module = { exports: {}, url: import.meta.url };
  runKeptScript<Bundle>(join(OWN_FOLDER, "vendor", name), asFunction, hasOpenedPage)(module, createRequire(module.url));
  haveRun.add(name);
  return module.exports;
}
