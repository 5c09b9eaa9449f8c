// From the imports of one spec to the packages that its host must be given.
import { join } from "node:path";
import type { Packages } from "../modules/bundle.js";
import { isInstalled, type ImportRequest } from "./imports.js";
import { PackageCache } from "./package-cache.js";
import type { ResolveOptions } from "./resolve.js";
import type { ScratchFolder } from "./scratch-folder.js";

/** What a spec wants. */
export interface PackageImports {
  /** The files of packages that it imports or mocks, each with one of those imports. */
  packages: Map<string, ImportRequest>;
  mockedFiles: string[];
}

export interface ProvidedPackages extends Packages {
  /** Those of its files that must be awaited. */
  asyncPackages: Set<string>;
  /** The files of the project that a package imports, and of which the script so holds a copy. */
  projectFiles: string[];
}

const entriesOf = ({ packages }: PackageImports): string[] => [...packages.keys()];

export class PackageScripts {
  readonly #caches = new Map<string, PackageCache>();

  constructor(readonly scratch: ScratchFolder) {}

  /** `others` tells what the rest of the run wants, and is asked only if a script must be built. */
  async provide(
    wanted: PackageImports,
    options: ResolveOptions,
    others: () => Promise<PackageImports[]>,
  ): Promise<ProvidedPackages> {
    const entries = entriesOf(wanted);
    let built = await this.#cacheFor(options, []).provide(entries, async () => (await others()).flatMap(entriesOf));
    // Where packages must see a mock, they are bundled another way. Other specs must not get that script.
    const mocked = wanted.mockedFiles.filter((file) => built.importedByName.includes(join(file)));
    if (mocked.length > 0) built = await this.#cacheFor(options, mocked.sort()).provide(entries, async () => []);
    const leftToNode: Record<string, string> = {};
    for (const [id, request] of wanted.packages) {
      if (built.leftToNode.includes(id)) leftToNode[id] = (await options.resolver.resolve(request, "node")) ?? id;
    }
    const { script: file, esModules, hostModules, asyncEntries } = built;
    // Under Yarn's Plug'n'Play, Node loads an ES module only through `import()`.
    const isAsync = (id: string): boolean =>
      asyncEntries.includes(id) || (id in leftToNode && "pnp" in process.versions);
    return {
      script: { file, esModules, hostModules },
      leftToNode,
      asyncPackages: new Set(entries.filter(isAsync)),
      projectFiles: built.importedByName.filter((each) => !isInstalled(each)),
    };
  }

  #cacheFor({ toolchain, target, resolver }: ResolveOptions, mocked: string[]): PackageCache {
    const key = JSON.stringify([toolchain.name, target, mocked]);
    if (!this.#caches.has(key))
      this.#caches.set(key, new PackageCache({ toolchain, target, resolver, mocked }, this.scratch));
    return this.#caches.get(key)!;
  }
}
