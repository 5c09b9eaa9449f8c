// The script of one of the page's workers, compiled by a process of its own.
import { join } from "node:path";
import type { Site } from "../modules/bundle.js";
import { noteLookup } from "./files.js";
import { OWN_FOLDER } from "./own-folder.js";
import { relativePath, startFolder } from "./paths.js";
import { workerSourceAt } from "./site.js";

const scripts = new Map<string, string>();

/** It blocks, so that no time passes on the page meanwhile. */
function compile(file: string): string {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { output, error } = spawnSync(process.execPath, [join(OWN_FOLDER, "compile-worker.js"), file], {
    cwd: startFolder,
    stdio: ["ignore", "ignore", "inherit", "pipe"],
    maxBuffer: Infinity,
  });
  const { script, fault = error?.message ?? "The compiler gave no answer." } = JSON.parse(
    String(output?.[3] ?? "") || "{}",
  );
  if (script === undefined) throw new Error(`The worker ${relativePath(file)}: ${fault}`);
  return script;
}

/** A classic script with all that it imports. Nothing if the address is not that of a source of the project. */
export function compileWorker(site: Site, url: string): string | undefined {
  const file = workerSourceAt(site, new URL(url));
  if (file && !scripts.has(noteLookup(file))) scripts.set(file, compile(file));
  return file && scripts.get(file);
}
