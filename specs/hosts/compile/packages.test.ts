// Packages are taken as a browser's bundler takes them.
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProject, rowsOf, spec } from "../../support/project.js";
import { packageOf, passesInEveryHost, qtest } from "./hosts.js";

const ESM = { type: "module", main: "index.js" };
const says = (word) => `export default "${word}";`;

const PACKAGES = {
  ...packageOf(
    "conditions",
    { type: "module", exports: { node: "./node.js", browser: "./browser.js", default: "./other.js" } },
    { "node.js": says("node"), "browser.js": says("browser"), "other.js": says("other") },
  ),
  ...packageOf(
    "fields",
    { main: "main.js", module: "module.js", browser: { "./disk.js": "./memory.js", fs: false } },
    {
      "main.js": `exports.build = "main";`,
      "module.js": `import fs from "fs"; export { default as store } from "./disk"; export const build = "module", hasFs = "readFile" in fs;`,
      "disk.js": says("disk"),
      "memory.js": says("memory"),
    },
  ),
  ...packageOf("flagged", {}, { "index.js": `exports.__esModule = true; exports.default = () => 1; exports.two = 2;` }),
  ...packageOf("instance", {}, { "index.js": `module.exports = new (class { inherited() { return 3; } })();` }),
  ...packageOf("counter", ESM, { "index.js": `export let count = 0; export const add = () => ++count;` }),
  ...packageOf("adder", {}, { "index.js": `module.exports = () => require("counter").add();` }),
  ...packageOf("styled", ESM, { "index.js": `import "./own.css";`, "own.css": ".box { width: 50px; height: 5px }" }),
  ...packageOf("reader", ESM, { "index.js": `export const seen = [...globalThis.order];` }),
  ...packageOf("waiting", ESM, { "index.js": `export const late = await Promise.resolve(globalThis.order.length);` }),
  ...packageOf("lazy", ESM, { "index.js": `globalThis.order.push("lazy");` }),
  ...packageOf("optional", {}, { "index.js": `try { require("absent"); } catch { exports.without = true; }` }),
  ...packageOf("strict", ESM, { "index.js": `export function self() { return this; } export class Named {}` }),
  "workspace/package.json": JSON.stringify({ name: "linked", ...ESM, main: "index.ts" }),
  "workspace/index.ts": `export { add as addThroughLink } from "counter"; export const typed: number = 4;`,
};

const SPEC = `import { mount, QCOMPARE, QTEST_MAIN } from "qtest-dom";
  import "./first.js";
  import { seen } from "reader";
  import { late } from "waiting";
  import "./second.js";
  import "./before.css";
  import "styled";
  import "./after.css";
  import condition from "conditions";
  import { build, hasFs, store } from "fields";
  import one, { two } from "flagged";
  import { inherited } from "instance";
  import * as counter from "counter";
  import add from "adder";
  import { without } from "optional";
  import { Named, self } from "strict";
  import { addThroughLink, typed } from "linked";
  QTEST_MAIN(class T {
    conditions() { QCOMPARE(condition, "browser"); }
    fields() { QCOMPARE([build, store, hasFs], ["module", "memory", false]); }
    commonJs() { QCOMPARE([one(), two, inherited(), without], [1, 2, 3, true]); }
    oneCopy() { QCOMPARE([counter.add(), add(), addThroughLink(), counter.count, typed], [1, 2, 3, 3, 4]); }
    namespace() { QCOMPARE([Object.keys(counter).sort(), counter["none"]], [["add", "count"], undefined]); }
    asWritten() { QCOMPARE([Named.name, (0, self)()], ["Named", undefined]); }
    styles() { const box = mount('<div class="box"></div>'); QCOMPARE([box.offsetWidth, box.offsetHeight], [50, 7]); }
    async order() {
      QCOMPARE([seen, late, order], [["first"], 1, ["first", "second"]]);
      await import("lazy");
      QCOMPARE(order, ["first", "second", "lazy"]);
    }
  });`;

const FILES = {
  ...PACKAGES,
  "first.js": `globalThis.order = ["first"];`,
  "second.js": `import { late } from "waiting"; order.push(late ? "second" : "too early");`,
  "before.css": ".box { width: 1px }",
  "after.css": ".box { height: 7px }",
  "tst_a.js": SPEC,
};

const prepare = ({ folder }) => symlinkSync(join(folder, "workspace"), join(folder, "node_modules/linked"));

describe("with no configuration", () => passesInEveryHost(FILES, 8, { prepare }));

test("through a Vite configuration", async () => {
  const config = "export default { legacy: { inconsistentCjsInterop: true } };";
  const project = createProject({ ...FILES, "vite.config.js": config });
  prepare(project);
  const { stdout, stderr } = await qtest(project);
  expect(stdout + stderr).toContain("Totals: 10 passed, 0 failed");
});

test("a project's CommonJS runs in its turn too, after the set-up files", async () => {
  const project = createProject({
    ...PACKAGES,
    "setup.cjs": `module.exports = globalThis.order = ["setup"];`,
    "first.cjs": `module.exports = order.push("first");`,
    "tst_a.js": spec("one() { qInfo(seen.join()); }", {
      before: `import "./first.cjs"; import { seen } from "reader";`,
    }),
  });
  expect(rowsOf((await qtest(project, "--setup", "setup.cjs")).stdout).one).toBe("QINFO setup,first\nPASS");
});

