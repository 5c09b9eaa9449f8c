// What an import stands for, in every host.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname } from "node:path";
import { packageNameOf } from "../modules/runtime.js";
import {
  DEFAULT_ALIASES,
  HARNESS_ENTRY,
  isBare,
  isInstalled,
  isPackageCode,
  isRequire,
  manifestAbove,
  packageFolderOf,
  type ImportRequest,
  type Target,
} from "./imports.js";
import type { Resolver } from "./resolver.js";
import type { Resolution, Toolchain } from "./toolchain.js";

export interface ResolveOptions {
  toolchain: Toolchain;
  target: Target;
  resolver: Resolver;
}

/** A project's alias or `paths` may take a name of Node's, such as "constants". An installed stand-in does not. */
async function resolveBuiltin(request: ImportRequest, { toolchain, target }: ResolveOptions): Promise<Resolution> {
  const { specifier, importer } = request;
  const name = specifier.replace(/^node:/, "");
  const own = name === specifier && !isInstalled(importer) ? await toolchain.resolve(request, target) : undefined;
  return own && !own.id.startsWith("\0") && !isInstalled(own.id) ? own : { id: `node:${name}` };
}

/**
 * `require` and `import` share a package's `module` build, so that there is one copy. But where the `main` build is its
 * own default export, as a function often is, CommonJS expects that and not a namespace.
 */
async function buildForRequire(request: ImportRequest, id: string, resolver: Resolver): Promise<string> {
  const { exports, module } = manifestAbove(packageFolderOf(id) ?? dirname(id));
  if (exports || !module || !/\bexport\s+default\b|\bas\s+default\b/.test(readFileSync(id, "utf8"))) return id;
  const main = await resolver.resolve(request, "node");
  const isOfSamePackage = main !== undefined && packageNameOf(main) === packageNameOf(id);
  return isOfSamePackage && !readFileSync(main, "utf8").includes("__esModule") ? main : id;
}

/** What refuses a page, as `msw/node` does, is resolved for Node. */
export async function resolveImport(request: ImportRequest, options: ResolveOptions): Promise<Resolution | undefined> {
  const { toolchain, target, resolver } = options;
  const { specifier } = request;
  if (HARNESS_ENTRY.test(specifier)) return { id: specifier };
  if (isBuiltin(specifier) && target !== "chromium") return resolveBuiltin(request, options);
  const alias = toolchain.isConfigured || target === "node" ? undefined : DEFAULT_ALIASES.get(specifier);
  const aliased = alias && (await toolchain.resolve({ ...request, specifier: alias }, target));
  if (aliased) return { id: aliased.id };
  const found = await toolchain.resolve(request, target);
  if (!isBare(specifier)) return found;
  if (found && isRequire(request) && isPackageCode(found.id)) {
    const id = await buildForRequire(request, found.id, resolver);
    return id === found.id ? found : { id };
  }
  if (found || target !== "emulator") return found;
  const id = await resolver.resolve(request, "node");
  return id ? { id } : undefined;
}
