// In a bundle, every module would take the bundle's path for its own. This gives each its true one.
import { readFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { pathToFileURL } from "node:url";
import type { Loader, Plugin } from "esbuild";

const META = "__qtestModule";

export const MODULE_PATH_NAMES: Record<string, string> = {
  "import.meta": META,
  __filename: `${META}.filename`,
  __dirname: `${META}.dirname`,
};

const loaderFor = (file: string): Loader =>
  file.endsWith("tsx") ? "tsx" : extname(file).endsWith("ts") ? "ts" : "jsx";

export const modulePaths: Plugin = {
  name: "module-paths",
  setup(build) {
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      if (!/\bimport\s*\.\s*meta\b|\b__(dirname|filename)\b/.test(source)) return undefined;
      const places = JSON.stringify({ url: pathToFileURL(path).href, filename: path, dirname: dirname(path) });
      const resolve = `(name) => new URL(/^[./]/.test(name) ? name : require.resolve(name), ${META}.url).href`;
      // On the first line, so that all others keep their numbers.
      const declaration = `var ${META} = { ...${places}${source.includes("meta.resolve") ? `, resolve: ${resolve}` : ""} };`;
      return { contents: declaration + source.replace(/^\uFEFF?(#!.*)?/, ""), loader: loaderFor(path) };
    });
  },
};
