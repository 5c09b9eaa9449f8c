// esbuild's resolver, outside any build. It knows `exports`, the `browser` field, links and Yarn's Plug'n'Play.
import { dirname, isAbsolute } from "node:path";
import type * as Esbuild from "esbuild";
import { startFolder } from "../node/paths.js";
import { fileOf, loadEsbuild, resolutionFor, type ImportRequest, type Target } from "./imports.js";

interface Context {
  resolve: Esbuild.PluginBuild["resolve"];
  dispose(): Promise<void>;
}

async function openContext(target: Target): Promise<Context> {
  let resolve!: Context["resolve"];
  const { dispose } = await loadEsbuild().context({
    ...resolutionFor(target),
    bundle: true,
    write: false,
    absWorkingDir: startFolder,
    logLevel: "silent",
    plugins: [{ name: "resolver", setup: (build) => void (resolve = build.resolve) }],
  });
  return { resolve, dispose };
}

export const folderOfImporter = (importer: string): string =>
  isAbsolute(importer) ? dirname(fileOf(importer)) : startFolder;

export class Resolver {
  readonly #contexts = new Map<Target, Promise<Context>>();
  readonly #answers = new Map<string, Promise<string | undefined>>();

  /** Gives the path with its query, or nothing if there is no such file. */
  resolve({ specifier, importer, kind }: ImportRequest, target: Target): Promise<string | undefined> {
    const resolveDir = folderOfImporter(importer);
    const key = [target, kind, resolveDir, specifier].join("\0");
    if (!this.#answers.has(key)) {
      if (!this.#contexts.has(target)) this.#contexts.set(target, openContext(target));
      const asking = this.#contexts.get(target)!.then(({ resolve }) => resolve(specifier, { kind, resolveDir }));
      this.#answers.set(
        key,
        asking.then(({ path, suffix, external }) =>
          path && !external && isAbsolute(path) ? path + suffix : undefined,
        ),
      );
    }
    return this.#answers.get(key)!;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#contexts.values()].map(async (context) => (await context).dispose()));
  }
}
