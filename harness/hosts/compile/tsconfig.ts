// The tsconfig of a source file, where esbuild would take another: it reads the nearest one, and no `references`.
import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type * as GetTsconfig from "get-tsconfig";
import { foldersFrom } from "./imports.js";

export interface Tsconfig extends GetTsconfig.TsConfigResult {
  /** It is not the nearest one, but one that this refers to. */
  isReferenced: boolean;
  includes(file: string): boolean;
  /** The paths that its `paths` and `baseUrl` offer for a bare name. */
  pathsFor(specifier: string): string[];
}

const library = (): typeof GetTsconfig => createRequire(import.meta.url)("get-tsconfig");

export class Tsconfigs {
  /** For each folder, its nearest tsconfig and all that this refers to. */
  readonly #byFolder = new Map<string, Tsconfig[]>();
  readonly #byPath = new Map<string, Tsconfig[]>();
  /** The library notes here each file that it reads, so those that a tsconfig extends too. */
  readonly #reads = new Map<string, string>();

  /** All tsconfigs that were read. */
  get files(): string[] {
    return [...this.#reads.keys()].flatMap((key) => /^readFileSync:(.*\.json):/.exec(key)?.[1] ?? []);
  }

  of(file: string): Tsconfig | undefined {
    const all = this.#above(dirname(file));
    if (all.length < 2) return all[0];
    // A spec may lie outside every `include`. It is then compiled as the application is.
    const isOfApplication = ({ config: { compilerOptions = {} } }: Tsconfig): boolean =>
      Boolean(compilerOptions.jsx ?? compilerOptions.paths ?? compilerOptions.experimentalDecorators);
    return all.find((each) => each.includes(file)) ?? all.slice(1).find(isOfApplication) ?? all[0];
  }

  /** The file's own tsconfig first. Some projects keep `paths` in the one that holds the references alone. */
  pathsFor(specifier: string, importer: string): string[] {
    const tsconfigs = [this.of(importer), this.#above(dirname(importer))[0]];
    return [...new Set(tsconfigs.flatMap((each) => each?.pathsFor(specifier) ?? []))];
  }

  #above(folder: string): Tsconfig[] {
    if (!this.#byFolder.has(folder)) {
      const path = foldersFrom(folder)
        .flatMap((each) => [join(each, "tsconfig.json"), join(each, "jsconfig.json")])
        .find((each) => existsSync(each));
      if (path && !this.#byPath.has(path)) this.#byPath.set(path, this.#read(path, new Set()));
      this.#byFolder.set(folder, path ? this.#byPath.get(path)! : []);
    }
    return this.#byFolder.get(folder)!;
  }

  #read(given: string, seen: Set<string>): Tsconfig[] {
    const { parseTsconfig, createFilesMatcher, createPathsMatcher } = library();
    try {
      const path = statSync(given).isDirectory() ? join(given, "tsconfig.json") : given;
      if (seen.has(path)) return [];
      const found = { path, config: parseTsconfig(path, this.#reads) };
      const [matchFile, matchPaths] = [createFilesMatcher(found), createPathsMatcher(found)];
      const own: Tsconfig = {
        ...found,
        isReferenced: seen.size > 0,
        includes: (file) => matchFile(file) !== undefined,
        pathsFor: (specifier) => matchPaths?.(specifier) ?? [],
      };
      seen.add(path);
      const references = found.config.references ?? [];
      return [own, ...references.flatMap((each) => this.#read(resolve(dirname(path), each.path), seen))];
    } catch {
      // The compiler reads it too, and says what is wrong with it.
      return [];
    }
  }
}
