// Bundles happy-dom into one script, which V8 can keep compiled between runs.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { ownParts } from "./happy-dom/plugin.mjs";

const PAGE_STATE = "harness/engine/tree/page-state.ts";

/** The licences of the packages whose files went into a bundle. */
function licencesOf(metafile) {
  const folders = Object.keys(metafile.inputs).map((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0]);
  return [...new Set(folders.filter(Boolean))].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version}\n\n${file ? readFileSync(join(folder, file), "utf8") : license}\n`;
  });
}

export async function bundle(outfile, options) {
  const { metafile } = await build({
    outfile,
    bundle: true,
    metafile: true,
    format: "cjs",
    platform: "node",
    target: "node20.19",
    minifyWhitespace: true,
    lineLimit: 200,
    logLevel: "warning",
    ...options,
  });
  writeFileSync(outfile.replace(/cjs$/, "LICENSES.txt"), licencesOf(metafile).join("\n"));
  return Object.keys(metafile.inputs);
}

export async function buildHappyDom() {
  const outfile = "dist/vendor/happy-dom.cjs";
  const inputs = await bundle(outfile, {
    entryPoints: ["harness/engine/platform/open-window.ts"],
    plugins: [ownParts],
    keepNames: true,
    // Fields are then assigned, which V8 does much faster than defining them for classes with many subclasses.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  });
  if (inputs.includes(PAGE_STATE)) {
    throw new Error(
      `${outfile} would have its own copy of ${PAGE_STATE}, which no Page resets. Import less of the engine.`,
    );
  }
}
