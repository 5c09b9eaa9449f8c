// A project's modules through the plugins of its Vite configuration, as its development server compiles them.
import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, join, posix, resolve } from "node:path";
import type * as Vite from "vite";
import type { Site } from "../modules/bundle.js";
import { packageNameOf } from "../modules/runtime.js";
import { envFilesIn } from "./env.js";
import { fileOf, isBare, isInstalled, isPackageCode, isRequire, manifestAbove } from "./imports.js";
import { packageFolderOf, type ImportRequest, type Target } from "./imports.js";
import type { Resolver } from "./resolver.js";
import { inlinedAsset } from "./assets.js";
import { stampOf } from "./stamps.js";
import { loadStyleSheet } from "./style-sheets.js";
import type { LoadedModule, Resolution, Toolchain } from "./toolchain.js";
import type { Tsconfigs } from "./tsconfig.js";

const CLIENT_ID = "\0vite-client";
const EMPTY_ID = "\0empty";

/** Of Vite's client, a module that is not hot-reloaded needs only what applies its styles. */
const OWN_MODULES: Record<string, string> = {
  [CLIENT_ID]: `export const updateStyle = (id, css) => __qtest.addStyleSheet(css);
    export const removeStyle = () => {};
    export const injectQuery = (url) => url;`,
  [EMPTY_ID]: "module.exports = {};",
};

/** Files that Vite or a usual plugin reads beside the configuration. */
const NEIGHBOURS = ["postcss", "tailwind", "svelte"].flatMap((name) =>
  ["js", "cjs", "mjs", "ts"].map((ending) => `${name}.config.${ending}`),
);

