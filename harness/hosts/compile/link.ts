// Links a spec and the project's own modules into one script. Each spec so gets its own copy of their state.
import { existsSync, readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type * as TraceMapping from "@jridgewell/trace-mapping";
import type * as Esbuild from "esbuild";
import type { SourceLocation } from "../../../reporters/events.js";
import type { ImportForm } from "../modules/runtime.js";
import { startFolder } from "../node/paths.js";
import { DECORATOR, EsbuildToolchain } from "./esbuild-toolchain.js";
import { unresolvedIn } from "./failure.js";
import { forCoverage } from "./for-coverage.js";
import { mockFault } from "./hoist-mocks.js";
import {
  fileOf,
  foldersFrom,
  isBare,
  isInstalled,
  isOfHost,
  isPackageCode,
  loadEsbuild,
  placesOfPackage,
  SCRIPT,
  type ImportRequest,
} from "./imports.js";
import {
  codeOfMockStep,
  importsOf,
  mockedFilesOf,
  ORIGINAL,
  resolveMocks,
  type Mock,
  type MockedSpecs,
} from "./mocks.js";
import { resolveImport, type ResolveOptions } from "./resolve.js";
import { folderOfImporter } from "./resolver.js";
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
import type { LoadedModule, Resolution } from "./toolchain.js";
import type { Tsconfigs } from "./tsconfig.js";

export interface Entry {
  file: string;
  /** The modules to evaluate before it. */
  setup: string[];
}

export interface LinkOptions extends ResolveOptions {
  tsconfigs: Tsconfigs;
  mocks: MockedSpecs;
  /** The files of packages that have a top-level `await`. */
  asyncPackages?: Set<string>;
  /** For a worker's script, which has no runtime to get packages from. */
  includesPackages?: boolean;
  measuresCoverage?: boolean;
}

/** esbuild evaluates imported CommonJS after all else that its importer imports, and not in its turn. */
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
  /** A tsconfig asks for the metadata of decorators, and nothing has emitted it. */
  lacksMetadata = false;
  #mocks: Mock[] = [];
  readonly #loaded = new Map<string, LoadedModule>();

  constructor(
    readonly entry: Entry,
    readonly options: LinkOptions,
  ) {}

  get mockedFiles(): string[] {
    return mockedFilesOf(this.#mocks);
  }

  /** Throws the compiler's error. */
  async run(): Promise<{ code: string; map: string }> {
    const { file, setup } = this.entry;
    const { toolchain, target } = this.options;
    for (const input of [file, ...setup, ...toolchain.inputs]) this.inputs.add(input);
    const calls = this.options.mocks.read(file, setup);
    this.#mocks = await resolveMocks(calls, file, async (request) => (await this.#find(request))?.id);
    for (const { ids, specifier } of this.#mocks) {
      this.#noteProvided(ids[0], { specifier, importer: file, kind: "import-statement" });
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
    // An original with a top-level `await` must be waited for, as an async factory is.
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
    this.#refuseUnmockedImports(built.metafile);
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

  /** esbuild follows a name such as `./pages/${name}.js` without asking us. */
  #refuseUnmockedImports({ inputs }: Esbuild.Metafile): void {
    const imported = Object.entries(inputs).flatMap(([path, input]) =>
      path.startsWith("qtest:") ? [] : input.imports,
    );
    const missed = this.#mocks.find(({ ids }) => imported.some(({ path }) => resolve(startFolder, path) === ids[0]));
    if (!missed) return;
    const cause = `"${missed.specifier}" is also imported by a computed name, which only Vite can mock.`;
    throw mockFault(`${cause} Mock the module that imports it.`, this.entry.file, missed);
  }

  #setUp(build: Esbuild.PluginBuild): void {
    loadModules(build, this.options.target, (id) => this.#load(id));
    const isAskedAboutAll = this.options.toolchain.name === "vite" || this.#mocks.length > 0;
    build.onResolve({ filter: isAskedAboutAll ? /^/ : /^[^.]|node_modules/ }, (args) => this.#resolve(requestOf(args)));
    build.onEnd(({ errors }) => {
      for (const { text, location } of errors) {
        const specifier = unresolvedIn(text);
        if (specifier && location) this.#noteMissing(specifier, resolve(startFolder, location.file));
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
    const step = codeOfMockStep(specifier, this.#mocks);
    if (step !== undefined) return generatedModule(specifier, step);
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
    if (!includesPackages && this.#isProvided(id)) {
      this.#noteProvided(id, request);
      return stubFor(id, request, { form: this.#formOf(request), isAsync: asyncPackages?.has(id) });
    }
    return found.isEsbuildsOwn ? undefined : moduleAt(id);
  }

  /** Whether the runtime provides a module. A spec that is named on the command line may itself lie in a package. */
  #isProvided(id: string): boolean {
    return isOfHost(id) || (isPackageCode(id) && !isInstalled(this.entry.file));
  }

  #noteProvided(id: string, request: ImportRequest): void {
    if (isOfHost(id)) this.hostModules.add(id);
    else if (this.#isProvided(id) && !this.packages.has(id)) this.packages.set(id, request);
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
      this.lacksMetadata ||= !String(loaded?.code).includes("design:") && DECORATOR.test(readFileSync(id, "utf8"));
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
