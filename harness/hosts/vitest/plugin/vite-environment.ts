// How Vite compiles a spec and what it imports: for a page, whatever the environment of the other tests.
import type { EnvironmentOptions, ResolvedConfig } from "vite";
import { resolutionFor } from "../../compile/imports.js";
import { compileOnly, withholdPlugins } from "../../compile/vite-server.js";
import { HOST_NAME, PACKAGES_ENVIRONMENT } from "../shared/protocol.js";

const NOT_FOR_SPECS = [
  // These empty every style sheet, and layout and input need them.
  "vitest:css-disable",
  "vitest:css-empty-post",
  // These would turn `new URL("data.csv", import.meta.url)` into an address on a server.
  "vite:asset-import-meta-url",
  "vite:worker-import-meta-url",
  "vitest:normalize-url",
];

const NAMES = [HOST_NAME, PACKAGES_ENVIRONMENT];

export const specEnvironment = {
  declared: (): Record<string, EnvironmentOptions> =>
    Object.fromEntries(NAMES.map((name) => [name, { consumer: "client" }])),

  resolved(config: ResolvedConfig): void {
    const { environments, plugins } = config;
    const { conditions, mainFields } = environments.client.resolve;
    const forPage = resolutionFor("emulator");
    for (const name of NAMES) {
      // Vitest gives even the client Node's conditions and fields, under which Svelte and Solid cannot mount anything.
      Object.assign(environments[name].resolve, {
        conditions: ["browser", ...forPage.conditions!, ...conditions.filter((each) => each !== "node")],
        mainFields: [...new Set([...mainFields, ...forPage.mainFields!])].filter((field) => field !== "main"),
      });
      withholdPlugins(config, name, NOT_FOR_SPECS);
    }
    compileOnly(config, PACKAGES_ENVIRONMENT);
    const ofVitest = plugins.map(({ name }) => name).filter((name) => name.startsWith("vitest:"));
    withholdPlugins(config, PACKAGES_ENVIRONMENT, ofVitest);
  },
};
