import { resolve } from "node:path";
import type { Plugin, ViteUserConfig } from "vitest/config";
import { readConfig } from "../../config/file.js";
import { OWN_FOLDER } from "../../node/own-folder.js";
import { inlinedAsset } from "../../compile/assets.js";
import { findSpecs } from "./find-specs.js";
import { escapeRegExp } from "../shared/escape.js";
import { HOST_NAME } from "../shared/protocol.js";
import { acceptLateRows } from "./late-rows.js";
import { VitestModules } from "./modules.js";
import { runOptionsOf } from "./run-options.js";
import { routeSpecs, SETUP_FILE } from "./spec-project.js";
import { specEnvironment } from "./vite-environment.js";

export interface QTestPluginOptions {
  /** Where the specs are, as globs, in place of the `include` of qtest.config.ts. Their names start with `tst_`. */
  include?: string[];
  /** Options of a QtTest binary that change how a row runs, such as `["-iterations", "1"]`. */
  args?: string[];
}

const asViteId = (path: string): string => escapeRegExp(resolve(path).replaceAll("\\", "/"));

/** Vitest's command sets the variable. Its Node API does not, and shows only by the plugins that it adds. */
const isServingVitest = ({ plugins = [] }: ViteUserConfig): boolean =>
  process.env.VITEST !== undefined ||
  (plugins as unknown[]).flat(Infinity).some((plugin) => /^vitest(:|$)/.test((plugin as Plugin | null)?.name ?? ""));

function requireList(name: string, value: unknown): void {
  if (value === undefined || (Array.isArray(value) && value.every((each) => typeof each === "string"))) return;
  throw new TypeError(`qtest(): "${name}" must be a list of strings, as in qtest({ ${name}: ["…"] }).`);
}

/** Lets Vitest run `tst_*` specs beside its other tests, whose configuration stays as it is. */
export function qtest({ include, args, ...unknown }: QTestPluginOptions = {}): Plugin {
  for (const name of Object.keys(unknown)) {
    throw new TypeError(`qtest() has no option "${name}". Its options are include and args.`);
  }
  requireList("include", include);
  requireList("args", args);
  const optionsFor = runOptionsOf(args ?? []);
  // Vitest would inline a linked package, and a library that it leaves to Node would load a second runner.
  // The set-up file alone is left out: through Vitest's own loader, its import of "vitest" finds the running copy.
  const ownModules = new RegExp(`^(?!${asViteId(SETUP_FILE)})${asViteId(OWN_FOLDER)}/`);
  const modules = new VitestModules();
  return {
    name: "qtest-dom",
    // A shared configuration also serves `vite dev` and `vite build`.
    apply: isServingVitest,
    config: () => ({
      environments: specEnvironment.declared(),
      test: { server: { deps: { external: [ownModules] } } },
    }),
    configResolved: specEnvironment.resolved,
    configureServer: (server) => modules.serve(server),
    watchChange: () => modules.forget(),
    resolveId: {
      order: "pre",
      handler(specifier, importer = "") {
        const isOfSpec = this.environment.name === HOST_NAME;
        return isOfSpec ? modules.resolve({ specifier, importer, kind: "import-statement" }) : undefined;
      },
    },
    load: (id) => modules.load(id),
    transform: {
      order: "pre",
      handler(code, id) {
        if (this.environment.name !== HOST_NAME) return undefined;
        return modules.specs.has(id) ? modules.hoistMocks(code, id) : inlinedAsset(code, id);
      },
    },
    async configureVitest({ project, vitest }) {
      // There a spec would get neither our emulator nor trusted input. `qtest --browser` is for that.
      if (project.config.browser.enabled || vitest.config.mode === "benchmark") return;
      // Vitest starts afresh when a file of its configuration changes.
      const onInputs = (files: string[]): void => void project.vite.config.configFileDependencies.push(...files);
      const own = await readConfig({ folder: resolve(project.config.root), onInputs });
      const isSpec = await findSpecs(project, own, include);
      routeSpecs(project, { isSpec, setup: own.setup, options: optionsFor(project, own), chosen: modules.specs });
      modules.setupFiles = [...own.setup, ...project.config.setupFiles];
      vitest.onClose(() => modules.close());
      acceptLateRows(vitest);
    },
  };
}
