// What the script of a spec and the script of the packages have in common: how esbuild is asked for one.
import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type * as Esbuild from "esbuild";
import { FILE_ADDRESS } from "../modules/bundle.js";
import { SCRIPT_PARAMETERS, type ImportForm } from "../modules/runtime.js";
import { startFolder } from "../node/paths.js";
import { loaderFor } from "./esbuild-toolchain.js";
import {
  DEFAULT_DEFINES,
  fileOf,
  isRequire,
  nodeEnv,
  resolutionFor,
  SCRIPT,
  type ImportRequest,
  type Target,
} from "./imports.js";
import { MEDIA_LOADERS } from "./style-sheets.js";
import type { LoadedModule, Toolchain } from "./toolchain.js";

const META = "__qtestModule";
const USES_OWN_PATH = /\bimport\s*\.\s*meta\b|\b__(dirname|filename)\b/;

/** The namespace of the modules whose code we write, and that of a plugin's modules that are no file. */
const GENERATED = "qtest";
const VIRTUAL = "virtual";
/** esbuild names a module's variable after the end of its path, by which `finishScript` finds it. */
const IMPORT_STUB = "qtestImport";
/** Before the name of a module that a stub consists of. */
const PART = "qtest:part:";

interface StubOptions {
  form?: ImportForm;
  load?: string;
  /** The module has a top-level `await`. */
  isAsync?: boolean;
}

function definesFor(toolchain: Toolchain, target: Target): Record<string, string> {
  const own: Record<string, string> =
    target === "chromium"
      ? { "process.env.NODE_ENV": JSON.stringify(nodeEnv()), "process.env": "{}" }
      : { __filename: `${META}.filename`, __dirname: `${META}.dirname` };
  return { ...own, ...(!toolchain.isConfigured && DEFAULT_DEFINES), ...toolchain.define, "import.meta": META };
}

export const scriptOptions = (toolchain: Toolchain, target: Target, isAsync: boolean, preamble = "") =>
  ({
    ...resolutionFor(target),
    absWorkingDir: startFolder,
    outfile: join(startFolder, "script.js"),
    bundle: true,
    write: false,
    metafile: true,
    sourcemap: "external",
    sourcesContent: false,
    format: "esm",
    target: `node${process.versions.node}`,
    jsx: "automatic",
    keepNames: true,
    // Coverage must count what nothing calls, and a project's `sideEffects: false` must not drop its specs.
    treeShaking: false,
    ignoreAnnotations: true,
    loader: { ".js": "jsx", ...MEDIA_LOADERS },
    // esbuild would fix this for a browser. In Node a spec may set it.
    define: { "process.env.NODE_ENV": "process.env.NODE_ENV", ...definesFor(toolchain, target) },
    banner: { js: `(${isAsync ? "async " : ""}function (${SCRIPT_PARAMETERS}) { "use strict"; ${preamble}` },
    footer: { js: "})" },
    logLevel: "silent",
  }) satisfies Esbuild.BuildOptions;

export const requestOf = ({ path, importer, kind, pluginData }: Esbuild.OnResolveArgs): ImportRequest => ({
  specifier: path,
  importer: pluginData?.id ?? importer,
  kind,
});

/** Points esbuild at the module of an id. */
export function moduleAt(id: string): Esbuild.OnResolveResult {
  const file = fileOf(id);
  if (!id.includes("\0") && isAbsolute(file) && existsSync(file)) {
    return { path: join(file), suffix: id.slice(file.length) || undefined, pluginData: { id } };
  }
  return { path: id.replaceAll("\0", ""), namespace: VIRTUAL, pluginData: { id } };
}

/** Points esbuild at a module of our own making. Those of one name must have the same code. */
export const generatedModule = (name: string, code: string): Esbuild.OnResolveResult => ({
  path: name,
  namespace: GENERATED,
  pluginData: { code },
});

/**
 * A module that gets its exports from the runtime. `load` is the code of a function that evaluates the original.
 * esbuild evaluates an ES module in its turn, and lets any name be imported from one that re-exports CommonJS.
 */
export function stubFor(
  id: string,
  request: ImportRequest,
  { form = {}, load = "undefined", isAsync }: StubOptions = {},
): Esbuild.OnResolveResult {
  const [name, quoted] = [id.replaceAll("\0", ""), JSON.stringify(id)];
  if (isRequire(request))
    return generatedModule(`${name}/require`, `module.exports = __qtest.require(${quoted}, ${load});`);
  const variant = `${name}/${Number(form.namesExports ?? 0)}${Number(form.ignoresEsModuleFlag ?? 0)}`;
  const parts = {
    [`${PART}${name}/prepare`]: isAsync ? `await __qtest.prepare(${quoted});` : "",
    [`${PART}${variant}/${IMPORT_STUB}`]: `module.exports = __qtest.import(${quoted}, ${JSON.stringify(form)}, ${load});`,
  };
  const [preparing, exporting] = Object.keys(parts).map((part) => JSON.stringify(part));
  const code = `${isAsync ? `import ${preparing};` : ""} export * from ${exporting};`;
  return { path: `${variant}/module`, namespace: GENERATED, pluginData: { code, parts } };
}

