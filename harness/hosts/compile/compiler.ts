// Compiles the specs of one run, for the emulator or for Chromium: chooses the toolchain, links, and adds the packages.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Bundle } from "../modules/bundle.js";
import { isAppless } from "../node/appless.js";
import { readText } from "../node/files.js";
import { relativePath, startFolder } from "../node/paths.js";
import { isPeerInstalled } from "../node/peers.js";
import { reasonOf, writeAdvice } from "../node/sink.js";
import { EsbuildToolchain } from "./esbuild-toolchain.js";
import { causesOf, describeFailure, textOf, type CompileFailure } from "./failure.js";
import { loadEsbuild, packageFolderOf, type Target } from "./imports.js";
import { Link, type Entry, type LinkOptions } from "./link.js";
import { MockedSpecs } from "./mocks.js";
import { PackageScripts, type ProvidedPackages } from "./packages.js";
import { Resolver } from "./resolver.js";
import { ScratchFolder } from "./scratch-folder.js";
import { NeedsVite, type Toolchain } from "./toolchain.js";
import { Tsconfigs } from "./tsconfig.js";
import { findViteConfig, openVite, VITE_CONFIGS } from "./vite-server.js";

/** A spec's own script, before its packages are known. */
export interface Linked {
  file: string;
  inputs: string[];
  isAppless: boolean;
  link: Link;
}

/** After an interruption, or with a plugin that hangs, the run does not wait for more than this. */
const CLOSING_MS = 2000;

const NO_PACKAGES: ProvidedPackages = { leftToNode: {}, asyncPackages: new Set(), projectFiles: [] };

export class Compiler {
  readonly #shared = { resolver: new Resolver(), tsconfigs: new Tsconfigs(), mocks: new MockedSpecs() };
  readonly #esbuild = new EsbuildToolchain(this.#shared.resolver, this.#shared.tsconfigs, () => this.#hasVite());
  readonly #configFile = findViteConfig();
  #vite: Promise<Toolchain | undefined> | undefined;
  /** Why the project's Vite could not be started. */
  viteFault: string | undefined;
  readonly #links = new Map<string, Promise<Linked | CompileFailure>>();
  readonly #scratch = new ScratchFolder();
  readonly #packages = new PackageScripts(this.#scratch);
  readonly #advised = new Set<string>();
  readonly #working = new Set<Promise<unknown>>();
  #planned: Entry[] = [];
  #count = 0;

  constructor(
    readonly host: "emulator" | "chromium",
    readonly measuresCoverage = false,
  ) {}

  /** Names all specs of the run, so that their packages can be bundled in one go. */
  plan(entries: Entry[]): void {
    this.#planned = entries;
  }

  /** The script of a source file with the project's modules that it imports. It compiles no package. */
  link(entry: Entry): Promise<Linked | CompileFailure> {
    if (!this.#links.has(entry.file)) this.#links.set(entry.file, this.#track(this.#linkWithBestToolchain(entry)));
    return this.#links.get(entry.file)!;
  }

  compile(entry: Entry): Promise<Bundle | CompileFailure> {
    return this.#track(this.#compile(entry));
  }

  /** The text of a script that needs nothing else, for a worker of the page. Throws if it cannot be compiled. */
  async compileAlone(file: string): Promise<string> {
    const linked = await this.#track(this.#linkWithBestToolchain({ file, setup: [] }, true));
    if ("failure" in linked) throw new Error(linked.failure.text);
    const runtime = JSON.stringify({ env: linked.link.options.toolchain.env });
    return `${readText(linked.file)}(${runtime}).catch((error) => setTimeout(() => { throw error; }));`;
  }

  async close(): Promise<void> {
    this.#planned = [];
    const finishing = async (): Promise<void> => {
      while (this.#working.size > 0) await Promise.allSettled(this.#working);
      await (await this.#vite)?.close();
      await this.#shared.resolver.close();
    };
    await Promise.race([finishing(), sleep(CLOSING_MS, undefined, { ref: false })]);
    if (this.#links.size > 0) await loadEsbuild().stop();
    this.#scratch.delete();
  }

  #track<Result>(work: Promise<Result>): Promise<Result> {
    this.#working.add(work);
    return work.finally(() => this.#working.delete(work));
  }

  #hasVite(): boolean {
    return this.viteFault === undefined && isPeerInstalled("vite");
  }

  #advise(text: string): void {
    if (!this.#advised.has(text)) writeAdvice(`qtest: ${text}\n`);
    this.#advised.add(text);
  }

  #openVite(): Promise<Toolchain | undefined> {
    return (this.#vite ??= openVite(this.#configFile, this.#shared).catch((error: unknown) => {
      const name = this.#configFile ? relativePath(this.#configFile) : "Vite";
      const cause = textOf(causesOf(error)[0]) || reasonOf(error);
      this.viteFault = `${name} could not be loaded: ${cause.replace(/\.$/, "")}.`;
      this.#advise(`${this.viteFault} Specs are compiled without it.`);
      return undefined;
    }));
  }

