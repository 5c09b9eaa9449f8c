// Vitest compiles and runs a spec's own modules. Its packages and mocks follow the rules of the other hosts.
import { isBuiltin } from "node:module";
import { join } from "node:path";
import type { ViteDevServer } from "vite";
import { hoistMocks, type HoistedSpec } from "../../compile/hoist-mocks.js";
import { isBare, isPackageCode, TEST_RUNNER, type ImportRequest, type Target } from "../../compile/imports.js";
import { resolveImport } from "../../compile/resolve.js";
import { importsOf, mockedFilesOf, resolveMocks, type Mock } from "../../compile/mocks.js";
import { digestOf } from "../../compile/digest.js";
import { PackageScripts, type PackageImports } from "../../compile/packages.js";
import { Resolver } from "../../compile/resolver.js";
import { ScratchFolder } from "../../compile/scratch-folder.js";
import { Tsconfigs } from "../../compile/tsconfig.js";
import { findViteConfig } from "../../compile/vite-server.js";
import { ViteToolchain } from "../../compile/vite-toolchain.js";
import { packageNameOf } from "../../modules/runtime.js";
import { isAppless } from "../../node/appless.js";
import { readText } from "../../node/files.js";
import { OWN_FOLDER } from "../../node/own-folder.js";
import { peerVersion } from "../../node/peers.js";
import {
  HOST_NAME,
  MODULES_KEY,
  PACKAGES_ENVIRONMENT,
  PACKAGES_MODULE,
  type SpecPackages,
} from "../shared/protocol.js";

const PACKAGE_PREFIX = "\0virtual:qtest-package/";
/** Imported before a spec's other imports, to run the async factories of its mocked packages. */
const ASYNC_MOCKS = "virtual:qtest-async-mocks";
/** A set-up file that gets the packages of the spec. */
export const FETCHING_PACKAGES = "virtual:qtest-fetch-packages";

const IN_WORKER = `globalThis[Symbol.for(${JSON.stringify(MODULES_KEY)})]`;

const isPackageMock = (mock: Mock): boolean => isPackageCode(mock.ids[0]);
const targetOf = (spec: string): Target => (isAppless(readText(spec) ?? "") ? "node" : "emulator");

function mockingCode(mock: Mock): string {
  const { ids, specifier, getter, isAsync } = mock;
  const name = JSON.stringify(specifier);
  // Other packages must see the mock of a package, and Vitest does not load those.
  if (isPackageMock(mock))
    return `vi.hoisted(() => ${IN_WORKER}.mockPackage(${JSON.stringify(ids)}, ${name}, ${getter}, ${isAsync}));`;
  return `vi.mock(${name}, (original) => ${IN_WORKER}.makeMock(${name}, ${getter}, ${isAsync}, original));`;
}

export class VitestModules {
  /** The specs that Vitest is about to run. */
  readonly specs = new Set<string>();
  setupFiles: string[] = [];
  #server!: ViteDevServer;
  #compiling: { toolchain: ViteToolchain; resolver: Resolver; scripts: PackageScripts } | undefined;
  readonly #resolvers: Resolver[] = [];
  /** By the id of the module that stands for it: a package's file, and one import of it. */
  readonly #packages = new Map<string, [string, ImportRequest]>();
  readonly #mocks = new Map<string, Mock[]>();
  readonly #scratch = new ScratchFolder();

  serve(server: ViteDevServer): void {
    this.#server = server;
  }

  /** After a change, an import may mean something else. */
  forget(): void {
    this.#compiling = undefined;
  }

