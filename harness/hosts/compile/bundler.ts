// Compiles a spec and the project's own modules into one file. Each spec so gets its own copy of their state.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type * as Esbuild from "esbuild";
import type { SourceLocation } from "../../../reporters/events.js";
import type { Job } from "../job.js";
import { isAppless } from "../node/appless.js";
import { relativePath } from "../node/paths.js";
import { assets, ASSET_LOADERS } from "./assets.js";
import type { DualImports } from "../node/browser-conditions.js";
import { externalPackages, type Externals } from "./externals.js";
import { MODULE_PATH_NAMES, modulePaths } from "./module-paths.js";

export interface Bundle {
  /** The compiled module. Its source map is beside it. */
  file: string;
  /** The source files that went into it. */
  inputs: string[];
  /** All the style sheets that they import. */
  css: string;
  /** The modules of Node's that they import. */
  builtins: string[];
  /** They load code that is not in the bundle, whose state would outlive the file. */
  loadsPackages: boolean;
  dualImports: DualImports;
  hasComputedImports: boolean;
  isAppless: boolean;
}

export interface CompileFailure {
  failure: { text: string; location?: SourceLocation };
  inputs: string[];
}

const ERRORS_SHOWN = 5;

function describeFailure(errors: Esbuild.Message[], job: Job): CompileFailure {
  const placeOf = ({ location }: Esbuild.Message): SourceLocation | undefined =>
    location
      ? { file: relativePath(resolve(location.file)), line: location.line, column: location.column + 1 }
      : undefined;
  const lines = errors.slice(0, ERRORS_SHOWN).map((error) => {
    const place = placeOf(error);
    const hint = /\.(vue|svelte)\b/.test(error.text)
      ? ". Run specs of single-file components through Vitest or --browser."
      : "";
    return `\n   ${place ? `${place.file}:${place.line}:${place.column}: ` : ""}${error.text}${hint}`;
  });
  const inputs = [job.file, ...errors.flatMap(({ location }) => (location ? [resolve(location.file)] : []))];
  return {
    failure: { text: `The file could not be compiled:${lines.join("")}`, location: placeOf(errors[0]) },
    inputs,
  };
}

export class Bundler {
  #esbuild: typeof Esbuild | undefined;
  #folder: string | undefined;
  #count = 0;

  async bundle(job: Job): Promise<Bundle | CompileFailure> {
    this.#esbuild ??= createRequire(import.meta.url)("esbuild") as typeof Esbuild;
    this.#folder ??= realpathSync(mkdtempSync(join(tmpdir(), "qtest-")));
    const file = join(this.#folder, `${++this.#count}.mjs`);
    const externals: Externals = { builtins: new Set(), hasPackages: false, dualImports: {} };
    let built;
    try {
      built = await this.#esbuild.build({
        stdin: {
          contents: [...job.setup, job.file].map((path) => `import ${JSON.stringify(path)};`).join(""),
          resolveDir: process.cwd(),
        },
        outfile: file,
        bundle: true,
        write: false,
        metafile: true,
        sourcemap: "external",
        sourcesContent: false,
        format: "esm",
        platform: "node",
        target: `node${process.versions.node}`,
        // As Node resolves, without the conditions that only bundlers know.
        conditions: [],
        jsx: "automatic",
        keepNames: true,
        // Coverage must count what nothing calls, and a project's `sideEffects: false` must not drop its specs.
        treeShaking: false,
        ignoreAnnotations: true,
        loader: { ".js": "jsx", ...ASSET_LOADERS },
        define: MODULE_PATH_NAMES,
        banner: {
          js: `const require = process.getBuiltinModule("module").createRequire(${JSON.stringify(job.file)});`,
        },
        plugins: [assets, externalPackages(externals), modulePaths],
        logLevel: "silent",
      });
    } catch (error) {
      const { errors } = error as Esbuild.BuildFailure;
      return errors?.length ? describeFailure(errors, job) : { failure: { text: String(error) }, inputs: [job.file] };
    }
    const outputOf = (path: string): string => built.outputFiles.find((output) => output.path === path)?.text ?? "";
    const code = outputOf(file);
    writeFileSync(file, code);
    writeFileSync(`${file}.map`, outputOf(`${file}.map`));
    const ownCode = code.slice(code.indexOf("\n"));
    const hasComputedImports = /\bimport\((?!\s*"[^"]*"\s*[,)])/.test(ownCode);
    return {
      file,
      inputs: Object.keys(built.metafile.inputs).map((input) => resolve(input)),
      css: outputOf(file.replace(/mjs$/, "css")),
      builtins: [...externals.builtins],
      loadsPackages:
        externals.hasPackages ||
        hasComputedImports ||
        /createRequire|getBuiltinModule|\b__require\((?!")/.test(ownCode),
      dualImports: externals.dualImports,
      hasComputedImports,
      isAppless: isAppless(ownCode),
    };
  }

  async close(): Promise<void> {
    await this.#esbuild?.stop();
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
  }
}
