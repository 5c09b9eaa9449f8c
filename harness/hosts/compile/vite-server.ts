// Starts the project's Vite as a compiler: it listens nowhere, watches nothing and reloads nothing.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type * as Vite from "vite";
import { startFolder } from "../node/paths.js";
import { importPeer, isPeerInstalled } from "../node/peers.js";
import { MODE } from "./env.js";
import { fileOf, nodeEnv } from "./imports.js";
import type { MockedSpecs } from "./mocks.js";
import type { Resolver } from "./resolver.js";
import type { Tsconfigs } from "./tsconfig.js";
import { ViteToolchain } from "./vite-toolchain.js";

const OLDEST_VITE = 6;

export const VITE_CONFIGS: string[] = ["js", "mjs", "ts", "cjs", "mts", "cts"].map((ending) =>
  join(startFolder, `vite.config.${ending}`),
);

export const findViteConfig = (): string | undefined => VITE_CONFIGS.find((file) => existsSync(file));

/** These turn imports into addresses on a server. We link the modules ourselves. */
const SERVER_PLUGINS = ["vite:import-analysis", "vite:asset-import-meta-url", "vite:worker-import-meta-url"];

/** Keeps plugins of these names out of one environment. Call it when the configuration is resolved. */
export function withholdPlugins({ plugins }: Vite.ResolvedConfig, environmentName: string, names: string[]): void {
  for (const plugin of plugins.filter(({ name }) => names.includes(name))) {
    const applies = plugin.applyToEnvironment?.bind(plugin);
    plugin.applyToEnvironment = (environment) =>
      environment.name !== environmentName && (applies?.(environment) ?? true);
  }
}

/** Makes an environment give each module with its imports as they were written. */
export function compileOnly(config: Vite.ResolvedConfig, environmentName: string): void {
  withholdPlugins(config, environmentName, SERVER_PLUGINS);
  const { optimizeDeps, dev } = config.environments[environmentName];
  Object.assign(optimizeDeps, { noDiscovery: true, include: [] });
  Object.assign(dev, { moduleRunnerTransform: false, preTransformRequests: false, warmup: [] });
}

/** Comes after all other plugins, and notes the files that these have read for each module. */
const lastPlugin = (watchedFiles: Map<string, string[]>): Vite.Plugin => ({
  name: "qtest:last",
  enforce: "post",
  configResolved: (config) => compileOnly(config, "client"),
  transform: {
    order: "post",
    handler(_, id) {
      // Vite has no public way to ask what `addWatchFile` was told.
      const added = (this as { _addedImports?: Set<string> | null })._addedImports;
      if (added) watchedFiles.set(id, [...added].map(fileOf));
    },
  },
});

async function flatten(options: Vite.PluginOption): Promise<Vite.Plugin[]> {
  const option = await options;
  if (Array.isArray(option)) return (await Promise.all(option.map(flatten))).flat();
  return option ? [option as Vite.Plugin] : [];
}

async function importVite(): Promise<typeof Vite> {
  if (!isPeerInstalled("vite")) throw new Error("Vite is not installed. Run: npm install --save-dev vite");
  const vite = await importPeer<typeof Vite>("vite");
  if (Number.parseInt(vite.version) >= OLDEST_VITE) return vite;
  throw new Error(`Vite ${vite.version} is older than ${OLDEST_VITE}. Run: npm install --save-dev vite@latest`);
}

const serverOptions = (): Vite.ServerOptions => ({
  middlewareMode: true,
  hmr: false,
  ws: false,
  watch: null,
  // Nothing is served, and a spec may import from anywhere.
  fs: { strict: false },
});

/** Throws if Vite or the configuration cannot be loaded. Without `configFile`, Vite's defaults hold. */
export async function openVite(
  configFile: string | undefined,
  parts: { resolver: Resolver; tsconfigs: Tsconfigs; mocks: MockedSpecs },
): Promise<ViteToolchain> {
  // Left unset, plugins could not tell that this is no production build.
  process.env.NODE_ENV ||= nodeEnv();
  // Plugins print what they like, and standard output is the log's alone.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  const vite = await importVite();
  const loaded = configFile
    ? await vite.loadConfigFromFile({ command: "serve", mode: MODE }, configFile, startFolder, "silent")
    : undefined;
  const plugins = await flatten(loaded?.config.plugins);
  // In this hook a plugin writes files or uploads a release, which a test run must not do.
  for (const plugin of plugins) plugin.closeBundle = undefined;
  const watchedFiles = new Map<string, string[]>();
  const firstPlugin: Vite.Plugin = {
    name: "qtest:first",
    enforce: "pre",
    config: { order: "post", handler: (config) => void (config.server = serverOptions()) },
    configResolved: (config) =>
      void config.configFileDependencies.push(...(loaded?.dependencies ?? []).map((file) => resolve(file))),
    transform: { order: "pre", handler: (_, id) => parts.mocks.hoistedSource(id) },
  };
  const server = await vite.createServer({
    ...loaded?.config,
    configFile: false,
    root: resolve(startFolder, loaded?.config.root ?? "."),
    mode: MODE,
    logLevel: "silent",
    appType: "custom",
    devtools: false,
    server: serverOptions(),
    plugins: [firstPlugin, ...plugins, lastPlugin(watchedFiles)],
  });
  const close = (): Promise<void> => server.close();
  return new ViteToolchain(server.environments.client, {
    ...parts,
    watchedFiles,
    viteVersion: vite.version,
    isConfigured: configFile !== undefined,
    close,
  });
}
