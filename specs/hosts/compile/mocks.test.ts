import { describe, expect, test } from "vitest";
import { createProject, rowsOf, spec } from "../../support/project.js";
import { packageOf, passesInEveryHost, qtest } from "./hosts.js";

const ESM = { type: "module", main: "index.js" };

const MODULES = {
  ...packageOf("clock", ESM, { "index.js": `export const now = () => "real"; export default "clock";` }),
  ...packageOf("stamp", ESM, { "index.js": `import { now } from "clock"; export const stamp = () => "at " + now();` }),
  ...packageOf("noisy", {}, { "index.js": `globalThis.loaded = [...(globalThis.loaded ?? []), "noisy"];` }),
  "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@/*": ["./src/*"] } } }),
  "src/rates.ts": `export const tax = () => 0.19; export const currency = await Promise.resolve("EUR");`,
  "src/log.ts": `globalThis.loaded = [...(globalThis.loaded ?? []), "log"]; export default (text: string) => {};`,
  "src/api.ts": `export const load = () => "real";`,
  "src/fake-api.ts": `export const load = () => "fake";`,
  "src/theme.ts": `export const colour = "real";`,
  "src/lazy.ts": `export { colour } from "./theme";`,
  "src/cart.ts": `import { currency, tax } from "@/rates"; import log from "./log"; import "noisy";
    export { load } from "./api.js";
    log("loaded");
    export const total = (net: number) => net * (1 + tax()) + " " + currency;`,
};

const MOCKING = `import { QCOMPARE, QTest, QTEST_MAIN } from "qtest-dom";
  import { load, total } from "./src/cart";
  import name from "clock";
  import { stamp } from "stamp";
  import { colour as fakeColour } from "./fake-theme";

  let rate: number = 0.5;
  const lines: string[] = [], { first } = { first: "fake" };
  class Clock { now = () => first; }

  QTest.mockModule("./src/rates", (original) => ({ ...original, tax: () => rate }));
  QTest.mockModule("@/log", () => ({ default: (text: string) => lines.push(text) }));
  QTest.mockModule("./src/api.js", async () => await import("./src/fake-api"));
  QTest.mockModule("./src/theme.ts", () => ({ colour: fakeColour }));
  QTest.mockModule("clock", (original) => ({ default: original.default + "!", now: new Clock().now }));
  QTest.mockModule("noisy", () => ({}));

  QTEST_MAIN(class Mocking {
    withOriginal() { QCOMPARE(total(10), "15 EUR"); rate = 1; QCOMPARE(total(10), "20 EUR"); }
    duringImports() { QCOMPARE(lines, ["loaded"]); }
    originalsNeverRun() { QCOMPARE(globalThis.loaded, undefined); }
    asyncFactory() { QCOMPARE(load(), "fake"); }
    async importedLater() { QCOMPARE((await import("./src/lazy")).colour, "red"); }
    packages() { QCOMPARE([name, stamp()], ["clock!", "at fake"]); }
  });`;

const NOT_MOCKING = `import { QCOMPARE, QTEST_MAIN } from "qtest-dom";
  import { load, total } from "./src/cart";
  import { stamp } from "stamp";
  QTEST_MAIN(class Next { real() { QCOMPARE([total(100), load(), stamp()], ["119 EUR", "real", "at real"]); } });`;

const FILES = {
  ...MODULES,
  "fake-theme.ts": `export const colour = "red";`,
  "tst_a.ts": MOCKING,
  "tst_b.ts": NOT_MOCKING,
};

describe("a mock holds for its whole file, and for no other", () => passesInEveryHost(FILES, 7));

test("through a Vite configuration, and for the set-up files too", async () => {
  const project = createProject({
    ...FILES,
    "vite.config.js": "export default {};",
    "setup.ts": `import { tax } from "./src/rates"; console.error("tax", tax());`,
  });
  const { stdout, stderr } = await qtest(project, "--setup", "setup.ts", "--jobs", "1");
  expect(stdout).toContain("Grand total of 2 classes: 11 passed, 0 failed");
  expect(stderr).toBe("tax 0.5\ntax 0.19\n");
});