  async close(): Promise<void> {
    await Promise.all(this.#resolvers.splice(0).map((resolver) => resolver.close()));
    this.#scratch.delete();
  }

  /** For a package, the id of a module that gets its exports from the script of the packages. */
  async resolve(request: ImportRequest): Promise<string | undefined> {
    const { specifier, importer } = request;
    if ([ASYNC_MOCKS, FETCHING_PACKAGES].includes(specifier) || specifier.startsWith(PACKAGES_MODULE))
      return `\0${specifier}`;
    if (!isBare(specifier) || isBuiltin(specifier) || join(importer).startsWith(OWN_FOLDER)) return undefined;
    if (TEST_RUNNER.test(specifier) || /^qtest-dom(\/|$)/.test(specifier)) return undefined;
    const id = await this.#find(request, "emulator");
    if (id === undefined || !isPackageCode(id)) return id;
    const standIn = `${PACKAGE_PREFIX}${packageNameOf(id)}-${digestOf(id)}`;
    this.#packages.set(standIn, [id, request]);
    return standIn;
  }

  async load(id: string): Promise<string | undefined> {
    if (id === `\0${ASYNC_MOCKS}`) return `await ${IN_WORKER}.prepareMocks();`;
    if (id === `\0${FETCHING_PACKAGES}`)
      return `await ${IN_WORKER}.fetchPackages((name) => import(/* @vite-ignore */ name));`;
    if (id.startsWith(`\0${PACKAGES_MODULE}`)) {
      const spec = Buffer.from(id.slice(id.lastIndexOf("/") + 1), "base64url").toString();
      return `export default ${JSON.stringify(await this.#packagesOf(spec))};`;
    }
    const [file, request] = this.#packages.get(id) ?? [];
    if (!request) return undefined;
    const { toolchain, resolver } = this.#parts();
    const form = { ignoresEsModuleFlag: toolchain.ignoresEsModuleFlag(request.importer) };
    const args = [file, form, (await resolver.resolve(request, "node")) ?? file];
    return `await ${IN_WORKER}.exportPackage(__vite_ssr_exports__, ...${JSON.stringify(args)});`;
  }

  async hoistMocks(source: string, spec: string): Promise<ReturnType<HoistedSpec["print"]> | undefined> {
    const hoisted = hoistMocks(source, spec);
    const mocks = await resolveMocks(hoisted?.mocks ?? [], spec, (request) => this.#find(request, targetOf(spec)));
    this.#mocks.set(spec, mocks);
    const importOfVi = hoisted?.names.has("vi") ? "" : 'import { vi } from "vitest";';
    return hoisted?.print(importOfVi + mocks.map(mockingCode).join(""), importsOf([ASYNC_MOCKS]));
  }

  async #packagesOf(spec: string): Promise<SpecPackages> {
    const target = targetOf(spec);
    const { toolchain, resolver, scripts } = this.#parts();
    const { files, ...wanted } = await this.#importsOf(spec, target);
    const given = { env: toolchain.env, site: toolchain.site, files };
    if (wanted.packages.size === 0) return { ...given, leftToNode: {} };
    const others = (): Promise<PackageImports[]> =>
      Promise.all(
        [...this.specs].filter((each) => targetOf(each) === target).map((each) => this.#importsOf(each, target)),
      );
    const { script, leftToNode } = await scripts.provide(wanted, { toolchain, target, resolver }, others);
    return { ...given, script, leftToNode };
  }

  #parts() {
    if (!this.#compiling) {
      const resolver = new Resolver();
      this.#resolvers.push(resolver);
      const toolchain = new ViteToolchain(this.#server.environments[PACKAGES_ENVIRONMENT], {
        resolver,
        tsconfigs: new Tsconfigs(),
        watchedFiles: new Map(),
        viteVersion: peerVersion("vite"),
        isConfigured: findViteConfig() !== undefined,
        close: async () => {},
      });
      this.#compiling = { toolchain, resolver, scripts: new PackageScripts(this.#scratch) };
    }
    return this.#compiling;
  }

  async #find(request: ImportRequest, target: Target): Promise<string | undefined> {
    return (await resolveImport(request, { ...this.#parts(), target }))?.id;
  }

  /** Follows the imports of a spec to its packages. Vitest keeps what it compiles on the way, for the run. */
  async #importsOf(spec: string, target: Target): Promise<PackageImports & Pick<SpecPackages, "files">> {
    const environment = this.#server.environments[HOST_NAME];
    const packages = new Map<string, ImportRequest>();
    const files: Record<string, string> = {};
    const seen = new Set<string>();
    const visit = async (id: string): Promise<void> => {
      if (seen.has(id)) return;
      seen.add(id);
      const [file, request] = this.#packages.get(id) ?? [];
      if (file && request)
        return void packages.set((files[file] = (await this.#find(request, target)) ?? file), request);
      if (isPackageCode(id) || join(id).startsWith(OWN_FOLDER)) return;
      // Vitest reports the fault when the spec imports the module.
      await environment.transformRequest(id).catch(() => {});
      const imported = environment.moduleGraph.getModuleById(id)?.importedModules ?? [];
      await Promise.all([...imported].flatMap((each) => (each.id ? visit(each.id) : [])));
    };
    await Promise.all([spec, ...this.setupFiles].map(visit));
    const mocks = this.#mocks.get(spec) ?? [];
    for (const { ids, specifier } of mocks.filter(isPackageMock)) {
      packages.set(ids[0], { specifier, importer: spec, kind: "import-statement" });
    }
    return { packages, mockedFiles: mockedFilesOf(mocks), files };
  }
}
