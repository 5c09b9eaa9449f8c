// The engine and input are most of our code. As one script, and not as modules, V8 can keep them compiled between runs.
import { relative, resolve } from "node:path";
import { build } from "esbuild";
import { bundle } from "./build-vendor.mjs";

const IN_SCRIPT = /^harness\/(engine|input)\//;
const LOADER = "./harness/hosts/node/engine-script.ts";

async function exportsOf(path) {
  const { metafile } = await build({ entryPoints: [path], format: "esm", write: false, metafile: true });
  return Object.values(metafile.outputs)[0].exports;
}

/** Gives a plugin that takes each such module from the script, and what then builds the script from those modules. */
export function engineScript() {
  const used = new Set();
  const plugin = {
    name: "engine-script",
    setup(outer) {
      outer.onLoad({ filter: /harness.(engine|input)/ }, async (file) => {
        const path = relative(".", file.path).replaceAll("\\", "/");
        if (!IN_SCRIPT.test(path)) return undefined;
        used.add(path);
        const names = await exportsOf(path);
        const contents = `import { engine } from "${LOADER}"; export const { ${names} } = engine["${path}"];`;
        return { contents, resolveDir: resolve(".") };
      });
    },
  };
  const buildScript = () => {
    const contents = [...used]
      .sort()
      .map((path) => `export * as "${path}" from "./${path}";`)
      .join("\n");
    return bundle("dist/vendor/engine.cjs", {
      stdin: { contents, resolveDir: resolve(".") },
      banner: { js: '"use strict";' },
      define: { "import.meta.url": "module.url" },
    });
  };
  return { plugin, buildScript };
}
