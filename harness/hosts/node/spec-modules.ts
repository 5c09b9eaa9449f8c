// The module runtime of a spec that runs in Node.
import { createRequire, Module } from "node:module";
import { dirname, isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import { captureTrace, framesOf } from "../../runner/stack.js";
import { harnessFileOf, type Packages } from "../modules/bundle.js";
import { appendStyleSheet, ModuleRuntime, type CompiledScript, type PackageLoaders } from "../modules/runtime.js";
import { runKeptScript } from "./kept-script.js";
import { OWN_FOLDER } from "./own-folder.js";
import { MappedScript, runningScripts } from "./source-maps.js";
import { sharePackagesOf } from "./vendor.js";

const harnessEntries = new Map<string, unknown>();

/** A worker compiles the packages once, and calls the result for each file. */
let packageScript: { file: string; run: CompiledScript<PackageLoaders> } | undefined;

/** An `import()` that Node resolves from `file`. Only a module that Node has compiled can have one. */
function importerAt(file: string): (name: string) => Promise<unknown> {
  const module = new Module(file) as Module & { _compile(code: string, file: string): void };
  module._compile("module.exports = (name) => import(name);", file);
  return module.exports;
}

export interface SpecModulesOptions {
  file: string;
  env: Record<string, unknown>;
  hasPage: boolean;
  /** Told of each module of Node's, before the spec gets it. */
  onBuiltin?(name: string): void;
}

export class SpecModules {
  readonly runtime: ModuleRuntime;
  /** Node has loaded code for the spec, whose state will outlive it. */
  hasUsedNodeLoader = false;
  readonly #require: NodeJS.Require;
  #understandsTypeScript = false;

  constructor(readonly options: SpecModulesOptions) {
    const { file, env, hasPage } = options;
    const require = (name: string): unknown => this.#requireFromNode(name);
    const resolve = (name: string, paths?: { paths?: string[] }): string =>
      createRequire(this.#callingFile()).resolve(name, paths);
    this.#require = Object.assign(require, createRequire(file), { resolve });
    this.runtime = new ModuleRuntime(
      {
        require,
        importComputed: (name) => this.#importComputed(name),
        addStyleSheet: hasPage ? appendStyleSheet : () => {},
      },
      env,
    );
    sharePackagesOf(this.runtime);
  }

  run<Result>(script: CompiledScript<Result>): Result {
    return this.runtime.run(script, this.#require);
  }

  /** Call it before a script asks for these. Under Yarn's Plug'n'Play, `require` cannot load an ES module. */
  async importHarness(hostModules: string[]): Promise<void> {
    for (const name of hostModules.filter((each) => !Module.isBuiltin(each) && !harnessEntries.has(each))) {
      harnessEntries.set(name, await import(pathToFileURL(OWN_FOLDER + harnessFileOf(name)).href));
    }
  }

  /** Evaluates none of them yet. */
  addPackages({ script, leftToNode }: Packages): void {
    if (script) {
      if (packageScript?.file !== script.file) {
        packageScript = { file: script.file, run: runKeptScript(script.file) };
        runningScripts.packages = new MappedScript(script.file);
      }
      this.runtime.addPackages(this.run(packageScript.run), script.esModules);
    }
    const loaders = Object.entries(leftToNode).map(([id, file]) => [id, () => this.#loadPackage(file)]);
    this.runtime.addPackages(Object.fromEntries(loaders), []);
  }

  /** Gives a promise only for a package that `require` cannot load. */
  #loadPackage(file: string): unknown {
    try {
      return this.#requireFromNode(file);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_REQUIRE_ASYNC_MODULE" && !process.versions.pnp) throw error;
      return import(pathToFileURL(file).href);
    }
  }

  #requireFromNode(name: string): unknown {
    if (harnessEntries.has(name)) return harnessEntries.get(name);
    if (Module.isBuiltin(name)) this.options.onBuiltin?.(name);
    // With this one, a spec can load anything.
    if (!Module.isBuiltin(name) || /^(node:)?module$/.test(name)) this.hasUsedNodeLoader = true;
    return createRequire(Module.isBuiltin(name) || isAbsolute(name) ? this.options.file : this.#callingFile())(name);
  }

  /** The modules of a script share one `require`, so only the stack tells whose call it is. */
  #callingFile(): string {
    const [caller] = framesOf(captureTrace());
    return caller?.file ?? this.options.file;
  }

  async #importComputed(name: string): Promise<unknown> {
    const importer = this.#callingFile();
    const mocked = this.runtime.importMocked(name.startsWith(".") ? join(dirname(importer), name) : name);
    if (mocked) return mocked;
    this.hasUsedNodeLoader = true;
    if (!this.#understandsTypeScript) (await import("tsx/esm/api")).register();
    this.#understandsTypeScript = true;
    return importerAt(importer)(name);
  }
}
