import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { LoggerOptions, Write } from "../../../reporters/options.js";
import { UsageError } from "../usage-error.js";
import type { Format, HostedLogger } from "./formats.js";
import { reasonOf } from "../node/sink.js";

type Exports = { default?: unknown; __esModule?: boolean };

async function importModule(path: string): Promise<Exports> {
  const url = pathToFileURL(resolve(path)).href;
  if (/\.[cm]?js$/.test(path)) return import(url);
  const { tsImport } = await import("tsx/esm/api");
  return tsImport(url, import.meta.url);
}

/** The default export is a class or a function of `(write, options)`, or a ready logger. */
function instantiate(exported: unknown, write: Write, options: LoggerOptions): unknown {
  if (typeof exported !== "function") return exported;
  return exported.prototype ? Reflect.construct(exported, [write, options]) : exported(write, options);
}

export async function loadUserFormat(path: string): Promise<Format> {
  if (!existsSync(path)) throw new UsageError(`Cannot load the logger ${path}: there is no such file.`);
  const module = await importModule(path).catch((error: unknown) => {
    throw new UsageError(`Cannot load the logger ${path}: ${reasonOf(error)}`);
  });
  // Compiled to CommonJS, a module has its default export one level down.
  const exported = (module.default as Exports | undefined)?.default ?? module.default;
  return {
    needsPage: (exported as { needsPage?: unknown } | undefined)?.needsPage === true,
    create(write, options) {
      const logger = instantiate(exported, write, options) as Partial<HostedLogger> | undefined;
      if (typeof logger?.log === "function") return logger as HostedLogger;
      throw new Error("its default export must be a class with a log(event) method.");
    },
  };
}
