// The `paths` of a tsconfig, which `qtest` follows with no set-up, for the hosts that compile with Vite.
import { createRequire } from "node:module";
import { dirname, isAbsolute } from "node:path";
import type * as Esbuild from "esbuild";

/** The project's own file that a bare name stands for, as esbuild resolves it for the emulator. */
export async function resolveTsconfigPath(name: string, importer: string | undefined): Promise<string | undefined> {
  if (!importer || !isAbsolute(importer) || importer.includes("/node_modules/") || /^[./\0]|:/.test(name)) return;
  const esbuild = createRequire(import.meta.url)("esbuild") as typeof Esbuild;
  let found: string | undefined;
  const probe: Esbuild.Plugin = {
    name: "probe",
    setup: (build) =>
      build.onStart(async () => {
        const { path, suffix } = await build.resolve(name, { kind: "import-statement", resolveDir: dirname(importer) });
        if (path && !/[\\/]node_modules[\\/]/.test(path)) found = path.replaceAll("\\", "/") + suffix;
      }),
  };
  await esbuild.build({ stdin: { contents: "" }, write: false, plugins: [probe], logLevel: "silent" });
  return found;
}
