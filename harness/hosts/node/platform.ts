// The runner's platform in Node.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { formatWithOptions } from "node:util";
import { printNode } from "../../checks/print.js";
import { isNode } from "../../checks/shape.js";
import { Session } from "../../session/session.js";
import type { Platform } from "../../runner/platform.js";
import { currentSpecFile } from "../../runner/registry.js";
import { writeAdvice } from "./sink.js";
import { findFile, noteLookup, readText } from "./files.js";
import { systemKeywords } from "./keywords.js";
import { relativePath, startFolder } from "./paths.js";
import { realNetwork } from "./real-network.js";
import { servedFileAt } from "./site.js";
import { compileWorker } from "./worker-script.js";
import type { Site } from "../modules/bundle.js";
import { sourceOf } from "./source-maps.js";
import { readTableFile } from "./table-file.js";
import { loadPackage } from "./vendor.js";

export const session: Session = new Session(realNetwork);

async function importPeer<Module>(name: string): Promise<Module> {
  try {
    return await import(name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
  }
  // A linked or strictly isolated installation does not see the project's packages from here.
  let file: string;
  try {
    file = createRequire(currentSpecFile() ?? resolve("package.json")).resolve(name);
  } catch {
    throw new Error(`This needs the package ${name}, which is not installed. Run: npm install --save-dev ${name}`);
  }
  return import(pathToFileURL(file).href);
}

let site: Site = { root: startFolder, publicFolder: resolve(startFolder, "public") };

/** Names the folders of the project, where they are not the usual ones. */
export function serveSite(given: Site): void {
  site = given;
}

function publicFile(pathname: string): Uint8Array | undefined {
  const file = servedFileAt(site, pathname);
  if (file === undefined && site.publicFolder) noteLookup(join(site.publicFolder, pathname));
  return file === undefined ? undefined : readFileSync(noteLookup(file));
}

/** How many classes are running: a test may run another with `qExec`. */
let catchers = 0;

export const isCatchingStrayErrors = (): boolean => catchers > 0;

const catchStrayErrors: Platform["catchStrayErrors"] = (report) => {
  const onException = (error: unknown): void => report(error, "exception");
  const onRejection = (reason: unknown): void => report(reason, "rejection");
  if (catchers++ === 0) process.on("uncaughtException", onException).on("unhandledRejection", onRejection);
  return () => {
    catchers--;
    process.off("uncaughtException", onException).off("unhandledRejection", onRejection);
  };
};

export const nodePlatform: Platform = {
  page: session,
  keywords: () => [...systemKeywords(), "happy-dom"],
  readText,
  findFile,
  publicFile,
  compileWorker: async (url) => compileWorker(site, url),
  readTable: readTableFile,
  relative: relativePath,
  sourceOf,
  load: loadPackage,
  importPeer,
  // A node of the emulator would print as thousands of lines.
  format: (values) =>
    formatWithOptions({ depth: 4 }, ...values.map((value) => (isNode(value) ? printNode(value) : value))),
  advise: (text) => writeAdvice(`${text}\n`),
  catchStrayErrors,
};
