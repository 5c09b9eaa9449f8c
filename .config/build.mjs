// Bundles the package into dist/. One file a module would cost every run its start-up time.
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { buildBrowser } from "./build-browser.mjs";
import { buildCommonJs } from "./build-commonjs.mjs";
import { engineScript } from "./build-engine.mjs";
import { buildHappyDom } from "./build-vendor.mjs";
import { NAMES_TO_COME, writeWindowNames } from "./window-names.mjs";

const entryPoints = {
  index: "harness/index.ts",
  core: "harness/core/index.ts",
  input: "harness/input/index.ts",
  layout: "harness/layout.ts",
  reporters: "reporters/index.ts",
  config: "harness/hosts/config/index.ts",
  vitest: "harness/hosts/vitest/index.ts",
  "vitest-setup": "harness/hosts/vitest/worker/setup.ts",
  "vitest-environment": "harness/hosts/vitest/worker/environment.ts",
  worker: "harness/hosts/pool/worker/main.ts",
};

rmSync("dist", { recursive: true, force: true });

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
await buildHappyDom();

const shared = {
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  packages: "external",
  define: {
    PACKAGE_VERSION: JSON.stringify(manifest.version),
    HAPPY_DOM_VERSION: JSON.stringify(manifest.dependencies["happy-dom"]),
    WINDOW_NAMES: JSON.stringify(NAMES_TO_COME),
  },
  logLevel: "warning",
};

const engine = engineScript();

await Promise.all([
  // These share their chunks, and so their state: a spec and its host must see one runner.
  build({
    ...shared,
    entryPoints,
    plugins: [engine.plugin],
  }).then(engine.buildScript),
  // The command runs no spec itself, and starts faster without the others' chunks.
  build({
    ...shared,
    entryPoints: {
      qtest: "harness/hosts/cli/qtest.ts",
      "qtest-watched": "harness/hosts/cli/watch/run-main.ts",
      "compile-worker": "harness/hosts/compile/worker-command.ts",
    },
    chunkNames: "qtest-[name]-[hash]",
  }),
  buildBrowser(shared.define),
]);
await writeWindowNames();
buildCommonJs(manifest.exports);
chmodSync("dist/qtest.js", 0o755);
