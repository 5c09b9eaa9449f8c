import { expect, test } from "vitest";
import { createProject, rowsOf, spec } from "../../support/project.js";

const APPLESS = { main: "QTEST_APPLESS_MAIN" };
const said = (log) => [...log.matchAll(/^QINFO +: \S+ (.*)$/gm)].map((match) => match[1]);

const numbered = (count, body) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`specs/tst_${n}.ts`, spec(`async one() { ${body(n)} }`, APPLESS)]),
  );

test("specs are found by name, and logged in one order whatever the number of jobs", async () => {
  const project = createProject({
    ...numbered(4, (n) => `await QTest.qWait(${n === 0 ? 300 : 0}); qInfo(${n});`),
    "specs/helper.ts": "throw 1",
    "node_modules/other/tst_x.js": "throw 1",
    "dist/tst_0.js": "throw 1",
  });
  for (const jobs of ["1", "4"]) {
    const { stdout, code } = await project.qtest("--jobs", jobs);
    expect([said(stdout), code]).toEqual([["0", "1", "2", "3"], 0]);
  }
});

test("--bail stops at the same place whatever the number of jobs", async () => {
  const project = createProject(
    numbered(4, (n) => `await QTest.qWait(${n === 0 ? 300 : 0}); qInfo(${n}); QVERIFY(${n % 2 === 0});`),
  );
  for (const jobs of ["1", "4"]) {
    const { stdout, code } = await project.qtest("--bail", `--jobs=${jobs}`);
    expect([said(stdout), code]).toEqual([["0", "1"], 1]);
  }
});

test("--shuffle prints a seed that gives the same order again", async () => {
  const project = createProject({
    "tst_a.ts": spec(
      `n_data() { return Array.from({ length: 20 }, (_, tag) => ({ tag })); } n({ tag }) { qInfo(tag); }`,
      APPLESS,
    ),
  });
  const { stdout } = await project.qtest("--shuffle");
  const sorted = said(stdout).sort((a, b) => a - b);
  expect(sorted).toHaveLength(20);
  expect(said(stdout)).not.toEqual(sorted);
  const [, seed] = /^Config: .*?(?:seed |shuffle=)(\d+)/m.exec(stdout);
  expect(said((await project.qtest(`--shuffle=${seed}`)).stdout)).toEqual(said(stdout));
});

test("shards cover every file once, also with an empty one, and merge into the whole run", async () => {
  const project = createProject(numbered(2, (n) => `qInfo(${n}); QVERIFY(${n === 0});`));
  const codes = [];
  for (const index of [1, 2, 3])
    codes.push((await project.qtest("--shard", `${index}/3`, "-o", `${index}.json,json`)).code);
  expect(codes).toEqual([0, 1, 0]);
  const { stdout, code } = await project.qtest("merge", "3.json", "2.json", "1.json");
  expect([said(stdout), code]).toEqual([["0", "1"], 1]);
});

test("a selector picks its files, and fails if none has it", async () => {
  const project = createProject({
    "tst_a.ts": spec("alpha() { qInfo('a'); }", APPLESS),
    "tst_b.ts": spec("beta() { qInfo('b'); }", APPLESS),
  });
  const { stdout, stderr, code } = await project.qtest("beta", "alhpa");
  expect([said(stdout), code]).toEqual([["b"], 1]);
  expect(stdout).toContain("Function not found: alhpa");
  expect(stderr).toContain('Did you mean "alpha"?');
  expect((await project.qtest("--class", "Nobody")).code).toBe(1);
});

// Each leaves a trace, and says how the next file would see it.
const TRACES = {
  global: ["globalThis.left = 1", "globalThis.left"],
  replacedGlobal: ["globalThis.structuredClone = 1", "structuredClone === 1"],
  window: ["window.left = 1; localStorage.setItem('a', 1)", "window.left || localStorage.length"],
  page: [
    "document.head.innerHTML = '<style></style>'; customElements.define('a-b', class extends HTMLElement {})",
    "document.head.innerHTML || customElements.get('a-b')",
  ],
  module: ["state.left = 1", "state.left"],
  package: ["(await import('library')).default.left = 1", "(await import('library')).default.left"],
  builtIn: ["Array.prototype.left = 1", "[].left"],
  domPrototype: ["HTMLElement.prototype.left = 1", "document.body.left"],
  harness: ["QTest.left = 1", "QTest.left"],
  types: ["QTest.registerType(Date, { equals: () => true })", "void QCOMPARE_NE(new Date(1), new Date(2))"],
  environment: ["process.env.LEFT = 1", "process.env.LEFT"],
  nodeModule: ["(await import('node:os')).default.left = 1", "(await import('node:os')).default.left"],
  folder: ["process.chdir('/')", "process.cwd() === '/'"],
};

test("files do not see each other's traces, and a clean worker is used again", async () => {
  const before = `import { state } from "./state.js";`;
  const files = Object.entries(TRACES).flatMap(([name, [leave, see]], index) => [
    [
      `tst_${100 + index}a.ts`,
      spec(`async leaves() { ${leave}; } async ${name}Shows() { qInfo(process.pid); }`, { before }),
    ],
    [`tst_${100 + index}b.ts`, spec(`async ${name}() { qInfo(process.pid); QVERIFY(!(${see})); }`, { before })],
  ]);
  const project = createProject({
    ...Object.fromEntries(files),
    "state.ts": "export const state = {};",
    "node_modules/library/index.js": "module.exports = {};",
  });
  const { stdout, code } = await project.qtest("--jobs", "1");
  expect(stdout).not.toContain("FAIL!");
  expect(code).toBe(0);
  const rows = rowsOf(stdout);
  const reused = Object.keys(TRACES).filter((name) => rows[name] === rows[`${name}Shows`]);
  expect(reused).toEqual([
    "global",
    "replacedGlobal",
    "window",
    "page",
    "module",
    "package",
    "builtIn",
    "domPrototype",
    "harness",
    "types",
  ]);
});

test("--setup runs before each spec, with the same modules", async () => {
  const reads = spec("one() { qInfo(state.count, document.title); }", {
    before: `import { state } from "./state.js";`,
  });
  const project = createProject({
    "state.ts": "export const state = { count: 0 };",
    "setup.ts": `import { state } from "./state.js"; state.count++; document.title = "ready";`,
    "tst_a.ts": reads,
    "tst_b.ts": reads,
  });
  expect(said((await project.qtest("--setup", "setup.ts", "--jobs", "1")).stdout)).toEqual(["1 ready", "1 ready"]);
});

test("the accessors that the page adds on first use are still there for a worker's next file", async () => {
  const source = spec(`one() {
    const select = mount("<select><option></select>");
    select.style.color = "red";
    QCOMPARE([select.getAttribute("style"), select[0].localName], ["color: red;", "option"]);
  }`);
  const { code, stdout } = await createProject({ "tst_a.ts": source, "tst_b.ts": source }).qtest("--jobs", "1");
  expect(code, stdout).toBe(0);
});