  async #linkWithBestToolchain(entry: Entry, includesPackages = false): Promise<Linked | CompileFailure> {
    const isForNode = this.host === "emulator" && isAppless(readText(entry.file) ?? "");
    const target: Target = isForNode ? "node" : this.host;
    const linkWith = (toolchain: Toolchain | undefined): ReturnType<Compiler["link"]> =>
      this.#link(
        entry,
        {
          ...this.#shared,
          toolchain: toolchain ?? this.#esbuild,
          target,
          includesPackages,
          measuresCoverage: this.measuresCoverage,
        },
        async (error) => {
          const needsVite = causesOf(error).some((cause) => cause instanceof NeedsVite) && !toolchain;
          return needsVite && !this.#configFile && this.#hasVite() ? linkWith(await this.#openVite()) : undefined;
        },
      );
    return linkWith(this.#configFile ? await this.#openVite() : undefined);
  }

  /** `recover` may try another way after an error. */
  async #link(
    entry: Entry,
    options: LinkOptions,
    recover?: (error: unknown) => Promise<Linked | CompileFailure | undefined>,
  ): Promise<Linked | CompileFailure> {
    const link = new Link(entry, options);
    try {
      const { code, map } = await link.run();
      const file = join(this.#scratch.path, `${++this.#count}.js`);
      writeFileSync(file, code);
      writeFileSync(`${file}.map`, map);
      if (link.lacksMetadata) {
        this.#advise(
          "emitDecoratorMetadata has no effect, as esbuild cannot do it. Vite 8 can: npm install --save-dev vite@latest",
        );
      }
      return { file, inputs: this.#inputsOf(link), isAppless: isAppless(code), link };
    } catch (error) {
      return (await recover?.(error)) ?? this.#failure(error, link);
    }
  }

  #inputsOf(link: Link): string[] {
    const manifests = [...link.packages.keys()].map((file) => join(packageFolderOf(file)!, "package.json"));
    const settings = ["tsconfig.json", "package.json"].map((name) => join(startFolder, name));
    return [...new Set([...link.inputs, ...manifests, ...settings, ...VITE_CONFIGS, ...this.#shared.tsconfigs.files])];
  }

  #failure(error: unknown, link: Link): CompileFailure {
    const failure = describeFailure(error, link.placeInSource);
    if (this.viteFault) failure.text += `\n   It was compiled without Vite, as ${this.viteFault}`;
    return { failure, inputs: this.#inputsOf(link) };
  }

  async #compile(entry: Entry): Promise<Bundle | CompileFailure> {
    let linked = await this.link(entry);
    if ("failure" in linked) return linked;
    const { link } = linked;
    let packages;
    try {
      packages = link.packages.size > 0 ? await this.#packagesOf(link) : NO_PACKAGES;
    } catch (error) {
      return this.#failure(error, link);
    }
    const { asyncPackages, script, leftToNode, projectFiles } = packages;
    for (const file of projectFiles.filter((each) => link.inputs.has(each))) {
      this.#advise(
        `An installed package imports ${relativePath(file)}, and has a copy of it that your own modules do not share.`,
      );
    }
    if (asyncPackages.size > 0) linked = await this.#link(entry, { ...link.options, asyncPackages });
    if ("failure" in linked) return linked;
    const { env, site } = link.options.toolchain;
    const { file, inputs } = linked;
    return {
      file,
      inputs,
      isAppless: linked.isAppless,
      hostModules: [...link.hostModules],
      env,
      site,
      script,
      leftToNode,
    };
  }

  #packagesOf(link: Link): Promise<ProvidedPackages> {
    const keyOf = ({ options }: Link): string => `${options.toolchain.name} ${options.target}`;
    const key = keyOf(link);
    return this.#packages.provide(link, link.options, async () => {
      const links: Link[] = [];
      // One at a time: hundreds of builds at once would hold all their modules in memory.
      for (let index = 0; index < this.#planned.length; index++) {
        const linked = await this.link(this.#planned[index]);
        if ("link" in linked && keyOf(linked.link) === key) links.push(linked.link);
      }
      return links;
    });
  }
}
