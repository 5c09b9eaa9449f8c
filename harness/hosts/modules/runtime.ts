// What a compiled spec calls for each import that is not in its own script. One runtime lasts one spec file.

/**
 * The parameters of every compiled script, which is the text of one function. The last two take the place of
 * `__reExport(…, __toESM` and `import` in it, and their lengths keep its source map true.
 */
export const SCRIPT_PARAMETERS = "__qtest, require, __reExpose, __load";

export type CompiledScript<Result> = (
  runtime: ModuleRuntime,
  require: unknown,
  expose: typeof exposeNamespace,
  importComputed: (name: string) => Promise<unknown>,
) => Result;

/** The harness uses these too. A spec that configures its copy must thereby configure ours. */
export const SHARED_PACKAGES = ["@testing-library/dom"];

/** How the importer takes a module. */
export interface ImportForm {
  /** It names the exports that it wants, so a missing one is a fault and not a feature test. */
  namesExports?: boolean;
  /** The default export of CommonJS is all of `module.exports`, whatever `__esModule` says. */
  ignoresEsModuleFlag?: boolean;
}

/** What a host provides. */
export interface ModuleHost {
  /** A module of the harness, or one of Node's. */
  require(name: string): unknown;
  /** An `import()` whose name is not known until it runs. */
  importComputed(name: string): Promise<unknown>;
  addStyleSheet(css: string): void;
}

/** What evaluating the script of the packages gives: a function for each file that a project imports. */
export type PackageLoaders = Record<string, () => unknown>;

type Exports = Record<PropertyKey, unknown>;
export type MockFactory = (original?: unknown) => unknown;

interface MockDeclaration {
  /** As the spec wrote it. */
  name: string;
  factory: () => MockFactory;
  isAsync: boolean;
  loadOriginal?: () => unknown;
  /** The factory cannot run until so many of the spec's imports have finished. */
  awaitedImport?: { count: number; specifier: string };
}

interface Mock extends MockDeclaration {
  exports?: Exports;
  isBeingMade?: boolean;
}

/** Tools read these from any object, to learn what it is. */
const PROBED_NAMES = new Set(["then", "toJSON", "__esModule", "$$typeof", "nodeType", "constructor"]);

const isObject = (value: unknown): value is Exports => Object(value) === value;

export const packageNameOf = (file: string): string | undefined =>
  /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(file)?.[1].replace("\\", "/");

/** A view of `exports` that follows their changes. With `complain`, reading a name that they lack is an error. */
function namespaceOf(exports: unknown, complain?: (name: string) => string): Exports {
  const source = isObject(exports) ? exports : {};
  const readOther = (_: object, name: PropertyKey): unknown => {
    if (name in source || !complain || typeof name !== "string" || PROBED_NAMES.has(name)) return source[name];
    throw new SyntaxError(complain(name));
  };
  const namespace: Exports = Object.create(new Proxy(Object.create(null), { get: readOther }));
  for (const name of Object.keys(source)) {
    if (name === "__esModule") continue;
    Object.defineProperty(namespace, name, { get: () => source[name], enumerable: true, configurable: true });
  }
  return namespace;
}

const namespaceOfMock = (mocked: string, exports: Exports): Exports =>
  namespaceOf(
    exports,
    (name) => `The mock of "${mocked}" has no export "${name}". Add it to what its factory returns.`,
  );

/** For a module that imports a mock while its factory is running. It gets the mock's exports once there are any. */
function namespaceOfUnfinished(mock: Mock): Exports {
  const read = (_: object, name: PropertyKey): unknown => {
    if (mock.exports) return namespaceOfMock(mock.name, mock.exports)[name];
    if (typeof name !== "string" || PROBED_NAMES.has(name)) return undefined;
    throw new ReferenceError(
      `QTest.mockModule("${mock.name}"): "${name}" was read before the factory had returned. A factory gets the original as its parameter.`,
    );
  };
  return Object.create(new Proxy(Object.create(null), { get: read }));
}

/** Makes the exports of a module that a bundler or Vitest has made those of a namespace. */
export function exposeNamespace(exports: object, namespace: unknown): void {
  Object.setPrototypeOf(exports, Object.getPrototypeOf(namespace));
  Object.defineProperties(exports, Object.getOwnPropertyDescriptors(namespace));
}

function withDefault(exports: unknown, complain?: (name: string) => string): Exports {
  return Object.defineProperty(namespaceOf(exports, complain), "default", { value: exports, enumerable: true });
}

export class ModuleRuntime {
  /** `import.meta.env`. */
  readonly env: Record<string, unknown>;
  /** The spec's script puts the functions here that give the factories of its mocks. */
  mockFactories: (() => MockFactory)[] = [];
  /** It counts its imports here, where a factory uses them. */
  finishedImports = 0;
  readonly #host: ModuleHost;
  readonly #loaders: PackageLoaders = {};
  readonly #esModules = new Set<string>();
  readonly #instances = new Map<string, unknown>();
  readonly #mocks = new Map<string, Mock>();

  constructor(host: ModuleHost, env: Record<string, unknown>) {
    this.#host = host;
    this.env = { ...env };
  }

