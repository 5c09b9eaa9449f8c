// Bundles the packages of a project into one script, as a browser's bundler would. Nothing in it runs until a spec
// imports it, so one script serves all specs, each package is in it once, and imports run in the order written.
import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, resolve } from "node:path";
import type * as Esbuild from "esbuild";
import { packageNameOf, SHARED_PACKAGES } from "../modules/runtime.js";
import { relativePath, startFolder } from "../node/paths.js";
import { digestOf } from "./digest.js";
import { causesOf, placeOf, textOf, unresolvedIn } from "./failure.js";
import {
  DEFAULT_ALIASES,
  fileOf,
  HARNESS_ENTRY,
  isBare,
  isOfHost,
  isRequire,
  loadEsbuild,
  manifestAbove,
  nodeEnv,
  packageFolderOf,
  TEST_RUNNER,
  type ImportRequest,
} from "./imports.js";
import { ORIGINAL } from "./mocks.js";
import { PackageGraph, placesLookedIn } from "./package-graph.js";
import { resolveImport, type ResolveOptions } from "./resolve.js";
import {
  asyncModulesIn,
  finishScript,
  generatedModule,
  loadModules,
  moduleAt,
  requestOf,
  scriptOptions,
  stubFor,
} from "./script.js";
import type { LoadedModule } from "./toolchain.js";

export interface PackageOptions extends ResolveOptions {
  /** The files that packages must import through the runtime, as a spec mocks them. */
  mocked: string[];
}

export interface PackageFacts {
  /** The files of packages that the project imports. */
  entries: string[];
  /** The files that some package imports by a package's name. */
  importedByName: string[];
  esModules: string[];
  /** The entries with a top-level `await`. */
  asyncEntries: string[];
  /** The entries that are not in the script, as only Node can load them. */
  leftToNode: string[];
  hostModules: string[];
  /** The files and folders on which the script depends, and the places where a file would have changed it. */
  inputs: string[];
  /** For each module that the toolchain compiled, a digest of the result. */
  compiled: Record<string, string>;
  /** What Vite answered for the imports of one package by another. */
  resolved: [ImportRequest, string | null][];
}

