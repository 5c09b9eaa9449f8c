// What a module of the project needs so that its coverage comes out right.
import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { loaderFor } from "./esbuild-toolchain.js";
import { isInstalled, SCRIPT } from "./imports.js";
import type { LoadedModule } from "./toolchain.js";

/** Even with no tree shaking, esbuild drops a module that has no effect and whose exports nothing uses. */
export const KEEP_MODULE = "__qtest.keepModule";

/** `loaded` is nothing for a file that esbuild would read by itself. */
export function forCoverage(id: string, loaded: LoadedModule | undefined): LoadedModule | undefined {
  if (!isAbsolute(id) || isInstalled(id)) return loaded;
  const module = loaded ?? (SCRIPT.test(id) ? { code: readFileSync(id, "utf8"), loader: loaderFor(id) } : undefined);
  if (!module || !/^[jt]sx?$/.test(module.loader)) return module;
  // The lines of what is made from a file, such as a component's style sheet, would be taken for that file's.
  const map = module.map ?? (SCRIPT.test(id) ? undefined : { sources: ["qtest:unmapped"], mappings: "AAAA" });
  return { ...module, code: `${String(module.code)}\n;${KEEP_MODULE};`, map };
}
