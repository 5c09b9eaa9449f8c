// Installed packages stay out of the bundle. Node loads them as they were published.
import { existsSync, readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { ImportKind, OnResolveResult, Plugin } from "esbuild";
import type { DualImports } from "../node/browser-conditions.js";
import { leadsToBrowserBuild } from "./browser-builds.js";

export interface Externals {
  builtins: Set<string>;
  hasPackages: boolean;
  dualImports: DualImports;
}

const ownRequire = createRequire(import.meta.url);
const COMMON_JS = "commonjs-package";

function isInModulePackage(folder: string): boolean {
  const manifest = join(folder, "package.json");
  if (existsSync(manifest)) return JSON.parse(readFileSync(manifest, "utf8")).type === "module";
  return dirname(folder) !== folder && isInModulePackage(dirname(folder));
}

const isModule = (file: string): boolean =>
  file.endsWith(".mjs") || (file.endsWith(".js") && isInModulePackage(dirname(file)));

/** By its full path, since the bundle stands in another folder than the spec. */
function external(file: string, kind: ImportKind): OnResolveResult {
  if (kind === "require-call" || kind === "require-resolve") return { path: file, external: true };
  // Through `require`, every export of a CommonJS package can be imported by name, not only those that Node can guess.
  return isModule(file) ? { path: pathToFileURL(file).href, external: true } : { path: file, namespace: COMMON_JS };
}

export const externalPackages = (found: Externals): Plugin => ({
  name: "external-packages",
  setup(build) {
    build.onLoad({ filter: /^/, namespace: COMMON_JS }, ({ path }) => ({
      contents: `module.exports = require(${JSON.stringify(path)});`,
    }));
    build.onResolve({ filter: /^/, namespace: COMMON_JS }, ({ path }) => ({ path, external: true }));
    build.onResolve({ filter: /^[^./]/ }, async ({ path, pluginData, kind, importer, resolveDir }) => {
      if (pluginData === found) return undefined;
      if (isBuiltin(path)) {
        found.builtins.add(path);
        return { path, external: true };
      }
      // Always the copy that is running, or the spec would talk to another runner.
      if (/^qtest-dom(\/(core|input|layout|reporters))?$/.test(path)) return external(ownRequire.resolve(path), kind);
      const resolved = await build.resolve(path, { kind, importer, resolveDir, pluginData: found });
      if (resolved.suffix || !/[\\/]node_modules[\\/].*\.([cm]?js|node)$/.test(resolved.path)) return undefined;
      found.hasPackages = true;
      const result = external(resolved.path, kind);
      if (result.path!.startsWith("file:") && leadsToBrowserBuild(resolved.path)) {
        found.dualImports[result.path!] = { name: path, parentURL: pathToFileURL(`${resolveDir}/`).href };
      }
      return result;
    });
  },
});
