// What esbuild tells of the files in the script of the packages.
import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, resolve } from "node:path";
import type * as Esbuild from "esbuild";
import { startFolder } from "../node/paths.js";
import { fileOf, foldersFrom, isBare, packageFolderOf, placesOfPackage } from "./imports.js";

/** Up to the place where the package is: one that appears nearer would be taken in its stead. */
export function placesLookedIn(specifier: string, importer: string): string[] {
  if (!isBare(specifier) || isBuiltin(specifier) || /^#|:/.test(specifier)) return [];
  const places = placesOfPackage(specifier, join(packageFolderOf(importer) ?? dirname(importer), "x"));
  const found = places.findIndex((place) => existsSync(place));
  return found < 0 ? places : places.slice(0, found + 1);
}

export class PackageGraph {
  readonly #files: Map<string, Esbuild.Metafile["inputs"][string]>;

  constructor({ inputs }: Esbuild.Metafile) {
    this.#files = new Map(Object.entries(inputs).map(([path, input]) => [resolve(startFolder, path), input]));
  }

  isEsModule(file: string): boolean {
    return this.#files.get(join(file))?.format === "esm";
  }

  /** A file and all that it imports, but for what only an `import()` reaches. */
  reachedFrom(entry: string): string[] {
    const reached = new Set([join(entry)]);
    for (const file of reached) {
      for (const { path, kind } of this.#files.get(file)?.imports ?? []) {
        if (kind !== "dynamic-import") reached.add(resolve(startFolder, path));
      }
    }
    return [...reached];
  }

  /** The files that some package imports by a package's name. */
  importedByName(): string[] {
    const imports = [...this.#files].flatMap(([file, input]) => (packageFolderOf(file) ? input.imports : []));
    return [
      ...new Set(
        imports.filter(({ original = "." }) => isBare(original)).map(({ path }) => resolve(startFolder, path)),
      ),
    ];
  }

  /** The files, and all folders and manifests whose change may change what one of their imports means. */
  inputs(): Set<string> {
    const inputs = new Set<string>();
    for (const [id, { imports }] of this.#files) {
      const file = fileOf(id);
      if (!existsSync(file)) continue;
      inputs.add(file);
      const top = packageFolderOf(file) ?? dirname(file);
      for (const folder of foldersFrom(dirname(file)).filter((each) => each.startsWith(top))) {
        inputs.add(folder).add(join(folder, "package.json"));
      }
      for (const { original = "." } of imports) for (const place of placesLookedIn(original, file)) inputs.add(place);
    }
    return inputs;
  }
}
