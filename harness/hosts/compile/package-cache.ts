// Keeps the script of the packages on disk between runs.
//
// A script is named after its content and never changed. An index names the current one, with the stamps of all that
// went into it. Both appear by a rename, so a run that is killed, or two at once, leave nothing half written.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { startFolder } from "../node/paths.js";
import { writeWhole } from "../node/write-whole.js";
import { digestOf } from "./digest.js";
import { foldersFrom, loadEsbuild, nodeEnv } from "./imports.js";
import { PackageBuild, type PackageFacts, type PackageOptions } from "./package-build.js";
import { resolveImport } from "./resolve.js";
import type { ScratchFolder } from "./scratch-folder.js";
import { changeTimeOf, stampOf } from "./stamps.js";

/** A script that no run has used for this long is deleted when another is written. */
const UNUSED_MS = 6 * 3600_000;
/** The clock of a file system lags a little behind ours. */
const CLOCK_SLACK_MS = 20;

export interface BuiltPackages extends PackageFacts {
  script: string;
}

interface Index extends BuiltPackages {
  /** A digest of all settings and versions that shape the script. */
  settings: string;
  /** Those of `inputs`, in their order. */
  stamps: string[];
  scriptBytes: number;
}

function cacheRoot(): string {
  const { QTEST_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  if (QTEST_CACHE_DIR) return resolve(startFolder, QTEST_CACHE_DIR);
  // Under Plug'n'Play there is no such folder, and one of ours would confuse Yarn.
  const installed = foldersFrom(startFolder)
    .map((folder) => join(folder, "node_modules"))
    .find((folder) => existsSync(folder) && !process.versions.pnp);
  return installed
    ? join(installed, ".cache", "qtest-dom")
    : join(XDG_CACHE_HOME || join(homedir(), ".cache"), "qtest-dom");
}

export class PackageCache {
  readonly #folder: string;
  readonly #settings: string;
  #current: Promise<BuiltPackages | undefined> | undefined;

  constructor(
    readonly options: PackageOptions,
    /** In case the cache cannot be written. */
    readonly scratch: ScratchFolder,
  ) {
    const { toolchain, target, mocked } = options;
    const purpose = [startFolder, toolchain.name, target, mocked, Boolean(process.env.VITEST)];
    this.#folder = join(cacheRoot(), digestOf(JSON.stringify(purpose)));
    const pnpMaps = process.versions.pnp ? foldersFrom(startFolder).map((each) => stampOf(join(each, ".pnp.cjs"))) : [];
    const versions = [stampOf(fileURLToPath(import.meta.url)), loadEsbuild().version, process.versions.node, pnpMaps];
    const withPatterns = (_: string, value: unknown): unknown => (value instanceof RegExp ? String(value) : value);
    this.#settings = digestOf(
      JSON.stringify([versions, nodeEnv(), toolchain.isConfigured, toolchain.define, toolchain.settings], withPatterns),
    );
  }

  /** A script that has all of `entries`. If one must be built, `others` tells what the rest of the run will want. */
  async provide(entries: string[], others: () => Promise<string[]>): Promise<BuiltPackages> {
    const before = this.#current ?? this.#readIndex();
    const providing = before.then(async (built) => {
      if (built && entries.every((entry) => built.entries.includes(entry))) return built;
      // What earlier runs wanted stays in, so that a run of one spec does not undo the work for the others.
      return this.#build([...new Set([...entries, ...(await others()), ...(built?.entries ?? [])])].sort());
    });
    this.#current = providing.catch(() => before);
    return providing;
  }

  async #readIndex(): Promise<BuiltPackages | undefined> {
    const { toolchain, target } = this.options;
    try {
      const index: Index = JSON.parse(readFileSync(join(this.#folder, "index.json"), "utf8"));
      if (index.settings !== this.#settings || statSync(index.script).size !== index.scriptBytes) return undefined;
      if (index.inputs.some((input, at) => stampOf(input) !== index.stamps[at])) return undefined;
      // What a plugin gives may depend on anything, so it is asked again.
      const compiled = Object.entries(index.compiled);
      const now = await Promise.all(compiled.map(([id]) => toolchain.load(id, target)));
      if (compiled.some(([, digest], at) => digestOf(now[at]?.code ?? "") !== digest)) return undefined;
      const answers = await Promise.all(index.resolved.map(([request]) => resolveImport(request, this.options)));
      if (index.resolved.some(([, id], at) => (answers[at]?.id ?? null) !== id)) return undefined;
      this.#markAsUsed(index.script);
      return index;
    } catch {
      // None yet, or a damaged one.
      return undefined;
    }
  }

  #markAsUsed(script: string): void {
    try {
      utimesSync(script, new Date(), new Date());
    } catch {
      // Nothing is deleted from a cache that cannot be written.
    }
  }

  async #build(entries: string[]): Promise<BuiltPackages> {
    const startedAt = Date.now() - CLOCK_SLACK_MS;
    const { code, map, facts } = await new PackageBuild(entries, this.options).run();
    const write = (folder: string): string => {
      const script = join(folder, `${digestOf(code)}.js`);
      mkdirSync(folder, { recursive: true });
      writeWhole(`${script}.map`, map);
      writeWhole(script, code);
      return script;
    };
    try {
      const stamps = facts.inputs.map(stampOf);
      const built = { ...facts, script: write(this.#folder) };
      const index: Index = { ...built, settings: this.#settings, stamps, scriptBytes: Buffer.byteLength(code) };
      // A file that changed during the build may be in the script as it was before.
      const isSettled = stamps.every((stamp) => changeTimeOf(stamp) < startedAt);
      if (isSettled) writeWhole(join(this.#folder, "index.json"), JSON.stringify(index));
      this.#deleteUnused();
      return built;
    } catch {
      return { ...facts, script: write(this.scratch.path) };
    }
  }

  #deleteUnused(): void {
    const changedAt = (name: string): number =>
      statSync(join(this.#folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    const isUnused = (name: string): boolean =>
      Math.max(changedAt(name), changedAt(name.replace(/\.js\..*/, ".js"))) < Date.now() - UNUSED_MS;
    for (const name of readdirSync(this.#folder).filter(isUnused)) rmSync(join(this.#folder, name), { force: true });
  }
}
