// How Vite compiles a spec and what it imports: for a page, whatever the environment of the other tests.
import type { EnvironmentOptions, ResolvedConfig } from "vite";
import { HOST_NAME } from "../shared/protocol.js";

const NOT_FOR_SPECS = [
  // These empty every style sheet, and layout and input need them.
  "vitest:css-disable",
  "vitest:css-empty-post",
  // This would turn `new URL("data.csv", import.meta.url)` into an address on a server.
  "vite:asset-import-meta-url",
];

export const specEnvironment = {
  declared: (): Record<string, EnvironmentOptions> => ({ [HOST_NAME]: { consumer: "client" } }),

  resolved({ plugins, environments }: ResolvedConfig): void {
    const { conditions, mainFields } = environments.client.resolve;
    // Vitest gives even the client Node's conditions, under which Svelte and Solid cannot mount anything.
    Object.assign(environments[HOST_NAME].resolve, { conditions: ["browser", ...conditions], mainFields });
    for (const plugin of plugins.filter(({ name }) => NOT_FOR_SPECS.includes(name))) {
      const applies = plugin.applyToEnvironment?.bind(plugin);
      plugin.applyToEnvironment = (environment) => environment.name !== HOST_NAME && (applies?.(environment) ?? true);
    }
  },
};
