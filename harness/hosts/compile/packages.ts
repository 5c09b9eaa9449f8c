// From the imports of one spec to the packages that its host must be given.
import type { Packages } from "../modules/bundle.js";
import type { ImportRequest } from "./imports.js";
import type { PackageNeeds } from "./package-build.js";
import type { PackageCache } from "./package-cache.js";

/** What a spec wants. */
export interface PackageImports {
  /** The files of packages that it imports, each with one of those imports. */
  packages: Map<string, ImportRequest>;
  mockedPackages: string[];
}

export interface ProvidedPackages extends Packages {
  /** Those of its files that must be awaited. */
  asyncPackages: Set<string>;
}

const needsOf = ({ packages, mockedPackages }: PackageImports): PackageNeeds => ({
  entries: [...packages.keys()],
  mocked: mockedPackages,
});

/** `others` tells what the rest of the run wants, and is asked only if a script must be built. */
export async function providePackages(
  wanted: PackageImports,
  cache: PackageCache,
  others: () => Promise<PackageImports[]> = async () => [],
): Promise<ProvidedPackages> {
  const built = await cache.provide(needsOf(wanted), async () => (await others()).map(needsOf));
  const leftToNode: Record<string, string> = {};
  for (const [id, request] of wanted.packages) {
    if (built.leftToNode.includes(id))
      leftToNode[id] = (await cache.options.resolver.resolve(request, "require")) ?? id;
  }
  const { script: file, esModules, hostModules, asyncEntries } = built;
  // Under Yarn's Plug'n'Play, Node loads an ES module only through `import()`.
  const isAsync = (id: string): boolean => asyncEntries.includes(id) || (id in leftToNode && "pnp" in process.versions);
  return {
    script: { file, esModules, hostModules },
    leftToNode,
    asyncPackages: new Set([...wanted.packages.keys()].filter(isAsync)),
  };
}