test("what only Node can load is left to Node, and a spec with no page gets Node's builds", async () => {
  const project = createProject({
    ...PACKAGES,
    ...packageOf(
      "tool",
      {},
      {
        "index.js": `const { join } = require("path"); module.exports = require(join(__dirname, "part.js"));`,
        "part.js": `module.exports = "part";`,
      },
    ),
    ...packageOf("sloppy", {}, { "index.js": `with ({ word: "old" }) module.exports = word;` }),
    ...packageOf(
      "server",
      { type: "module", exports: { browser: null, default: "./index.js" } },
      { "index.js": `export { EOL as default } from "node:os";` },
    ),
    "tst_a.js": spec("page() { qInfo(tool, sloppy, JSON.stringify(end)); }", {
      before: `import tool from "tool"; import sloppy from "sloppy"; import end from "server";`,
    }),
    "tst_b.js": spec("appless() { qInfo(condition); }", {
      before: `import condition from "conditions";`,
      main: "QTEST_APPLESS_MAIN",
    }),
  });
  expect(rowsOf((await qtest(project)).stdout)).toMatchObject({
    page: 'QINFO part old "\\n"\nPASS',
    appless: "QINFO node\nPASS",
  });
});

test("a package that cannot load is named, and stops only the specs that import it", async () => {
  const uses = (imports, body = "") => spec(`one() { ${body} }`, { before: imports });
  const project = createProject({
    ...PACKAGES,
    ...packageOf("throws", ESM, { "index.js": `\nthrow new Error("no licence");` }),
    ...packageOf("needs", ESM, { "index.js": `import { x } from "absent"; x();` }),
    ...packageOf("garbled", ESM, { "index.js": `export const = ;` }),
    "tst_1.js": uses(`import "throws";`),
    "tst_2.js": uses(`import "needs";`),
    "tst_3.js": uses(`import "garbled";`),
    "tst_4.js": uses(`import { cuont } from "counter";`, "QVERIFY(!cuont);"),
    "tst_5.js": uses(`import { add } from "counter";`, "QCOMPARE(add(), 1);"),
  });
  const { stdout, code } = await qtest(project);
  expect(stdout).toContain('The package "throws" could not be loaded: no licence');
  expect(stdout).toContain('The package "needs" imports "absent", which is not installed.');
  expect(stdout).toContain('The package "garbled" could not be loaded');
  expect(stdout).toContain('The package "counter" has no export "cuont".');
  expect(code).toBe(4);
});

test("pnpm's links give each package the version that it asked for", async () => {
  const inStore = (name, version, source) =>
    packageOf(`.pnpm/${name}@${version}/node_modules/${name}`, ESM, { "index.js": source });
  const project = createProject({
    ...inStore("leaf", 1, says("old")),
    ...inStore("leaf", 2, says("new")),
    ...inStore("branch", 1, `export { default } from "leaf";`),
    "tst_a.js": spec("one() { qInfo(leaf, branch); }", {
      before: `import leaf from "leaf"; import branch from "branch";`,
    }),
  });
  const modules = join(project.folder, "node_modules");
  mkdirSync(modules, { recursive: true });
  symlinkSync(".pnpm/leaf@2/node_modules/leaf", join(modules, "leaf"));
  symlinkSync(".pnpm/branch@1/node_modules/branch", join(modules, "branch"));
  symlinkSync("../../leaf@1/node_modules/leaf", join(modules, ".pnpm/branch@1/node_modules/leaf"));
  expect(rowsOf((await qtest(project)).stdout).one).toBe("QINFO new old\nPASS");
});

test("Testing Library's configure() reaches screen, for that file alone", async () => {
  const finds = (before) =>
    spec(`one() { mount('<p id="a">'); qInfo(screen.queryAllByTestId("a").length); }`, { before });
  const files = {
    "tst_a.js": finds(`import { configure } from "@testing-library/dom"; configure({ testIdAttribute: "id" });`),
    "tst_b.js": finds(""),
  };
  const { stdout } = await qtest(createProject(files, ["@testing-library/dom"]), "--jobs", "1");
  expect(rowsOf(stdout).one).toBe("QINFO 1\nPASS\nQINFO 0\nPASS");
});

test.each([
  ["with Vite", { "vite.config.js": `export default { define: { UNUSED: "Date.now()" } };` }],
  ["without", {}],
])("packages that were written for Node work as they do there, %s", async (_, config) => {
  const project = createProject({
    ...PACKAGES,
    ...config,
    ...packageOf(
      "dual",
      { main: "c.js", module: "m.js" },
      { "c.js": "module.exports = () => 1;", "m.js": "export default () => 1;" },
    ),
    ...packageOf("calls", {}, { "index.js": `exports.dual = require("dual")();` }),
    ...packageOf("modern", ESM, { "index.js": `import flagged from "flagged"; export const two = flagged.two;` }),
    ...packageOf(
      "computed",
      {},
      { "index.js": `const name = "./part"; exports.part = require(name);`, "part.js": "module.exports = 3;" },
    ),
    "tsconfig.json": `{ "compilerOptions": { "paths": { "constants": ["./constants.ts"] } } }`,
    "constants.ts": "export const own = 4;",
    "tst_a.ts": spec("one() { qInfo(dual, two, part, own); } misspelt() { QVERIFY(!jion); }", {
      before: `import { dual } from "calls"; import { two } from "modern"; import { part } from "computed";
        import { own } from "constants"; import { jion } from "node:path";`,
    }),
  });
  const rows = rowsOf((await qtest(project)).stdout);
  expect(rows.one).toBe("QINFO 1 2 3 4\nPASS");
  expect(rows.misspelt).toContain('The module "node:path" has no export "jion".');
});
