// What the compiler hands to the host that runs a spec. It is plain data, so that it can go to a worker.

/** The one script that holds the packages of all specs. Its source map is beside it. */
export interface PackageScript {
  file: string;
  /** The imported files that are ES modules. */
  esModules: string[];
  /** The modules of the harness and of Node's that it may ask for. */
  hostModules: string[];
}

/** The packages of one spec. */
export interface Packages {
  script?: PackageScript;
  /** What only Node can load: for each imported file, the one that Node takes. Its state outlives the spec. */
  leftToNode: Record<string, string>;
}

/** Where a page in Chromium finds a file of this machine, as under Vite. */
export const FILE_ADDRESS = "/@fs/";

/** The files that a page may request without an answer from its spec. */
export interface Site {
  /** Addresses of the project's sources start here. */
  root: string;
  publicFolder?: string;
  /** Vite's `base`, which may stand before any of its addresses. */
  base?: string;
}

export interface Bundle extends Packages {
  /** The spec with the project's modules, as one script. Its source map is beside it. */
  file: string;
  /** The files and folders whose change may change it. */
  inputs: string[];
  /** The modules of the harness and of Node's that it imports. */
  hostModules: string[];
  env: Record<string, unknown>;
  site: Site;
  isAppless: boolean;
}

/** The file of the build for "qtest-dom", "qtest-dom/core" and their like. */
export const harnessFileOf = (name: string): string => `${name.split("/")[1] ?? "index"}.js`;
