// The project's Vite config, turned from building an application to building one spec.
import { dirname, resolve } from "node:path";
import type * as Vite from "vite";
import type { Job } from "../../job.js";
import { startFolder } from "../../node/paths.js";
import { reasonOf } from "../../node/sink.js";
import { UsageError } from "../../usage-error.js";
import { SPEC_URL } from "../shared/protocol.js";
import { ENTRY_ID, likeTheEmulator, specEntry, tsconfigPaths } from "./plugins.js";

const MODE = "test";

async function flatten(options: Vite.PluginOption): Promise<Vite.Plugin[]> {
  const option = await options;
  if (Array.isArray(option)) return (await Promise.all(option.map(flatten))).flat();
  return option ? [option as Vite.Plugin] : [];
}

/** The config in the working directory, if there is one. */
export async function loadProjectConfig(vite: typeof Vite): Promise<Vite.UserConfig | undefined> {
  try {
    const loaded = await vite.loadConfigFromFile({ command: "build", mode: MODE }, undefined, startFolder, "silent");
    if (!loaded) return undefined;
    const plugins = await flatten(loaded.config.plugins);
    // In these hooks a plugin writes files or uploads a release, which a test run must not do.
    for (const plugin of plugins) Object.assign(plugin, { writeBundle: undefined, closeBundle: undefined });
    return { ...loaded.config, plugins };
  } catch (error) {
    throw new UsageError(`The project's Vite config could not be loaded: ${reasonOf(error)}`);
  }
}

function bundlerOptions(hasRolldown: boolean): Vite.BuildEnvironmentOptions {
  const output: Vite.Rolldown.OutputOptions = {
    entryFileNames: "spec.js",
    sourcemapExcludeSources: true,
    sourcemapPathTransform: (source, mapFile) => resolve(dirname(mapFile), source),
  };
  // A project's `sideEffects: false` must not drop its specs.
  const input = { input: ENTRY_ID, treeshake: false };
  return hasRolldown
    ? { rolldownOptions: { ...input, output: { ...output, codeSplitting: false, keepNames: true, minify: false } } }
    : { rollupOptions: { ...input, output: { ...output, inlineDynamicImports: true } } };
}

const buildOptions = (hasRolldown: boolean): Vite.BuildEnvironmentOptions => ({
  write: false,
  emptyOutDir: false,
  copyPublicDir: false,
  reportCompressedSize: false,
  target: "esnext",
  minify: false,
  cssMinify: false,
  cssCodeSplit: false,
  modulePreload: false,
  sourcemap: "hidden",
  // As in the emulator, an imported image is a `data:` URL.
  assetsInlineLimit: () => true,
  ...bundlerOptions(hasRolldown),
});

export function configFor(
  job: Job,
  vite: typeof Vite,
  project: Vite.UserConfig | undefined,
  onResolved: (config: Vite.ResolvedConfig) => unknown,
): Vite.InlineConfig {
  // Before version 8, Vite has Rollup and esbuild in the place of Rolldown and Oxc.
  const hasRolldown = "rolldownVersion" in vite;
  const asSpec: Vite.Plugin = {
    name: "qtest:build",
    enforce: "post",
    // After the other plugins, which may have set up the application's build.
    config: {
      order: "post",
      handler(config) {
        const build = buildOptions(hasRolldown);
        Object.assign(config, { base: new URL(SPEC_URL).pathname, build, builder: undefined });
        delete config.environments?.client?.build;
      },
    },
    configResolved: (config) => void onResolved(config),
  };
  return {
    ...project,
    configFile: false,
    root: resolve(startFolder, project?.root ?? "."),
    mode: MODE,
    logLevel: "silent",
    resolve: { tsconfigPaths: true, ...project?.resolve },
    ...(!project && (hasRolldown ? { oxc: false } : { esbuild: false })),
    plugins: [
      specEntry(job),
      ...(project ? (project.plugins ?? []) : [likeTheEmulator]),
      !hasRolldown && tsconfigPaths,
      asSpec,
    ],
  };
}
