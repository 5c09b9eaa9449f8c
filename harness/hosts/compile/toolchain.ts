// What resolves and compiles a project's modules one at a time: its Vite configuration, or esbuild alone.
import type * as Esbuild from "esbuild";
import type { Site } from "../modules/bundle.js";
import type { ImportRequest, Target } from "./imports.js";

export interface Resolution {
  /** A path, perhaps with a query; the name of a virtual module; or that of a module of the host's. */
  id: string;
  /** esbuild finds the same by itself, and knows the file's tsconfig only if it is left to. */
  isEsbuildsOwn?: boolean;
}

export interface LoadedModule {
  code: string | Uint8Array;
  loader: Esbuild.Loader;
  map?: { mappings: string; sources: (string | null)[] };
  /** The other files and folders that it was made from. */
  inputs?: string[];
}

export interface Toolchain {
  readonly name: "esbuild" | "vite";
  /** All its settings that shape the script of the packages. */
  readonly settings: unknown;
  /** The files that it is configured by, or would be if they were there. */
  readonly inputs: string[];
  readonly site: Site;
  readonly env: Record<string, unknown>;
  readonly define: Record<string, string>;
  /** Whether the project has a Vite configuration. */
  readonly isConfigured: boolean;
  resolve(request: ImportRequest, target: Target): Promise<Resolution | undefined>;
  /** Gives nothing for a file that esbuild can load by itself. */
  load(id: string, target: Target): Promise<LoadedModule | undefined>;
  /** Whether a file of a package goes through `load`, as the project's own files do. */
  compilesInPackage(id: string): boolean;
  /** Whether a module gets all of `module.exports` as the default export of CommonJS, whatever `__esModule` says. */
  ignoresEsModuleFlag(importer: string): boolean;
  close(): Promise<void>;
}

/** Thrown by esbuild's toolchain for a module that only Vite compiles as it is meant. */
export class NeedsVite extends Error {
  constructor(feature: string) {
    super(`${feature} needs Vite. Run: npm install --save-dev vite`);
  }
}