test("a wrong mock fails its file, with the cure", async () => {
  const wrong = (before, body = "") => spec(`one() { ${body} }`, { before: `\n${before}\n` });
  const project = createProject({
    ...MODULES,
    "tst_1.ts": wrong(`QTest.mockModule("./src/ratse", () => ({}));`),
    "tst_2.ts": wrong(`const name = "./src/rates"; QTest.mockModule(name, () => ({}));`),
    "tst_3.ts": wrong("", `QTest.mockModule("./src/rates", () => ({}));`),
    "tst_4.ts": wrong(`import "./src/rates"; QTest.mockModule("./src/rates", () => { tax: 1 });`),
    "tst_5.ts": wrong(`import { tax } from "./src/rates"; QTest.mockModule("@/rates", () => ({}));`, "QVERIFY(!tax);"),
    "tst_6.ts": wrong(`QTest.mockModule("./src/rates", () => ({})); QTest.mockModule("@/rates", () => ({}));`),
    "tst_7.ts": wrong(`const rate = 1;\nQTest.mockModule("./src/rates", () => ({ rate }));`, "QCOMPARE(rate, 2);"),
  });
  const { stdout, code } = await qtest(project);
  expect(stdout).toContain('tst_1.ts:2:1: QTest.mockModule(): there is no module "./src/ratse".');
  expect(stdout).toContain("write the module's name in the call, as plain text");
  expect(stdout).toContain("It must be a statement at the top level of the spec itself");
  expect(stdout).toContain("the factory must return the exports");
  expect(stdout).toContain('The mock of "@/rates" has no export "tax".');
  expect(stdout).toContain('"@/rates" is mocked on line 2 already.');
  expect(rowsOf(stdout).one).toMatch(/Actual +\(rate\): 1\n.*\n +Loc: \[tst_7\.ts\(4\)\]/);
  expect(code).toBe(7);
});

test("a factory may use what stands around it, and one that cannot have it yet says so", async () => {
  const mocking = (name, before, body = `qInfo(total(10));`) =>
    spec(`async ${name}() { ${body} }`, { before: `import { LIMIT, total } from "./total";\n${before}\n` });
  const project = createProject({
    ...packageOf("list", {}, { "get.js": `module.exports = () => "real";` }),
    ...packageOf("table", {}, { "index.js": `exports.cell = () => require("list/get.js").get();` }),
    "rates.ts": `import { LIMIT } from "./total"; export const tax = () => 0, limit = () => LIMIT;`,
    "total.ts": `import { tax } from "./rates"; export const LIMIT = 7, total = (net: number) => net + tax(net);`,
    "tst_1.ts": mocking(
      "shadowed",
      `const limit = LIMIT; QTest.mockModule("./rates", () => ({ tax: (limit) => limit }));`,
      "qInfo(total(10), limit);",
    ),
    "tst_2.ts": mocking(
      "declarations",
      `declare const Math: any; enum Rate { Low = 2 } abstract class Base { static more = 1; }
       QTest.mockModule("./rates", () => ({ tax: () => Math.max(Rate.Low) + Base.more }));`,
    ),
    "tst_3.ts": mocking("cycle", `QTest.mockModule("./rates", async (original) => ({ ...original, tax: () => 4 }));`),
    "tst_4.ts": mocking(
      "itself",
      `QTest.mockModule("./rates", async () => ({ ...(await import("./rates")), tax: () => 5 }));`,
    ),
    "tst_5.ts": mocking(
      "subpath",
      `import { cell } from "table"; QTest.mockModule("list/get", () => ({ get: () => "fake" }));`,
      "qInfo(cell());",
    ),
    "tst_6.ts": mocking(
      "computed",
      `QTest.mockModule("./rates", () => ({ tax: () => 6 }));`,
      `qInfo((await import(["./rates", "js"].join("."))).tax());`,
    ),
    "tst_7.ts": mocking("early", `const limit = LIMIT; QTest.mockModule("./rates", () => ({ tax: () => limit }));`),
  });
  const { stdout, code } = await qtest(project);
  const said = Object.entries(rowsOf(stdout)).flatMap(
    ([name, log]) =>
      /^QINFO (.*)/
        .exec(log)
        ?.slice(1)
        .map((text) => [name, text]) ?? [],
  );
  expect(Object.fromEntries(said), stdout).toEqual({
    shadowed: "20 7",
    declarations: "13",
    cycle: "14",
    itself: "15",
    subpath: "fake",
    computed: "6",
  });
  expect(stdout).toContain('the factory reads from "./total", which is still being imported');
  expect(code).toBe(1);
});

test("one spec's mock of a package changes nothing for another", async () => {
  const uses = (before) => spec("one() { qInfo(seen); }", { before: `import { seen } from "user"; ${before}` });
  const project = createProject({
    ...packageOf("waiting", ESM, { "index.js": `export const word = await Promise.resolve("real");` }),
    ...packageOf("user", ESM, { "index.js": `import { word } from "waiting"; export const seen = word;` }),
    "tst_a.ts": uses(`QTest.mockModule("waiting", () => ({ word: "fake" }));`),
    "tst_b.ts": uses(""),
  });
  expect(rowsOf((await qtest(project, "--jobs", "1")).stdout).one).toBe("QINFO fake\nPASS\nQINFO real\nPASS");
});