/** A file that finds others from its own place on the disk, or loads them by computed names, breaks in a bundle. */
const FINDS_FILES =
  /\b__(dirname|filename)\b|\bimport\.meta\.(url|dirname|resolve)|\brequire\.resolve\b|\bcreateRequire\b|\brequire\((?!["'`)])/;
const FILE_SYSTEM = /^(fs|path|module|child_process|worker_threads)(\/|$)/;

const throwing = (text: string, code?: string): string =>
  `module.exports = {}; throw Object.assign(new Error(${JSON.stringify(text)}), ${JSON.stringify({ code })});`;

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** A package that extends others must share their state, and so stays with them. */
function hasPeers(entry: string): boolean {
  const { peerDependencies = {}, peerDependenciesMeta } = manifestAbove(packageFolderOf(entry) ?? dirname(entry));
  return Object.keys(peerDependencies).some((name) => !peerDependenciesMeta?.[name]?.optional);
}

export class PackageBuild {
  readonly #asyncEntries = new Set<string>();
  readonly #leftToNode = new Set<string>();
  readonly #hostModules = new Set<string>();
  readonly #inputs = new Set<string>();
  readonly #compiled: Record<string, string> = {};
  /** The specifiers that esbuild could not resolve. */
  readonly #missing = new Set<string>();
  /** The files that could not be compiled, each with the cause. */
  readonly #broken = new Map<string, string>();
  readonly #resolved = new Map<string, PackageFacts["resolved"][number]>();
  readonly #importersOfRunner = new Set<string>();
  readonly #findersOfFiles = new Set<string>();

  constructor(
    readonly entries: string[],
    readonly options: PackageOptions,
  ) {}

  /** A fault of one package must not stop the specs that use others, so each is set aside and the build runs again. */
  async run(): Promise<{ code: string; map: string; facts: PackageFacts }> {
    for (;;) {
      const entries = this.entries.filter((entry) => !this.#leftToNode.has(entry));
      const built = await this.#build(entries).catch((error: unknown) => this.#setAside(error));
      if (!built) continue;
      const graph = new PackageGraph(built.metafile);
      for (const input of graph.inputs()) this.#inputs.add(input);
      const forNode =
        this.options.target === "chromium" ? [] : entries.filter((entry) => this.#needsNode(entry, graph));
      for (const entry of forNode) this.#leftToNode.add(entry);
      const awaiting = asyncModulesIn(built.outputFiles);
      const late = entries.filter((entry) => awaiting.includes(join(entry)) && !this.#asyncEntries.has(entry));
      for (const entry of late) this.#asyncEntries.add(entry);
      if (forNode.length + late.length > 0) continue;
      const facts: PackageFacts = {
        entries: this.entries,
        importedByName: graph.importedByName(),
        esModules: entries.filter((entry) => graph.isEsModule(entry)),
        asyncEntries: [...this.#asyncEntries],
        leftToNode: [...this.#leftToNode],
        hostModules: [...this.#hostModules],
        inputs: [...this.#inputs],
        compiled: this.#compiled,
        resolved: [...this.#resolved.values()],
      };
      return { ...(await finishScript(built.outputFiles, this.options.target)), facts };
    }
  }

  #build(entries: string[]) {
    const { toolchain, target } = this.options;
    const options = scriptOptions(toolchain, target, false, "const __qtestLoaders = {};");
    const line = (entry: string): string =>
      `__qtestLoaders[${JSON.stringify(entry)}] = () => ${this.#asyncEntries.has(entry) ? "import" : "require"}(${this.#specifierOf(entry)});`;
    return loadEsbuild().build({
      ...options,
      stdin: { contents: entries.map(line).join("\n"), resolveDir: startFolder },
      // A project's `paths` and its JSX settings are not for its packages.
      tsconfigRaw: "{}",
      define: { ...options.define, "process.env.NODE_ENV": JSON.stringify(nodeEnv()) },
      footer: { js: "return __qtestLoaders; })" },
      plugins: [{ name: "qtest", setup: (build) => this.#setUp(build) }],
    });
  }

  /**
   * Only where esbuild finds a file by itself does it know the `type` of its package. For a package with no manifest
   * it would take the project's.
   */
  #specifierOf(file: string): string {
    const hasManifest = existsSync(join(packageFolderOf(file) ?? dirname(file), "package.json"));
    return JSON.stringify(hasManifest && !this.options.toolchain.compilesInPackage(file) ? file : ORIGINAL + file);
  }

  #setUp(build: Esbuild.PluginBuild): void {
    const { toolchain, target } = this.options;
    loadModules(build, target, async (id) => {
      const cause = this.#broken.get(join(fileOf(id)));
      if (cause !== undefined) return { code: throwing(cause), loader: "js" };
      return toolchain.compilesInPackage(id) ? this.#compile(id) : undefined;
    });
    const filter =
      toolchain.name === "vite" ? /^/ : new RegExp(["^[^.]", ...[...this.#missing].map(escaped)].join("|"));
    build.onResolve({ filter }, (args) => {
      const request = requestOf(args);
      const { specifier } = request;
      if (specifier.startsWith(ORIGINAL)) return moduleAt(specifier.slice(ORIGINAL.length));
      if (args.kind === "require-resolve") return { path: specifier, external: true };
      return this.#isLeftToEsbuild(request) ? undefined : this.#resolve(request);
    });
  }

  /** Most imports are, as asking about each would double the time of the build. */
  #isLeftToEsbuild(request: ImportRequest): boolean {
    const { specifier, importer } = request;
    const { toolchain, mocked } = this.options;
    if (this.#missing.has(specifier) || importer in this.#compiled) return false;
    if (!isBare(specifier)) return true;
    if (toolchain.name === "vite" || isRequire(request) || mocked.length > 0) return false;
    const isKnownByName = SHARED_PACKAGES.includes(specifier) || DEFAULT_ALIASES.has(specifier) || isBuiltin(specifier);
    return !isKnownByName && !HARNESS_ENTRY.test(specifier) && !TEST_RUNNER.test(specifier);
  }

  async #compile(id: string): Promise<LoadedModule | undefined> {
    const loaded = await this.options.toolchain.load(id, this.options.target);
    if (loaded) this.#compiled[id] = digestOf(loaded.code);
    return loaded;
  }

  async #resolve(request: ImportRequest): Promise<Esbuild.OnResolveResult | undefined> {
    const { specifier, importer } = request;
    const { toolchain, target, resolver, mocked } = this.options;
    const folder = isBare(specifier) ? packageFolderOf(importer) : undefined;
    const key = [folder, specifier, isRequire(request)].join("\0");
    if (folder && !this.#resolved.has(key))
      for (const place of placesLookedIn(specifier, fileOf(importer))) this.#inputs.add(place);
    if (TEST_RUNNER.test(specifier)) {
      this.#importersOfRunner.add(importer);
      return generatedModule("runner", throwing(`It imports "${specifier}", which runs in Node alone.`));
    }
    if (isBuiltin(specifier) && this.#isReplacedForBrowsers(request)) return undefined;
    const found = await resolveImport(request, this.options);
    if (folder && toolchain.name === "vite") this.#resolved.set(key, [request, found?.id ?? null]);
    if (!found) {
      if (isBuiltin(specifier)) return generatedModule("empty", "module.exports = {};");
      if (!this.#missing.has(specifier)) return undefined;
      const text = `The package "${packageNameOf(importer)}" imports "${specifier}", which is not installed.`;
      const code = isRequire(request) ? "MODULE_NOT_FOUND" : "ERR_MODULE_NOT_FOUND";
      return generatedModule(`${importer} lacks ${specifier}`, throwing(text, code));
    }
    const { id } = found;
    if (isOfHost(id)) {
      this.#hostModules.add(id);
      const usesFiles = FILE_SYSTEM.test(id.slice("node:".length)) && existsSync(importer);
      if (usesFiles && FINDS_FILES.test(readFileSync(importer, "utf8"))) this.#findersOfFiles.add(importer);
      return stubFor(id, request);
    }
    if (SHARED_PACKAGES.includes(specifier) || (folder && mocked.includes(id))) {
      return stubFor(id, request, { load: `() => require(${this.#specifierOf(id)})` });
    }
    const isFoundByEsbuild =
      found.isEsbuildsOwn ??
      (folder && id === (await resolver.resolve({ ...request, importer: join(folder, "x") }, target)));
    return isFoundByEsbuild ? undefined : moduleAt(id);
  }

  /** Whether the importer's `browser` field has an entry for a module of Node's. */
  #isReplacedForBrowsers({ specifier, importer }: ImportRequest): boolean {
    const { browser } = manifestAbove(dirname(importer));
    return this.options.target !== "node" && typeof browser === "object" && browser !== null && specifier in browser;
  }

  /** Notes what to leave out of the next try. Throws if the errors are of no kind that can be left out. */
  #setAside(error: unknown): undefined {
    const counts = (): number => this.#missing.size + this.#broken.size;
    const before = counts();
    for (const cause of causesOf(error)) {
      const text = textOf(cause);
      const missing = unresolvedIn(text);
      const unloadable = /^No loader is configured for .* files: (.*)/.exec(text)?.[1];
      const place = placeOf(cause);
      if (missing && !this.#missing.has(missing)) this.#missing.add(missing);
      else if (unloadable) this.#broken.set(resolve(startFolder, unloadable), text);
      else if (place && !missing)
        this.#broken.set(join(place.file), `${relativePath(place.file)}:${place.line}: ${text}`);
    }
    if (counts() === before) throw error;
    return undefined;
  }

  #needsNode(entry: string, graph: PackageGraph): boolean {
    if (this.#broken.size + this.#importersOfRunner.size + this.#findersOfFiles.size === 0) return false;
    const files = graph.reachedFrom(entry);
    // Node cannot do better with a file that it does not know either.
    const isForNode = (file: string): boolean => this.#broken.has(file) && /\.([cm]?js|node)$/.test(file);
    if (files.some((file) => isForNode(file) || this.#importersOfRunner.has(file))) return true;
    return files.some((file) => this.#findersOfFiles.has(file)) && !hasPeers(entry);
  }
}
