// Has Vite build each spec into one module. With no dev server, nothing can reload a page or change a module in mid-run.
import { isAbsolute, join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type * as Vite from "vite";
import type { Frame } from "../../../runner/platform.js";
import type { CompileFailure } from "../../compile/bundler.js";
import type { Job } from "../../job.js";
import { UsageError } from "../../usage-error.js";
import { importPeer } from "../shared/peers.js";
import { SPEC_URL } from "../shared/protocol.js";
import { configFor, loadProjectConfig } from "./config.js";
import { describeFailure } from "./failure.js";

const OLDEST_VITE = 6;
const { NODE_ENV } = process.env;

export interface Compiled {
  /** The file to import. */
  entry: string;
  files: Map<string, Buffer>;
  css: string;
  /** Vite's `public` folder. */
  publicFolder?: string;
  sourceOf(frame: Frame): Frame | undefined;
}

type Outcome = Compiled | Pick<CompileFailure, "failure">;

function frameMapper(chunks: Vite.Rolldown.OutputChunk[]): Compiled["sourceOf"] {
  const texts = new Map(chunks.map(({ fileName, map }) => [SPEC_URL + fileName, map?.toString()]));
  const maps = new Map<string, TraceMap>();
  return (frame) => {
    const text = texts.get(frame.file);
    if (!text) return undefined;
    if (!maps.has(frame.file)) maps.set(frame.file, new TraceMap(text));
    const place = { line: frame.line, column: frame.column - 1 };
    const { source, line, column } = originalPositionFor(maps.get(frame.file)!, place);
    if (!source || !isAbsolute(source) || source.includes("\0")) return undefined;
    return { ...frame, file: join(source.replace(/\?.*/, "")), line, column: column + 1 };
  };
}

export class Compiler {
  readonly #outcomes = new Map<string, Promise<Outcome>>();
  /** One build at a time: a plugin keeps the state of its build in itself. */
  #latest: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  private constructor(
    readonly vite: typeof Vite,
    readonly project: Vite.UserConfig | undefined,
  ) {}

  static async open(): Promise<Compiler> {
    // Left unset, Vite would build for production, and frameworks would drop their warnings. Under "test" some
    // libraries stop measuring, which they do not in the emulator.
    process.env.NODE_ENV ||= "development";
    // Plugins print what they like, and standard output is the log's alone.
    process.stdout.write = process.stderr.write.bind(process.stderr);
    const vite = await importPeer<typeof Vite>("vite");
    if (Number.parseInt(vite.version) < OLDEST_VITE) {
      throw new UsageError(
        `A run in Chromium needs Vite ${OLDEST_VITE} or later, not ${vite.version}. Run: npm install --save-dev vite@latest`,
      );
    }
    return new Compiler(vite, await loadProjectConfig(vite));
  }

  compile(job: Job): Promise<Outcome> {
    if (!this.#outcomes.has(job.file)) {
      const building = this.#latest.then(() => this.#build(job));
      const outcome = building.catch((error: unknown) => ({ failure: describeFailure(error) }));
      this.#outcomes.set(job.file, outcome);
      this.#latest = outcome;
    }
    return this.#outcomes.get(job.file)!;
  }

  forget(job: Job): void {
    this.#outcomes.delete(job.file);
  }

  close(): void {
    this.#isClosed = true;
    // The workers of a cross-check must not inherit ours.
    if (NODE_ENV === undefined) delete process.env.NODE_ENV;
  }

  async #build(job: Job): Promise<Compiled> {
    if (this.#isClosed) throw new Error("The run has ended.");
    let publicFolder: string | undefined;
    const config = configFor(job, this.vite, this.project, ({ publicDir }) => (publicFolder = publicDir));
    const { output } = (await this.vite.build(config)) as Vite.Rolldown.RolldownOutput;
    const chunks = output.filter((file) => file.type === "chunk");
    const files = new Map(
      output
        .filter(({ fileName }) => !fileName.endsWith(".map"))
        .map((file) => [file.fileName, Buffer.from(file.type === "chunk" ? file.code : file.source)]),
    );
    const css = [...files].flatMap(([name, content]) => (name.endsWith(".css") ? [String(content)] : [])).join("\n");
    return { entry: chunks[0].fileName, files, css, publicFolder, sourceOf: frameMapper(chunks) };
  }
}