/** Where the patterns of a module's `import.meta.glob` calls look, as a file that appears there changes it. */
async function globbedFolders(file: string, root: string): Promise<string[]> {
  const source = existsSync(file) ? readFileSync(file, "utf8") : "";
  if (!source.includes("import.meta.glob")) return [];
  const { glob } = await import("tinyglobby");
  const starts = [...source.matchAll(/["'`]([./][^"'`*{\n]*)\/[^"'`/\n]*[*{][^"'`\n]*["'`]/g)];
  const folders = starts.map(([, start]) => join(start.startsWith("/") ? root : dirname(file), start));
  const options = { absolute: true, onlyDirectories: true, ignore: ["**/node_modules/**"] };
  return [...folders, ...(await Promise.all(folders.map((cwd) => glob("**", { ...options, cwd })))).flat()];
}

const valueOf = (code: string): unknown => new Function(`return (${code})`)();

/** esbuild defines only names and JSON. Any other expression is evaluated once, as Vite's server has the page do. */
function asConstant(code: string): string {
  if (/^[\w$.]+$/.test(code)) return code;
  try {
    return JSON.stringify(valueOf(code)) ?? "undefined";
  } catch {
    // esbuild names it.
    return code;
  }
}

export class ViteToolchain implements Toolchain {
  readonly name = "vite";
  readonly settings: unknown;
  readonly inputs: string[];
  readonly site: Site;
  readonly env: Record<string, unknown>;
  readonly define: Record<string, string> = {};
  readonly isConfigured: boolean;
  readonly #modules = new Map<string, Promise<LoadedModule>>();
  readonly #resolutions = new Map<string, Promise<Resolution | undefined>>();

  constructor(
    /** One whose plugins `compileOnly` has narrowed. */
    readonly environment: Vite.DevEnvironment,
    readonly parts: {
      resolver: Resolver;
      tsconfigs: Tsconfigs;
      /** For each module, the files that a plugin has read for it. */
      watchedFiles: Map<string, string[]>;
      viteVersion: string;
      isConfigured: boolean;
      close(): Promise<void>;
    },
  ) {
    const { config } = environment;
    const { root, envDir, publicDir, configFileDependencies, plugins, optimizeDeps } = config;
    this.isConfigured = parts.isConfigured;
    this.site = { root, publicFolder: publicDir || undefined, base: config.base };
    this.env = { ...config.env, SSR: false };
    for (const [name, value] of Object.entries(config.define ?? {})) {
      const code = typeof value === "string" ? value : String(JSON.stringify(value));
      // `import.meta` is an object of ours by the time that these are replaced.
      const [, variable] = /^import\.meta\.env\.(.*)/.exec(name) ?? [];
      if (variable) this.env[variable] = valueOf(code);
      else if (!name.startsWith("import.meta")) this.define[name] = asConstant(code);
    }
    const configFiles = [...configFileDependencies, ...NEIGHBOURS.map((name) => join(root, name))];
    this.inputs = [...configFiles, ...(envDir ? envFilesIn(envDir) : [])];
    const names = plugins.map(({ name }) => name);
    this.settings = [parts.viteVersion, config.resolve, optimizeDeps.exclude, names, configFiles.map(stampOf)];
  }

  resolve(request: ImportRequest, target: Target): Promise<Resolution | undefined> {
    const { specifier, importer } = request;
    // All files of a package find another in the same place.
    const place = (isBare(specifier) && !specifier.startsWith("#") && packageFolderOf(importer)) || importer;
    const key = [target, isRequire(request), place, specifier].join("\0");
    if (!this.#resolutions.has(key)) this.#resolutions.set(key, this.#resolve(request, target));
    return this.#resolutions.get(key)!;
  }

  load(id: string, target: Target): Promise<LoadedModule> {
    if (!this.#modules.has(id)) this.#modules.set(id, this.#load(id, target));
    return this.#modules.get(id)!;
  }

  /** As in Vite, plain scripts of a package are bundled without plugins, unless `optimizeDeps.exclude` names it. */
  compilesInPackage(id: string): boolean {
    const isPlain = /^[^?]*\.([cm]?js|json|node)$/.test(id) && !/\.(vue|svelte)\.js$/.test(id) && isInstalled(id);
    return !isPlain || (this.environment.config.optimizeDeps.exclude ?? []).includes(packageNameOf(id)!);
  }

  /** From version 8 on, Vite follows Node in the files that Node would take for ES modules. */
  ignoresEsModuleFlag(importer: string): boolean {
    const { legacy } = this.environment.config;
    const followsNode =
      this.isConfigured && Number.parseInt(this.parts.viteVersion) >= 8 && !legacy?.inconsistentCjsInterop;
    if (!followsNode || !isAbsolute(importer)) return false;
    return /\.m[jt]s$/.test(importer) || manifestAbove(dirname(fileOf(importer))).type === "module";
  }

  close(): Promise<void> {
    return this.parts.close();
  }

  async #resolve(request: ImportRequest, target: Target): Promise<Resolution | undefined> {
    const { specifier, importer } = request;
    if (/\/@vite\/(client|env)$/.test(specifier)) return { id: CLIENT_ID };
    let id = await this.#askPlugins(request);
    if (id === "__vite-browser-external") return { id: EMPTY_ID };
    if (id?.startsWith("__vite-")) id = undefined;
    if (isBare(specifier) && !id && isAbsolute(importer) && !isInstalled(importer)) {
      for (const path of this.parts.tsconfigs.pathsFor(specifier, fileOf(importer))) {
        id ??= await this.#askPlugins({ ...request, specifier: path });
      }
    }
    // With no page, a package gives its build for Node, unless the configuration has chosen another.
    const { resolver } = this.parts;
    if (target === "node" && id && isPackageCode(id) && join(id) === (await resolver.resolve(request, "emulator"))) {
      id = (await resolver.resolve(request, target)) ?? id;
    }
    return id === undefined ? undefined : { id };
  }

  async #askPlugins(request: ImportRequest): Promise<string | undefined> {
    const { specifier, importer } = request;
    // The first is how Vite 8 hears of a `require`, the second how older ones do.
    const kind = isRequire(request) ? "require-call" : "import-statement";
    const options = { kind, custom: { "node-resolve": { isRequire: isRequire(request) } } } as const;
    // It throws at a package whose `exports` refuse a browser.
    const found = await this.environment.pluginContainer.resolveId(specifier, importer, options).catch((error) => {
      if (!isBare(specifier)) throw error;
    });
    if (!found) return undefined;
    // An alias gives its replacement even if there is no such file.
    return found.meta?.["vite-alias"]?.noResolved ? undefined : found.id;
  }

  async #load(id: string, target: Target): Promise<LoadedModule> {
    if (id in OWN_MODULES) return { code: OWN_MODULES[id], loader: "js" };
    // A package's own CSS is ready as it is, and there may be hundreds of files of it.
    if (
      isInstalled(id) &&
      /(?<!\.module)\.css$/.test(id) &&
      !/@(import|tailwind|apply)\b/.test(readFileSync(id, "utf8"))
    ) {
      return loadStyleSheet(id, target);
    }
    const { code, map } = (await this.environment.transformRequest(id))!;
    const file = fileOf(id);
    const inputs = [...(this.parts.watchedFiles.get(id) ?? [])];
    if (isAbsolute(file) && !isInstalled(file)) inputs.push(...(await globbedFolders(file, this.site.root)));
    const inlined = inlinedAsset(code, id);
    if (inlined) return { code: inlined, loader: "js" };
    return {
      code: code.includes("__vite__updateStyle") ? code.replace(/^import\.meta\.hot\./gm, "import.meta.hot?.") : code,
      // A configuration without a plugin for JSX leaves it in.
      loader: "jsx",
      map: map && "version" in map && map.mappings ? { ...map, sources: sourcesOf(map, file) } : undefined,
      inputs,
    };
  }
}

function sourcesOf({ sources }: { sources: (string | null)[] }, file: string): (string | null)[] {
  const folder = isAbsolute(file) ? dirname(file) : posix.sep;
  return sources.map((source) => (source ? resolve(folder, fileOf(source)) : file));
}
