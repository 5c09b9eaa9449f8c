// The plugin in projects that are set up in different ways.
import { expect, test } from "vitest";
import { spec } from "../../support/project.js";
import { configWith, installPackage, JSON_REPORT, namesWith, testsIn, vitest, vitestProject } from "./support.js";

const FILES = {
  "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@/*": ["./*"] } } }),
  "page.css": ".wide { width: 300px }",
  "page.module.css": ".narrow { width: 30px }",
  "rate.js": "export const rate = () => 1;",
  "dist/tst_copy.js": "throw new Error('A build holds a copy.');",
  "node_modules/a-library/package.json": '{ "type": "module", "exports": "./index.js" }',
  "node_modules/a-library/index.js": `import { QTest } from "qtest-dom"; export const fromLibrary = QTest.currentTestFunction;`,
};

const WITHOUT_PAGE = `
  import { mount, QCOMPARE } from "qtest-dom";
  import { expect, test } from "vitest";
  test("has no page", () => {
    QCOMPARE([typeof document, typeof window], ["undefined", "undefined"]);
    expect(() => mount("<p></p>")).toThrow('choose the environment "happy-dom"');
  });`;

const ROWS = [
  "Executed > cleanupTestCase",
  "Executed > initTestCase",
  "Executed > runs",
  "First > adds",
  "First > greets > ada",
  "First > greets > bob",
  "Second > order",
  "Second > page",
  "Second > styles",
];

test.each([
  { settings: "", isInstalled: true },
  { settings: `environment: "node", pool: "vmThreads", sequence: { concurrent: true }`, isInstalled: false },
  { settings: `environment: "happy-dom", isolate: false, maxWorkers: 1, pool: "forks"`, isInstalled: false },
  { settings: `environment: "jsdom", isolate: false, pool: "threads", include: ["*.check.ts"]`, isInstalled: true },
])("specs run beside ordinary tests: $settings, installed: $isInstalled", async ({ settings, isInstalled }) => {
  const hasPage = settings.includes("dom");
  const ordinary = settings.includes("include") ? "a.check.ts" : "a.test.ts";
  const sharesWorkers = settings.includes("isolate");
  const project = vitestProject(
    {
      ...FILES,
      "vitest.config.js": configWith(`reporters: ["default", ${JSON_REPORT}], ${settings}`),
      [ordinary === "a.test.ts" ? "b.check.ts" : "b.test.ts"]: "throw new Error('Not included.');",
      [ordinary]: WITHOUT_PAGE,
    },
    {
      "tst_a.ts": "lifecycle.ts",
      "tst_vi.ts": "with-vi.ts",
      ...(sharesWorkers && { "tst_again.ts": "lifecycle.ts" }),
      ...(hasPage && { [ordinary]: "ordinary.ts" }),
    },
  );
  if (isInstalled) installPackage(project);
  const { code, stdout, stderr } = await vitest(project, "run");
  expect(code, stdout + stderr).toBe(0);
  const passed = namesWith(testsIn(project), "passed");
  const inFile = (file: string) =>
    passed.filter((name) => name.startsWith(file)).map((name) => name.slice(file.length + 3));
  expect(inFile("tst_a.ts")).toEqual(ROWS);
  expect(inFile("tst_again.ts")).toEqual(sharesWorkers ? ROWS : []);
  expect(inFile("tst_vi.ts")).toHaveLength(5);
  expect(inFile(ordinary)).toHaveLength(hasPage ? 4 : 1);
});

test("without the plugin, a spec says how to add it", async () => {
  const project = vitestProject({
    "vitest.config.js": configWith(`include: ["tst_*"]`, ""),
    "tst_a.ts": spec("runs() {}"),
  });
  const { code, stdout, stderr } = await vitest(project, "run");
  expect(stderr).toContain("Vitest runs the class T only through the plugin");
  expect(stdout).not.toContain("Start testing");
  expect(code).toBe(1);
});

test("wrong options are named", async () => {
  const { qtest, QtTestReporter } = await import("qtest-dom/vitest");
  expect(() => qtest({ includes: [] })).toThrow('no option "includes"');
  expect(() => qtest({ include: "specs" })).toThrow('"include" must be a list');
  expect(() => qtest({ args: ["-xml"] })).toThrow('cannot take "-xml"');
  expect(() => qtest({ args: ["typing"] })).toThrow('cannot take "typing"');
  expect(() => new QtTestReporter({ file: "a" })).toThrow('not "file"');
  expect(() => new QtTestReporter("xml")).toThrow('not "xml"');
});

test("a page gets the browser build of a package, and of its dependencies, under both hosts", async () => {
  const manifest = (fields) => JSON.stringify({ type: "module", ...fields });
  const project = vitestProject({
    "node_modules/dual/package.json": manifest({
      exports: {
        ".": { browser: "./page.js", default: "./server.js" },
        "./node": { browser: null, default: "./node.js" },
      },
    }),
    "node_modules/dual/page.js": `export default "page";`,
    "node_modules/dual/server.js": `export default "server";`,
    "node_modules/dual/node.js": `export default "node";`,
    "node_modules/outer/package.json": manifest({ exports: "./index.js", dependencies: { dual: "*" } }),
    "node_modules/outer/index.js": `export { default } from "dual";`,
    "tst_a.ts": spec(`builds() { QCOMPARE([dual, outer, forNode], ["page", "page", "node"]); }`, {
      before: `import dual from "dual"; import outer from "outer"; import forNode from "dual/node";`,
    }),
  });
  for (const { stdout, stderr, code } of [await project.qtest(), await vitest(project, "run")]) {
    expect(code, stdout + stderr).toBe(0);
  }
});
