// The mocks of each spec: which modules they stand for, and the code that puts them in place.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { hoistMocks, mockFault, type HoistedSpec, type MockCall } from "./hoist-mocks.js";
import { HARNESS_ENTRY, isOfHost, isPackageCode, type ImportRequest } from "./imports.js";

/** What a spec with mocks imports first, and what it imports once its factories can run. */
const REGISTERING = "qtest:mocks";
const PREPARING = "qtest:async-mocks";
/** Followed by a count, and imported after each import that a factory uses. */
const IMPORTED = "qtest:imported:";
/** Before the id of a mocked module, to import the module itself. */
export const ORIGINAL = "qtest:original:";

export interface Mock extends MockCall {
  /** What its name resolves to, for `import` first. */
  ids: string[];
}

export const importsOf = (specifiers: string[]): string =>
  specifiers.map((each) => `import ${JSON.stringify(each)};`).join("");

export async function resolveMocks(
  calls: MockCall[],
  file: string,
  resolveImport: (request: ImportRequest) => Promise<string | undefined>,
): Promise<Mock[]> {
  const mocks: Mock[] = [];
  for (const call of calls) {
    const { specifier } = call;
    if (HARNESS_ENTRY.test(specifier)) throw mockFault("the harness itself cannot be mocked.", file, call);
    const kinds = ["import-statement", "require-call"] as const;
    const found = await Promise.all(kinds.map((kind) => resolveImport({ specifier, importer: file, kind })));
    const ids = [...new Set(found.filter((id) => id !== undefined))];
    if (ids.length === 0) {
      throw mockFault(`there is no module "${specifier}". Name it as this spec would import it.`, file, call);
    }
    const earlier = mocks.find((mock) => mock.ids[0] === ids[0]);
    if (earlier) throw mockFault(`"${specifier}" is mocked on line ${earlier.line} already. Keep one.`, file, call);
    mocks.push({ ...call, ids });
  }
  return mocks;
}

const isOfProject = ({ ids: [id] }: Mock): boolean => !isPackageCode(id) && !isOfHost(id);

export const mockedFilesOf = (mocks: Mock[]): string[] => mocks.flatMap(({ ids }) => ids).filter(isPackageCode);

function registeringCode(mocks: Mock[]): string {
  const register = (mock: Mock, index: number): string => {
    const needsLoader = mock.mayUseOriginal && isOfProject(mock);
    const loader = needsLoader
      ? `() => ${mock.isAsync ? "import" : "require"}(${JSON.stringify(ORIGINAL + mock.ids[0])})`
      : "undefined";
    const facts = JSON.stringify({ name: mock.specifier, isAsync: mock.isAsync, awaitedImport: mock.awaitedImport });
    const parts = `factory: __qtest.mockFactories[${index}], loadOriginal: ${loader}`;
    return `__qtest.mock(${JSON.stringify(mock.ids)}, { ...${facts}, ${parts} });`;
  };
  return mocks.map(register).join("\n");
}

const preparingCode = (mocks: Mock[]): string =>
  mocks
    .flatMap(({ isAsync, ids }) => (isAsync ? `await __qtest.prepareMock(${JSON.stringify(ids[0])});` : []))
    .join("");

/** The code of one of the modules that a spec with mocks imports between its own. Nothing for any other specifier. */
export function codeOfMockStep(specifier: string, mocks: Mock[]): string | undefined {
  if (specifier === REGISTERING) return registeringCode(mocks);
  if (specifier === PREPARING) return preparingCode(mocks);
  return specifier.startsWith(IMPORTED) ? `__qtest.finishedImports = ${specifier.slice(IMPORTED.length)};` : undefined;
}

/** The specs of a run that have mocks, each with its source as it is to be compiled. */
export class MockedSpecs {
  readonly #specs = new Map<string, ReturnType<HoistedSpec["print"]>>();

  /** Such a spec imports its set-up files itself, so that they see its mocks. */
  read(file: string, setup: string[]): MockCall[] {
    const hoisted = hoistMocks(readFileSync(file, "utf8"), file);
    const afterImport = (count: number): string => importsOf([IMPORTED + count]);
    if (hoisted)
      this.#specs.set(file, hoisted.print(importsOf([REGISTERING]), importsOf([PREPARING, ...setup]), afterImport));
    return hoisted?.mocks ?? [];
  }

  hoistedSource(id: string): ReturnType<HoistedSpec["print"]> | undefined {
    return this.#specs.get(resolve(id));
  }
}
