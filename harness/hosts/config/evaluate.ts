// Runs a configuration file, in TypeScript or JavaScript and in either module system, and writes nothing to disk.
import { isBuiltin } from "node:module";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type BuildFailure, type Plugin } from "esbuild";
import { readText } from "../node/files.js";
import { OWN_FOLDER } from "../node/own-folder.js";
import { relativePath } from "../node/paths.js";

const PLACE = "__qtestPlace";

/** The bundle has no place of its own to look for packages from, so it names them by their paths. */
const packagesByPath: Plugin = {
  name: "packages-by-path",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, async ({ path: name, kind, importer, resolveDir, pluginData }) => {
      if (pluginData || kind === "entry-point" || isBuiltin(name)) return undefined;
      if (name === "qtest-dom/config") return { path: resolve(OWN_FOLDER, "config.js") };
      const { path } = await bundler.resolve(name, { kind, importer, resolveDir, pluginData: true });
      if (!/[\\/]node_modules[\\/]/.test(path)) return undefined;
      return { path: kind === "require-call" ? path : pathToFileURL(path).href, external: true };
    });
  },
};

/** Gives each module its own `import.meta`, and tells of it before it is read. */
const ownPlaces = (onModule: (file: string) => void): Plugin => ({
  name: "own-places",
  setup(bundler) {
    bundler.onLoad({ filter: /./, namespace: "file" }, ({ path }) => {
      onModule(path);
      if (!/\.[cm]?[jt]s$/.test(path)) return undefined;
      const place = JSON.stringify({ url: pathToFileURL(path).href, filename: path, dirname: dirname(path) });
      const source = readText(path)?.replace(/^#!.*/, "");
      if (source === undefined) return undefined;
      return { contents: `const ${PLACE} = ${place};${source}`, loader: path.endsWith("ts") ? "ts" : "js" };
    });
  },
});

async function compile(file: string, onModule: (file: string) => void): Promise<string> {
  try {
    const { outputFiles } = await build({
      stdin: { contents: `export * as all from ${JSON.stringify(file)};`, resolveDir: dirname(file) },
      bundle: true,
      write: false,
      format: "esm",
      platform: "node",
      target: `node${process.versions.node}`,
      define: { "import.meta": PLACE, __filename: `${PLACE}.filename`, __dirname: `${PLACE}.dirname` },
      banner: { js: `const require = (await import("node:module")).createRequire(${JSON.stringify(file)});` },
      plugins: [packagesByPath, ownPlaces(onModule)],
      logLevel: "silent",
    });
    return outputFiles[0].text;
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    if (!first?.location) throw error;
    const where = `${relativePath(resolve(first.location.file))}(${first.location.line})`;
    throw new Error(`it does not compile. ${where}: ${first.text}`);
  }
}

/** Node keeps a module by its address, and a file that is read again must run again. */
let evaluations = 0;

/** Gives the file's default export. */
export async function evaluateConfig(file: string, onModule: (file: string) => void): Promise<unknown> {
  const code = `${await compile(file, onModule)}\n// ${++evaluations}`;
  let exported: { default?: unknown };
  try {
    exported = (await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`)).all;
  } catch (error) {
    throw new Error(`it threw ${String(error)}`);
  }
  // A file that exports nothing would pass for CommonJS, with an empty object.
  if ("default" in exported && /\bexports?\b/.test(readText(file) ?? "")) return exported.default;
  throw new Error("it has no default export. End it with: export default defineConfig({ … });");
}
