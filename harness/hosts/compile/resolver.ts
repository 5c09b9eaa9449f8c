// esbuild's resolver, outside any build. It knows `exports`, the `browser` field, links and Yarn's Plug'n'Play.
import { dirname, isAbsolute } from "node:path";
import type * as Esbuild from "esbuild";
import { startFolder } from "../node/paths.js";
import { fileOf, loadEsbuild, resolutionFor, type ImportRequest, type Target } from "./imports.js";

interface Context {
  resolve: Esbuild.PluginBuild["resolve"];
  dispose(): Promise<void>;
}

/** "require" is what Node itself would load: no bundler's field counts. */
type Rules = Target | "require";

async function openContext(rules: Rules): Promise<Context> {
  let resolve!: Context["resolve"];
  const { dispose } = await loadEsbuild().context({
    ...(rules === "require" ? { platform: "node", conditions: [], mainFields: ["main"] } : resolutionFor(rules)),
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
  readonly #contexts = new Map<Rules, Promise<Context>>();
  readonly #answers = new Map<string, Promise<string | undefined>>();

  /** Gives the path with its query, or nothing if there is no such file. */
  resolve({ specifier, importer, kind }: ImportRequest, rules: Rules): Promise<string | undefined> {
    const resolveDir = folderOfImporter(importer);
    const key = [rules, kind, resolveDir, specifier].join("\0");
    if (!this.#answers.has(key)) {
      if (!this.#contexts.has(rules)) this.#contexts.set(rules, openContext(rules));
      const asking = this.#contexts.get(rules)!.then(({ resolve }) => resolve(specifier, { kind, resolveDir }));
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