  run<Result>(script: CompiledScript<Result>, require?: unknown): Result {
    return script(this, require, exposeNamespace, (name) => this.#host.importComputed(name));
  }

  /** `esModules` are the files among `loaders` that are no CommonJS. */
  addPackages(loaders: PackageLoaders, esModules: string[]): void {
    Object.assign(this.#loaders, loaders);
    for (const id of esModules) this.#esModules.add(id);
  }

  addStyleSheet(css: string): void {
    this.#host.addStyleSheet(css);
  }

  /** This file's copy of a package, if it has loaded one from that folder. */
  loadedFrom(folder: string): unknown {
    for (const [id, instance] of this.#instances) if (id.startsWith(folder) && !id.endsWith(".json")) return instance;
    return undefined;
  }

  /** What `require` gives. A package that imports another passes the `load` of that. */
  require(id: string, load?: () => unknown): unknown {
    const mock = this.#mocks.get(id);
    if (!mock || mock.isBeingMade) return this.#original(id, load);
    const exports = this.#exportsOf(id, mock, load);
    return "default" in exports ? Object.defineProperty(namespaceOf(exports), "__esModule", { value: true }) : exports;
  }

  /** What `import` gives. */
  import(id: string, form: ImportForm = {}, load?: () => unknown): unknown {
    const mock = this.#mocks.get(id);
    // The original of a package may import itself by its name.
    if (!mock || (mock.isBeingMade && load)) return this.#namespace(id, form, this.#original(id, load));
    if (!mock.exports && (mock.isBeingMade || mock.isAsync)) return namespaceOfUnfinished(mock);
    return namespaceOfMock(mock.name, this.#exportsOf(id, mock, load));
  }

  /** The mock of a file whose path is known but for its ending, or of a package by its name. */
  importMocked(pathOrName: string): unknown {
    const stemOf = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, "");
    const found = [...this.#mocks].find(([id, { name }]) => name === pathOrName || stemOf(id) === stemOf(pathOrName));
    return found && this.import(found[0]);
  }

  /** Evaluates a package that has a top-level `await`, so that `import` can give it at once. */
  async prepare(id: string): Promise<void> {
    if (!this.#mocks.has(id)) await this.#awaitOriginal(id);
  }

  /** `ids` are the files that the name resolves to: a package may have one for `import` and one for `require`. */
  mock(ids: string[], mock: MockDeclaration): void {
    for (const id of ids) this.#mocks.set(id, mock);
  }

  /** Runs the factory of a mock that is `async`, so that `import` can give its exports at once. */
  async prepareMock(id: string): Promise<void> {
    const mock = this.#mocks.get(id)!;
    mock.isBeingMade = true;
    if (mock.factory().length > 0) await this.#awaitOriginal(id);
    mock.exports = checkMockExports(mock.name, await this.#callFactory(id, mock));
    mock.isBeingMade = false;
  }

  #callFactory(id: string, mock: Mock, load?: () => unknown): unknown {
    const { awaitedImport, name } = mock;
    if (awaitedImport && this.finishedImports < awaitedImport.count) {
      throw new ReferenceError(
        `QTest.mockModule("${name}"): the factory reads from "${awaitedImport.specifier}", which is still being imported, and needs this mock for that. Read it inside a function of the mock.`,
      );
    }
    const factory = mock.factory();
    return factory.length > 0 ? factory(this.#namespace(id, {}, this.#original(id, load))) : factory();
  }

  #exportsOf(id: string, mock: Mock, load?: () => unknown): Exports {
    if (mock.exports) return mock.exports;
    mock.isBeingMade = true;
    try {
      return (mock.exports = checkMockExports(mock.name, this.#callFactory(id, mock, load)));
    } finally {
      mock.isBeingMade = false;
    }
  }

  #original(id: string, given?: () => unknown): unknown {
    if (this.#instances.has(id)) return this.#instances.get(id);
    const load = this.#loaders[id] ?? given ?? this.#mocks.get(id)?.loadOriginal;
    if (!load) return this.#host.require(id);
    try {
      const instance = load();
      this.#instances.set(id, instance);
      return instance;
    } catch (error) {
      throw namingPackage(id, error);
    }
  }

  async #awaitOriginal(id: string): Promise<void> {
    const instance = this.#original(id);
    if (!(instance instanceof Promise)) return;
    this.#instances.set(id, await instance.catch((error) => Promise.reject(namingPackage(id, error))));
  }

  #namespace(id: string, form: ImportForm, module: unknown): unknown {
    if (!isObject(module)) return withDefault(module);
    const owner = id.startsWith("node:") ? `The module "${id}"` : `The package "${packageNameOf(id) ?? id}"`;
    const complain = form.namesExports ? (name: string): string => `${owner} has no export "${name}".` : undefined;
    if (id.startsWith("node:")) return withDefault(module, complain);
    if (this.#esModules.has(id) || module[Symbol.toStringTag] === "Module") return namespaceOf(module, complain);
    const wasEsModule = module.__esModule && (this.#mocks.get(id)?.loadOriginal || "default" in module);
    return wasEsModule && !form.ignoresEsModuleFlag ? namespaceOf(module) : withDefault(module);
  }
}

/** The error keeps its class, its code and its stack. */
function namingPackage(id: string, error: unknown): unknown {
  const name = packageNameOf(id);
  if (!name || !(error instanceof Error) || error.message.startsWith('The package "')) return error;
  const message = `The package "${name}" could not be loaded: ${error.message}`;
  return Object.defineProperty(error, "message", { value: message, configurable: true, writable: true });
}

export function checkMockExports(name: string, exports: unknown): Exports {
  const call = `QTest.mockModule("${name}")`;
  if (exports instanceof Promise) {
    throw new TypeError(`${call}: a factory that gives a promise must be written in the call, as async () => ({ … }).`);
  }
  if (typeof exports === "object" && exports !== null) return exports as Exports;
  throw new TypeError(`${call}: the factory must return the exports, as in () => ({ default: value, name: value }).`);
}

/** Applies an imported style sheet, after those that were imported before it. */
export function appendStyleSheet(css: string): void {
  document.head.append(Object.assign(document.createElement("style"), { textContent: css }));
}