/** In one script, every module would take the script's path for its own. This gives each its true one. */
function declareOwnPath(id: string, source: string, target: Target): string {
  const file = isAbsolute(id) ? join(fileOf(id)) : join(startFolder, "virtual.js");
  const { href, pathname } = pathToFileURL(file);
  const url =
    target === "chromium"
      ? `location.origin + ${JSON.stringify(FILE_ADDRESS + pathname.slice(1))}`
      : JSON.stringify(href);
  const places = `url: ${url}, filename: ${JSON.stringify(file)}, dirname: ${JSON.stringify(dirname(file))}`;
  const resolving = `resolve: (name) => new URL(/^[./]/.test(name) ? name : require.resolve(name), ${META}.url).href`;
  return `var ${META} = { ${places}, env: __qtest.env${source.includes("meta.resolve") ? `, ${resolving}` : ""} };`;
}

function contentsOf(id: string, { code, map, loader }: LoadedModule, target: Target): string | Uint8Array {
  if (typeof code !== "string" || !/^[jt]sx?$/.test(loader)) return code;
  const declaration = USES_OWN_PATH.test(code) ? declareOwnPath(id, code, target) : "";
  const body = code.replace(/^\uFEFF?(#!.*)?/, "");
  // With no map, on the first line, so that all others keep their numbers.
  if (!map) return declaration + body;
  const sources = map.sources.map((source) => (source && isAbsolute(source) ? pathToFileURL(source).href : source));
  const shifted = JSON.stringify({
    version: 3,
    names: [],
    ...map,
    sourcesContent: undefined,
    sources,
    mappings: `;${map.mappings}`,
  });
  return `${declaration}\n${body}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(shifted).toString("base64")}`;
}

/**
 * Has esbuild load modules through `load`, which gives nothing for a file that esbuild can read by itself.
 * Call it before adding an `onResolve`.
 */
export function loadModules(
  build: Esbuild.PluginBuild,
  target: Target,
  load: (id: string) => Promise<LoadedModule | undefined>,
): void {
  build.onResolve({ filter: new RegExp(`^${PART}`) }, ({ path, pluginData }) =>
    generatedModule(path, pluginData.parts[path]),
  );
  build.onLoad({ filter: /^/, namespace: GENERATED }, ({ pluginData }) => ({
    contents: pluginData.code,
    resolveDir: startFolder,
    pluginData,
  }));
  const onLoad = async ({
    path,
    suffix,
    pluginData,
  }: Esbuild.OnLoadArgs): Promise<Esbuild.OnLoadResult | undefined> => {
    const id: string = pluginData?.id ?? path + suffix;
    let loaded;
    try {
      loaded = await load(id);
    } catch (error) {
      return { errors: [{ text: String(error), detail: Object.assign(Object(error), { moduleId: id }) }] };
    }
    if (!loaded && SCRIPT.test(path)) {
      const code = readFileSync(path, "utf8");
      if (USES_OWN_PATH.test(code)) loaded = { code, loader: loaderFor(path) };
    }
    if (!loaded) return undefined;
    const resolveDir = isAbsolute(path) ? dirname(path) : startFolder;
    return { contents: contentsOf(id, loaded, target), loader: loaded.loader, resolveDir, pluginData: { id } };
  };
  for (const namespace of ["file", VIRTUAL]) build.onLoad({ filter: /^/, namespace }, onLoad);
}

/** The files that are evaluated on demand and await at their top level, or import one that does. */
export function asyncModulesIn(files: Esbuild.OutputFile[]): string[] {
  const wrappers = files
    .find(({ path }) => path.endsWith(".js"))!
    .text.matchAll(/ = __esm\(\{\n +async (".*")\(\) \{$/gm);
  return [...wrappers].map(([, quoted]) => resolve(startFolder, new Function(`return ${quoted}`)()));
}

/** An `import()` of a computed name cannot stay in a script that Node did not load itself. */
async function redirectComputedImports(code: string): Promise<string> {
  if (!/\bimport\s*\(/.test(code)) return code;
  const { init, parse } = await import("es-module-lexer");
  await init;
  const starts = parse(code)[0].flatMap(({ d, ss }) => (d >= 0 ? ss : []));
  const ends = starts.map((start) => start + "import".length);
  return [0, ...ends].map((from, index) => code.slice(from, starts[index])).join("__load");
}

function withPlainPaths(text: string): string {
  const map = JSON.parse(text) as { sources: string[] };
  const base = pathToFileURL(join(startFolder, "/"));
  const pathOf = (source: string): string =>
    /^(?!file:)[\w(-]+:|^\(|(<|%3C)stdin/.test(source) ? source : fileURLToPath(new URL(source, base));
  return JSON.stringify({ ...map, sources: map.sources.map(pathOf) });
}

/** The script and its map. Each replacement is as long as what it replaces, so the map still holds. */
export async function finishScript(
  files: Esbuild.OutputFile[],
  target: Target,
): Promise<{ code: string; map: string }> {
  const [code, map] = [".js", ".js.map"].map((ending) => files.find(({ path }) => path.endsWith(ending))!.text);
  // The runtime has made the namespace already. esbuild's helpers would choose its default export by other rules.
  const copying = new RegExp(`__reExport(\\([\\w$]+, )__toESM(?=\\(require_${IMPORT_STUB}\\d*\\(\\))`, "g");
  const direct = code.replace(copying, "__reExpose$1       ");
  return { code: target === "chromium" ? direct : await redirectComputedImports(direct), map: withPlainPaths(map) };
}
