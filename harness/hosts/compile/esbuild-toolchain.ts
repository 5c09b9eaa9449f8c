// The quick way, for a project with no Vite configuration: esbuild, which does nearly all of it while it links.
import { existsSync, readFileSync } from "node:fs";
import { extname, isAbsolute, join } from "node:path";
import type * as Esbuild from "esbuild";
import type { Site } from "../modules/bundle.js";
import { startFolder } from "../node/paths.js";
import { envFilesIn, readEnv } from "./env.js";
import {
  fileOf,
  isBare,
  isInstalled,
  loadEsbuild,
  SCRIPT,
  STYLE_SHEET,
  type ImportRequest,
  type Target,
} from "./imports.js";
import type { Resolver } from "./resolver.js";
import { loadStyleSheet } from "./style-sheets.js";
import { NeedsVite, type LoadedModule, type Resolution, type Toolchain } from "./toolchain.js";
import type { Tsconfigs } from "./tsconfig.js";

/** How a file is loaded under a query such as `?raw`. Nothing for a query that only Vite knows. */
function loaderForQuery(file: string, query: string): Esbuild.Loader | undefined {
  if (query === "?raw" || (query === "?inline" && file.endsWith(".css"))) return "text";
  return query === "?url" || (query === "?inline" && !STYLE_SHEET.test(file)) ? "dataurl" : undefined;
}

const POSTCSS_CONFIGS = ["js", "cjs", "mjs", "ts"].map((ending) => join(startFolder, `postcss.config.${ending}`));
const PUBLIC_PREFIX = "\0public:";

export const DECORATOR = /^\s*@[\w$]|[(,]\s*@[\w$]/m;

export const loaderFor = (file: string): Esbuild.Loader =>
  file.endsWith("tsx") ? "tsx" : extname(file).endsWith("ts") ? "ts" : "jsx";

export class EsbuildToolchain implements Toolchain {
  readonly name = "esbuild";
  readonly settings = null;
  readonly inputs: string[] = [...envFilesIn(startFolder), ...POSTCSS_CONFIGS];
  readonly site: Site = { root: startFolder, publicFolder: join(startFolder, "public") };
  readonly env: Record<string, unknown> = readEnv(startFolder);
  readonly define: Record<string, string> = {};
  readonly isConfigured = false;
  readonly #styleSheets = new Map<string, Promise<LoadedModule>>();

  constructor(
    readonly resolver: Resolver,
    readonly tsconfigs: Tsconfigs,
    /** Whether Vite can take over. If not, what esbuild can compile without some step is compiled without it. */
    readonly hasVite: () => boolean,
  ) {}

  async resolve(request: ImportRequest, target: Target): Promise<Resolution | undefined> {
    const { specifier, importer } = request;
    const find = (name: string): Promise<string | undefined> =>
      this.resolver.resolve({ ...request, specifier: name }, target);
    const followsTsconfig = isBare(specifier) && isAbsolute(importer) && !isInstalled(importer);
    const mapped = followsTsconfig && this.tsconfigs.of(importer)?.isReferenced;
    for (const name of mapped ? this.tsconfigs.pathsFor(specifier, importer) : []) {
      const id = await find(name);
      if (id) return { id };
    }
    const id = await find(specifier);
    if (id) return { id, isEsbuildsOwn: true };
    if (!specifier.startsWith("/")) return undefined;
    if (existsSync(join(this.site.publicFolder!, specifier))) return { id: PUBLIC_PREFIX + specifier };
    const inRoot = await find(join(startFolder, specifier));
    return inRoot ? { id: inRoot } : undefined;
  }

  async load(id: string, target: Target): Promise<LoadedModule | undefined> {
    if (id.startsWith(PUBLIC_PREFIX)) return { code: id.slice(PUBLIC_PREFIX.length), loader: "text" };
    const file = fileOf(id);
    const query = id.slice(file.length);
    const loader = loaderForQuery(file, query);
    if (loader) return { code: readFileSync(file), loader };
    if (/[?&]((shared)?worker|init|inline)\b/.test(query)) throw new NeedsVite(`An import with ${query}`);
    if (/\.(vue|svelte)$/.test(file)) {
      throw new Error(`A ${extname(file)} file needs a Vite configuration with its framework's plugin.`);
    }
    if (STYLE_SHEET.test(file)) return this.#loadStyleSheet(file, target);
    return SCRIPT.test(file) && !isInstalled(file) ? this.#loadScript(file) : undefined;
  }

  compilesInPackage(id: string): boolean {
    return id.includes("?") || /\.(vue|svelte)$/.test(id) || STYLE_SHEET.test(id);
  }

  ignoresEsModuleFlag(): boolean {
    return false;
  }

  async close(): Promise<void> {}

  #loadStyleSheet(file: string, target: Target): Promise<LoadedModule> {
    if (!file.endsWith(".css")) throw new NeedsVite(`A ${extname(file)} file`);
    if (!isInstalled(file) && POSTCSS_CONFIGS.some(existsSync) && this.hasVite()) throw new NeedsVite("PostCSS");
    const key = `${target} ${file}`;
    if (!this.#styleSheets.has(key)) this.#styleSheets.set(key, loadStyleSheet(file, target));
    return this.#styleSheets.get(key)!;
  }

  async #loadScript(file: string): Promise<LoadedModule | undefined> {
    const source = readFileSync(file, "utf8");
    if (/^(?:(?!\/\/|^\s*\*)[^\n"'`])*\bimport\.meta\.glob\b/m.test(source)) throw new NeedsVite("import.meta.glob");
    const tsconfig = this.tsconfigs.of(file);
    const { compilerOptions = {} } = tsconfig?.config ?? {};
    if (compilerOptions.emitDecoratorMetadata && DECORATOR.test(source) && this.hasVite()) {
      throw new NeedsVite("emitDecoratorMetadata");
    }
    return tsconfig?.isReferenced ? this.compile(file, source) : undefined;
  }

  /** Compiles a script as its own tsconfig says. */
  async compile(file: string, source: string): Promise<LoadedModule> {
    const { compilerOptions = {} } = this.tsconfigs.of(file)?.config ?? {};
    const { code, map } = await loadEsbuild().transform(source, {
      sourcefile: file,
      loader: loaderFor(file),
      jsx: "automatic",
      target: `node${process.versions.node}`,
      tsconfigRaw: { compilerOptions: compilerOptions as Esbuild.TsconfigRaw["compilerOptions"] },
      sourcemap: "external",
      sourcesContent: false,
      logLevel: "silent",
    });
    return { code, loader: "jsx", map: JSON.parse(map) };
  }
}
