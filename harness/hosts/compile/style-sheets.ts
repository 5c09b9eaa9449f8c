// A style sheet as a module that applies it, so that sheets apply in the order of their imports.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type * as Esbuild from "esbuild";
import { MEDIA_TYPES } from "../../session/media-types.js";
import { relativePath, startFolder } from "../node/paths.js";
import { digestOf } from "./digest.js";
import { loadEsbuild, resolutionFor, type Target } from "./imports.js";
import type { LoadedModule } from "./toolchain.js";

export const MEDIA_LOADERS: Record<string, Esbuild.Loader> = Object.fromEntries(
  Object.keys(MEDIA_TYPES).map((ending) => [ending, "dataurl"]),
);

const applying = (css: string): string => `__qtest.addStyleSheet(${JSON.stringify(css)});\n`;

/** esbuild names a module's classes after its file. Two files of one name must not share them. */
function uniqueNameOf(file: string): string {
  const hash = digestOf(relativePath(file)).slice(0, 5);
  return join(dirname(file), basename(file).replace(/\.module\.css$/, `_${hash}.module.css`));
}

const sheetPlugin = (file: string, target: Target): Esbuild.Plugin => ({
  name: "style-sheet",
  setup(build) {
    build.onResolve({ filter: /^/ }, ({ kind, path, resolveDir }) => {
      if (kind === "import-statement") return { path: uniqueNameOf(file) };
      // Only Chromium loads the pictures and fonts of a style sheet, and a missing one is no fault.
      const isLeft = kind === "url-token" && (target !== "chromium" || !existsSync(join(resolveDir, path)));
      return isLeft ? { path, external: true } : undefined;
    });
    build.onLoad({ filter: /\.module\.css$/ }, ({ path }) =>
      path === uniqueNameOf(file) ? { contents: readFileSync(file), loader: "local-css" } : undefined,
    );
  },
});

export async function loadStyleSheet(file: string, target: Target): Promise<LoadedModule> {
  const isModule = file.endsWith(".module.css");
  const text = readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  if (!isModule && !text.includes("@import") && !(target === "chromium" && text.includes("url("))) {
    return { code: `${applying(text)}export default {};`, loader: "js" };
  }
  const { outputFiles, metafile } = await loadEsbuild().build({
    ...resolutionFor(target),
    stdin: { contents: `export * from "sheet"; export { default } from "sheet";` },
    outfile: "sheet.js",
    absWorkingDir: startFolder,
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
    conditions: ["style"],
    loader: MEDIA_LOADERS,
    plugins: [sheetPlugin(file, target)],
    logLevel: "silent",
  });
  const outputOf = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "";
  const inputs = Object.keys(metafile.inputs).map((input) => resolve(startFolder, input));
  return { code: applying(outputOf(".css")) + outputOf(".js"), loader: "js", inputs: inputs.filter(existsSync) };
}
