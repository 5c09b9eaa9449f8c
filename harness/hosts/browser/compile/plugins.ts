// Our plugins for Vite.
import { createRequire, isBuiltin } from "node:module";
import { dirname } from "node:path";
import type * as Esbuild from "esbuild";
import type { Plugin } from "vite";
import type { Job } from "../../job.js";
import { resolveTsconfigPath } from "../../compile/tsconfig-paths.js";
import { HARNESS_URL } from "../shared/protocol.js";

export const ENTRY_ID = "\0qtest-spec";

const OWN_ENTRY = /^qtest-dom(?:\/(core|input|layout|reporters))?$/;

/** Makes the module that imports the set-up files and the spec, and leaves the harness out of the build. */
export const specEntry = ({ setup, file }: Job): Plugin => ({
  name: "qtest:entry",
  enforce: "pre",
  resolveId: {
    filter: { id: [/qtest-(spec|dom)/, /^node:/] },
    async handler(id, importer, options) {
      if (id === ENTRY_ID) return id;
      // Always the copy that is running, or the spec would talk to another runner.
      const own = OWN_ENTRY.exec(id);
      if (own) return { id: `${HARNESS_URL}${own[1] ?? "index"}.js`, external: true };
      // Rollup does not say.
      const isStatic = (options.kind ?? "import-statement") === "import-statement";
      if (!isBuiltin(id) || !isStatic || importer?.includes("/node_modules/")) return null;
      const polyfill = await this.resolve(id, importer);
      if (polyfill && !polyfill.external && !polyfill.id.includes("vite-browser-external")) return polyfill;
      return this.error({
        message: `"${id}" is a module of Node's, and a browser has none. Run this spec without --browser.`,
        id: importer,
      });
    },
  },
  load: {
    filter: { id: /qtest-spec$/ },
    handler: (id) =>
      id === ENTRY_ID ? [...setup, file].map((path) => `import ${JSON.stringify(path)};`).join("") : null,
  },
});

/** For a Vite that has no `resolve.tsconfigPaths`. */
export const tsconfigPaths: Plugin = {
  name: "qtest:tsconfig-paths",
  resolveId: { order: "post", handler: (id, importer) => resolveTsconfigPath(id, importer) },
};

const SCRIPT = /\.[cm]?[jt]sx?$/;
const NOT_SOURCE = /\/node_modules\/.*\.[cm]?js$|^\0/;

/** Without a Vite config, sources are compiled as for the emulator: with decorators, and JSX in any script. */
export const likeTheEmulator: Plugin = {
  name: "qtest:compile",
  enforce: "pre",
  // Node's build of Vue compiles templates. The one for bundlers must be told to, and warns unless its flags are set.
  config: () => ({
    resolve: { alias: [{ find: /^vue$/, replacement: "vue/dist/vue.esm-bundler.js" }] },
    define: { __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false },
  }),
  transform: {
    filter: { id: { include: SCRIPT, exclude: NOT_SOURCE } },
    async handler(_, id) {
      // Vite knows `filter` only since 6.3.
      if (!SCRIPT.test(id) || NOT_SOURCE.test(id)) return null;
      const esbuild = createRequire(import.meta.url)("esbuild") as typeof Esbuild;
      // Unlike `transform`, `build` finds the file's tsconfig.
      const { outputFiles } = await esbuild.build({
        entryPoints: [id],
        outdir: dirname(id),
        outExtension: { ".js": ".compiled" },
        write: false,
        sourcemap: "external",
        sourcesContent: false,
        target: `node${process.versions.node}`,
        jsx: "automatic",
        loader: { ".js": "jsx" },
        logLevel: "silent",
      });
      const [map, code] = [".map", ".compiled"].map((end) => outputFiles.find(({ path }) => path.endsWith(end))!.text);
      return { code, map, moduleType: "js" };
    },
  },
};
