// The kinds of imports and of modules, and which build of a package each target gets.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as Esbuild from "esbuild";

/** Where a spec runs: on the emulated page, in Node with no page, or in Chromium. */
export type Target = "emulator" | "node" | "chromium";

export interface ImportRequest {
  specifier: string;
  /** The id of the importing module: a path, perhaps with a query, or the name of a virtual module. */
  importer: string;
  kind: Esbuild.ImportKind;
}

/** Always the copy that is running, or the spec would talk to another runner. */
export const HARNESS_ENTRY = /^qtest-dom(?:\/(core|input|layout|reporters))?$/;

export const SCRIPT = /\.[cm]?[jt]sx?$/;
export const STYLE_SHEET = /\.(css|less|sass|scss|styl|stylus|pcss|postcss|sss)$/;

/** These work only as the copy that is running the tests. */
export const TEST_RUNNER = /^(vitest|@vitest\/[^/]+)(\/|$)/;

/**
 * With no build of its own, a project has no place to set up Vue's build for bundlers. It gets the one that compiles
 * templates, as Node's does, and the flags without which that warns.
 */
export const DEFAULT_ALIASES = new Map([["vue", "vue/dist/vue.esm-bundler.js"]]);
export const DEFAULT_DEFINES = {
  __VUE_OPTIONS_API__: "true",
  __VUE_PROD_DEVTOOLS__: "false",
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
};

export const loadEsbuild = (): typeof Esbuild => createRequire(import.meta.url)("esbuild");

/** Vitest sets "test", under which some libraries stop measuring. They must not, with layout or in Chromium. */
export function nodeEnv(): string {
  const { NODE_ENV, VITEST } = process.env;
  return !NODE_ENV || (NODE_ENV === "test" && VITEST) ? "development" : NODE_ENV;
}

/** How a package's `exports` and its fields are read. For a page these are Vite's defaults. */
export function resolutionFor(target: Target): Pick<Esbuild.BuildOptions, "platform" | "conditions" | "mainFields"> {
  if (target === "node") return { platform: "node", conditions: [], mainFields: ["main"] };
  return {
    platform: "browser",
    conditions: ["module", nodeEnv() === "production" ? "production" : "development"],
    mainFields: ["browser", "module", "jsnext:main", "jsnext", "main"],
  };
}

export const isBare = (specifier: string): boolean => /^(?![a-zA-Z]:[\\/])[^./\\\0]/.test(specifier);

export const isRequire = ({ kind }: ImportRequest): boolean => kind === "require-call" || kind === "require-resolve";

export const fileOf = (id: string): string => id.replace(/\?.*/s, "");

/** A linked workspace is not installed: its real path is outside `node_modules`, and it is compiled as the project. */
export const isInstalled = (id: string): boolean => /[\\/]node_modules[\\/]/.test(fileOf(id)) && !id.startsWith("\0");

/** Whether a module belongs in the script of the packages. Style sheets and pictures have no state to share. */
export const isPackageCode = (id: string): boolean =>
  isInstalled(id) && /^[^?]*\.([cm]?[jt]sx?|json|node|vue|svelte)$/.test(id);

export const isOfHost = (id: string): boolean => HARNESS_ENTRY.test(id) || id.startsWith("node:");

export const packageFolderOf = (file: string): string | undefined =>
  /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];

/** `folder` and each folder above it. */
export function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}

/** The places where the package of a bare name is looked for, nearest first. */
export function placesOfPackage(specifier: string, importer: string): string[] {
  const [name] = /^(@[^/]+\/)?[^/?]+/.exec(specifier) ?? [specifier];
  return foldersFrom(dirname(importer))
    .filter((folder) => !folder.endsWith("node_modules"))
    .map((folder) => join(folder, "node_modules", name));
}

export interface Manifest {
  type?: string;
  exports?: unknown;
  module?: string;
  browser?: unknown;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

/** The nearest package.json at or above a folder. One that cannot be read says nothing. */
export function manifestAbove(folder: string): Manifest {
  const file = foldersFrom(folder)
    .map((each) => join(each, "package.json"))
    .find((each) => existsSync(each));
  try {
    return file ? JSON.parse(readFileSync(file, "utf8")) : {};
  } catch {
    return {};
  }
}
