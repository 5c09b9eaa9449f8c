// Gives a spec under Vitest its packages and its mocks. The code that the plugin writes calls this.
import { checkMockExports, exposeNamespace, type ImportForm, type MockFactory } from "../../modules/runtime.js";
import { serveSite } from "../../node/platform.js";
import { SpecModules } from "../../node/spec-modules.js";
import { MODULES_KEY, PACKAGES_MODULE, type SpecPackages } from "../shared/protocol.js";

export function provideModules(file: string, hasPage: boolean): void {
  const modules = new SpecModules({ file, hasPage, env: {} });
  const { runtime } = modules;
  const asyncMocks: string[] = [];
  let packages: SpecPackages;
  const calls = {
    /** `load` imports through Vitest, which this module, once installed, cannot. */
    async fetchPackages(load: (name: string) => Promise<{ default: SpecPackages }>): Promise<void> {
      // The name is new each time, as Vitest would keep the answer for the next run of its watch mode.
      packages = (await load(`${PACKAGES_MODULE}${Date.now()}/${Buffer.from(file).toString("base64url")}`)).default;
      Object.assign(runtime.env, packages.env);
      await modules.importHarness(packages.script?.hostModules ?? []);
      modules.addPackages(packages);
      serveSite(packages.site);
    },
    async exportPackage(exports: object, imported: string, form: ImportForm, fileForNode: string): Promise<void> {
      const id = packages.files[imported] ?? imported;
      // An import of a computed name, which nothing could foresee.
      if (!(imported in packages.files)) modules.addPackages({ leftToNode: { [id]: fileForNode } });
      await runtime.prepare(id);
      exposeNamespace(exports, runtime.import(id, form));
    },
    mockPackage(ids: string[], name: string, factory: () => MockFactory, isAsync: boolean): void {
      runtime.mock(ids, { name, factory, isAsync });
      if (isAsync) asyncMocks.push(ids[0]);
    },
    async prepareMocks(): Promise<void> {
      for (const id of asyncMocks) await runtime.prepareMock(id);
    },
    async makeMock(
      name: string,
      getFactory: () => MockFactory,
      isAsync: boolean,
      original: () => Promise<unknown>,
    ): Promise<object> {
      const factory = getFactory();
      const exports = factory.length > 0 ? factory(await original()) : factory();
      return checkMockExports(name, isAsync ? await exports : exports);
    },
  };
  Object.defineProperty(globalThis, Symbol.for(MODULES_KEY), { value: calls, configurable: true });
}
