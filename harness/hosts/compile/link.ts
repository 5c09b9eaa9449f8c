// Links a spec and the project's own modules into one script. Each spec so gets its own copy of their state.
import { existsSync, readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type * as TraceMapping from "@jridgewell/trace-mapping";
import type * as Esbuild from "esbuild";
import type { SourceLocation } from "../../../reporters/events.js";
import type { ImportForm } from "../modules/runtime.js";
import { DECORATOR, EsbuildToolchain } from "./esbuild-toolchain.js";
import { forCoverage } from "./for-coverage.js";
import { DEFAULT_ALIASES, fileOf, foldersFrom, HARNESS_ENTRY, isBare, isInstalled, isPackageCode } from "./imports.js";
import { loadEsbuild, placesOfPackage, SCRIPT, type ImportRequest, type Target } from "./imports.js";
import { importsOf, mockedPackagesOf, ORIGINAL, PREPARING, preparingCode, REGISTERING } from "./mocks.js";
import { registeringCode, resolveMocks, type Mock, type MockedSpecs } from "./mocks.js";
import { folderOfImporter, type Resolver } from "./resolver.js";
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
import type { LoadedModule, Resolution, Toolchain } from "./toolchain.js";
import type { Tsconfigs } from "./tsconfig.js";

export interface Entry {
  file: string;
  /** The modules to evaluate before it. */
  setup: string[];
}

export interface LinkOptions {
  toolchain: Toolchain;
  target: Target;
  resolver: Resolver;
  tsconfigs: Tsconfigs;
  mocks: MockedSpecs;
  /** The files of packages that have a top-level `await`. */
  asyncPackages?: Set<string>;
  /** For a worker's script, which has no runtime to get packages from. */
  includesPackages?: boolean;
  measuresCoverage?: boolean;
}

/** Finds an import as every host does. What refuses a page, as `msw/node` does, is resolved for Node. */
export async function resolveImport(
  request: ImportRequest,
  { toolchain, target, resolver }: Pick<LinkOptions, "toolchain" | "target" | "resolver">,
): Promise<Resolution | undefined> {
  const { specifier } = request;
  if (HARNESS_ENTRY.test(specifier)) return { id: specifier };
  if (isBuiltin(specifier) && target !== "chromium") return { id: `node:${specifier.replace(/^node:/, "")}` };
  const alias = toolchain.isConfigured || target === "node" ? undefined : DEFAULT_ALIASES.get(specifier);
  const aliased = alias && (await toolchain.resolve({ ...request, specifier: alias }, target));
  if (aliased) return { id: aliased.id };
  const found = await toolchain.resolve(request, target);
  if (found || target !== "emulator" || !isBare(specifier)) return found;
  const id = await resolver.resolve(request, "node");
  return id ? { id } : undefined;
}

/** esbuild evaluates such a module after all that its importer imports, and not in its turn. */
function importsCommonJs({ inputs }: Esbuild.Metafile): boolean {
  const isCommonJs = (path: string): boolean => inputs[path]?.format === "cjs" && !path.startsWith("qtest:");
  const imports = Object.values(inputs).flatMap((input) => input.imports);
  return imports.some(({ path, kind }) => kind === "import-statement" && isCommonJs(path));
}

const refusal = (text: string): Esbuild.OnResolveResult => ({ errors: [{ text }] });

export class Link {
  /** The files and folders whose change may change the outcome. */
  readonly inputs = new Set<string>();
  /** The files of packages that the project imports, each with one of those imports. */
  readonly packages = new Map<string, ImportRequest>();
  readonly hostModules = new Set<string>();
  /** The files whose tsconfig asks for the metadata of decorators, which nothing has emitted. */
  readonly withoutMetadata: string[] = [];
  #mocks: Mock[] = [];
  readonly #loaded = new Map<string, LoadedModule>();

  constructor(
    readonly entry: Entry,
    readonly options: LinkOptions,
  ) {}

  get mockedPackages(): string[] {
    return mockedPackagesOf(this.#mocks);
  }

  /** Throws the compiler's error. */
  async run(): Promise<{ code: string; map: string }> {
    const { file, setup } = this.entry;
    const { toolchain, target } = this.options;
    for (const input of [file, ...setup, ...toolchain.inputs]) this.inputs.add(input);
    const calls = this.options.mocks.read(file, setup);
    this.#mocks = await resolveMocks(calls, file, async (request) => (await this.#find(request))?.id);
    for (const { ids, specifier, mayUseOriginal } of this.#mocks) {
      if (mayUseOriginal) this.#noteOutside(ids[0], { specifier, importer: file, kind: "import-statement" });
    }
    const factories = calls.length > 0 ? `__qtest.mockFactories = [${calls.map(({ getter }) => getter).join()}];` : "";
    const build = (contents: string) =>
      loadEsbuild().build({
        ...scriptOptions(toolchain, target, true, factories),
        stdin: { contents, resolveDir: dirname(file) },
        plugins: [{ name: "qtest", setup: (each) => this.#setUp(each) }],
      });
    const entries = calls.length > 0 ? [file] : [...setup, file];
    let built = await build(importsOf(entries));
    // A factory cannot be given such an original at once.
    const awaiting = [...asyncModulesIn(built.outputFiles), ...(this.options.asyncPackages ?? [])];
    const late = this.#mocks.filter(
      ({ ids, isAsync, mayUseOriginal }) => !isAsync && mayUseOriginal && awaiting.includes(ids[0]),
    );
    for (const mock of late) mock.isAsync = true;
    if (late.length > 0) built = await build(importsOf(entries));
    if (importsCommonJs(built.metafile)) {
      // Behind a `require` each module is evaluated in its turn, but nothing waits for a top-level `await`.
      const ordered = await build(entries.map((each) => `require(${JSON.stringify(each)});`).join(""));
      if (asyncModulesIn(ordered.outputFiles).length === 0) built = ordered;
    }
    return finishScript(built.outputFiles, target);
  }

  /** esbuild reports its faults in the code that it was given. */
  readonly placeInSource = (place: SourceLocation): SourceLocation => {
    const map = this.#loaded.get(place.file)?.map;
    if (!map) return place;
    const { TraceMap, originalPositionFor } = createRequire(import.meta.url)(
      "@jridgewell/trace-mapping",
    ) as typeof TraceMapping;
    const traced = new TraceMap({ version: 3, names: [], ...map });
    const { line, column } = originalPositionFor(traced, {
      line: Math.max(place.line - 1, 1),
      column: place.column! - 1,
    });
    return line === null ? place : { file: place.file, line, column: column + 1 };
  };

  #setUp(build: Esbuild.PluginBuild): void {
    loadModules(build, this.options.target, (id) => this.#load(id));
    const isAskedAboutAll = this.options.toolchain.name === "vite" || this.#mocks.length > 0;
    build.onResolve({ filter: isAskedAboutAll ? /^/ : /^[^.]|node_modules/ }, (args) => this.#resolve(requestOf(args)));
    build.onEnd(({ errors }) => {
      for (const { text, location } of errors) {
        const specifier = /^Could not resolve "(.*)"$/.exec(text)?.[1];
        if (specifier && location)
          this.#noteMissing(specifier, resolve(build.initialOptions.absWorkingDir!, location.file));
      }
    });
  }

  async #find(request: ImportRequest): Promise<Resolution | undefined> {
    const found = await resolveImport(request, this.options);
    if (!found) this.#noteMissing(request.specifier, request.importer);
    return found;
  }

  async #resolve(request: ImportRequest): Promise<Esbuild.OnResolveResult | undefined> {
    const { specifier, importer, kind } = request;
    const { includesPackages, asyncPackages } = this.options;
    if (kind === "require-resolve") return { path: specifier, external: true };
    if (specifier === REGISTERING) return generatedModule(specifier, registeringCode(this.#mocks));
    if (specifier === PREPARING) return generatedModule(specifier, preparingCode(this.#mocks));
    if (specifier.startsWith(ORIGINAL)) return moduleAt(specifier.slice(ORIGINAL.length));
    if (/^(https?:)?\/\//.test(specifier)) {
      return kind === "dynamic-import"
        ? undefined
        : refusal(`"${specifier}" is on the network. Install it as a package.`);
    }
    const found = await this.#find(request);
    if (!found && isBuiltin(specifier)) {
      if (kind !== "import-statement" || isInstalled(importer)) return generatedModule("empty", "module.exports = {};");
      return refusal(`"${specifier}" is a module of Node's, and a browser has none. Run this spec without --browser.`);
    }
    // esbuild words the failure.
    if (!found) return undefined;
    const { id } = found;
    if (this.#mocks.some(({ ids }) => ids.includes(id))) return stubFor(id, request);
    if (!includesPackages && this.#noteOutside(id, request)) {
      return stubFor(id, request, { form: this.#formOf(request), isAsync: asyncPackages?.has(id) });
    }
    return found.isEsbuildsOwn ? undefined : moduleAt(id);
  }

  /** Says whether the runtime provides the module. */
  #noteOutside(id: string, request: ImportRequest): boolean {
    const isOwn = HARNESS_ENTRY.test(id) || id.startsWith("node:");
    if (isOwn) this.hostModules.add(id);
    // A spec that is named on the command line may itself lie in a package.
    const isPackage = isPackageCode(id) && !isInstalled(this.entry.file);
    if (isPackage && !this.packages.has(id)) this.packages.set(id, request);
    return isOwn || isPackage;
  }

  #formOf({ specifier, importer, kind }: ImportRequest): ImportForm {
    const code = this.#loaded.get(importer)?.code ?? (existsSync(importer) ? readFileSync(importer, "utf8") : "");
    const wholes = String(code).matchAll(/\*\s*as\s+[\w$]+\s+from\s*["']([^"']*)/g);
    return {
      namesExports: kind === "import-statement" && ![...wholes].some(([, name]) => name === specifier),
      ignoresEsModuleFlag: this.options.toolchain.ignoresEsModuleFlag(importer),
    };
  }

  async #load(id: string): Promise<LoadedModule | undefined> {
    const { toolchain, target, mocks, tsconfigs } = this.options;
    const file = fileOf(id);
    if (isAbsolute(file)) this.inputs.add(join(file));
    if (isInstalled(id) && !toolchain.compilesInPackage(id)) return undefined;
    const hoisted = mocks.hoistedSource(id);
    const loaded =
      hoisted && toolchain instanceof EsbuildToolchain
        ? await toolchain.compile(file, `${hoisted.code}\n//# sourceMappingURL=${hoisted.map.toUrl()}`)
        : await toolchain.load(id, target);
    if (loaded) this.#loaded.set(id, loaded);
    for (const input of loaded?.inputs ?? []) this.inputs.add(join(input));
    if (SCRIPT.test(id) && isAbsolute(id) && tsconfigs.of(id)?.config.compilerOptions?.emitDecoratorMetadata) {
      const lacksMetadata = !String(loaded?.code).includes("design:") && DECORATOR.test(readFileSync(id, "utf8"));
      if (lacksMetadata) this.withoutMetadata.push(id);
    }
    return this.options.measuresCoverage ? forCoverage(id, loaded) : loaded;
  }

  /** Notes the folders in which a module that is not there would appear. */
  #noteMissing(specifier: string, importer: string): void {
    const folder = folderOfImporter(importer);
    const paths = isBare(specifier)
      ? this.options.tsconfigs.pathsFor(specifier, join(folder, "x.ts"))
      : [resolve(folder, specifier), join(this.options.toolchain.site.root, specifier)];
    for (const path of paths) this.inputs.add(foldersFrom(path).find(existsSync)!);
    if (isBare(specifier)) for (const place of placesOfPackage(specifier, join(folder, "x"))) this.inputs.add(place);
  }
}
