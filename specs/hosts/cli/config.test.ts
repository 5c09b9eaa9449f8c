import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkedConfig } from "../../../harness/hosts/config/keys.js";
import { createProject, QTEST, rowsOf, spec, startNode } from "../../support/project.js";
import { JSON_REPORT, configWith, namesWith, testsIn, vitest, vitestProject } from "../vitest/support.js";
import { APPLESS, configOf, said, saying } from "./support.js";

const says = (word) => saying(`"${word}"`);

test.each([
  [{ timeOut: 1 }, 'there is no key "timeOut". Did you mean "timeout"?'],
  [{ setupFiles: [] }, 'there is no key "setupFiles". Did you mean "setup"?'],
  [{ emulate: {} }, /no key "emulate"\. The keys are include, exclude, /],
  [{ coverage: { thresholds: { line: 1 } } }, 'no key "coverage.thresholds.line". Did you mean "lines"?'],
  [{ freshStorage: "yes" }, "freshStorage must be true or false, not 'yes'."],
  [{ jobs: 0 }, "jobs must be a whole number from 1 up, not 0."],
  [{ timeout: "500" }, "timeout must be a whole number from 0 up, not '500'. Did you mean 500?"],
  [{ coverage: { thresholds: { lines: "80%" } } }, "from 0 to 100, not '80%'. Did you mean 80?"],
  [{ coverage: { thresholds: { lines: NaN } } }, "not NaN"],
  [{ coverage: true }, "coverage must be an object with any of include, exclude, thresholds, not true."],
  [{ include: [/tst/] }, "include must be a glob or a list of globs, not [ /tst/ ]."],
  [{ logs: ["a.xml,junit"] }, 'logs has the unknown format "junit". Did you mean "junitxml"?'],
  [{ logs: ["tap"] }, 'Did you mean "-,tap"?'],
  [[], "its default export must be an object"],
])("%o is refused", (config, message) => {
  expect(() => checkedConfig(config)).toThrow(message);
});

describe("the keys that shape a row", () => {
  const files = {
    "qtest.config.ts": configOf(`setup: "./setup.ts", timeout: 700, tryTimeout: 20, retries: 1, jobs: 1`),
    "setup.ts": `import { QTest } from "qtest-dom"; Object.assign(globalThis, { seen: QTest });`,
    "tst_a.ts": spec(
      `tries = 0;
      setUp() { QVERIFY(globalThis.seen === QTest); }
      flaky() { QVERIFY(this.tries++ > 0); }
      async waits() { await QTRY_VERIFY(() => { throw new Error("never"); }); }
      hangs() { return new Promise(() => {}); }`,
      APPLESS,
    ),
  };

  test.each([
    ["qtest", (project) => project.qtest()],
    ["tsx", (project) => project.tsx("tst_a.ts")],
    ["tsx in a CommonJS project", (project) => (project.write("package.json", "{}"), project.tsx("tst_a.ts"))],
  ])("hold under %s", async (_, run) => {
    expect(rowsOf((await run(createProject(files))).stdout)).toMatchObject({
      setUp: "PASS",
      flaky: expect.stringMatching(/^PASS/),
      waits: expect.stringContaining("still threw after 20 ms"),
      hangs: expect.stringContaining("700 ms"),
    });
  });

  test("hold under Vitest, whose ordinary tests stay as they are", async () => {
    const project = vitestProject({
      ...files,
      "vitest.config.js": configWith(`reporters: [${JSON_REPORT}]`),
      "qtest.config.ts": files["qtest.config.ts"].replace(
        "jobs: 1",
        `include: ["**/tst_*", "*.check.ts"], exclude: "old"`,
      ),
      "b.check.ts": says("b"),
      "tst_rows.csv": "tag\n",
      "old/tst_c.ts": says("c"),
      "old/plain.test.ts": `import { test, expect } from "vitest"; test("plain", () => expect(globalThis.seen).toBe(undefined));`,
    });
    await vitest(project, "run", "--maxWorkers=1");
    const tests = testsIn(project);
    expect(namesWith(tests, "passed")).toEqual([
      "b.check.ts > T > one",
      "old/plain.test.ts > plain",
      "tst_a.ts > T > flaky",
      "tst_a.ts > T > setUp",
    ]);
    expect(tests["tst_a.ts > T > waits"].failureMessages[0]).toContain("after 20 ms");
    expect(tests["tst_a.ts > T > hangs"].failureMessages[0]).toContain("700 ms");
    expect(JSON.parse(project.read("report.json")).testResults).toHaveLength(3);
  });

  test("give way to flags", async () => {
    const project = createProject({ ...files, "other.ts": "" });
    const flags = "--setup other.ts --retries 0 --try-timeout 30 --timeout 600".split(" ");
    expect(rowsOf((await project.qtest(...flags)).stdout)).toMatchObject({
      setUp: expect.stringMatching(/^FAIL/),
      flaky: expect.stringMatching(/^FAIL/),
      waits: expect.stringContaining("after 30 ms"),
      hangs: expect.stringContaining("600 ms"),
    });
  });
});

test("include and exclude choose the specs, and a path beats them", async () => {
  const project = createProject({
    "qtest.config.ts": configOf(`include: ["src/**/*.check.ts", "more"], exclude: ["**/old"], jobs: 1`),
    "src/a.check.ts": says("a"),
    "src/old/b.check.ts": says("b"),
    "more/tst_c.ts": says("c"),
    "more/helper.ts": "",
    "e2e/tst_d.ts": says("d"),
  });
  expect(said((await project.qtest()).stdout)).toEqual(["c", "a"]);
  expect(said((await project.qtest("src/old/b.check.ts", "e2e", "more")).stdout)).toEqual(["d", "c", "b"]);
  expect(said((await startNode([QTEST], join(project.folder, "src")).ended).stdout)).toEqual(["a"]);
});

test("jobs is the number of workers", async () => {
  const tellsProcess = spec("one() { qInfo(process.pid); }", APPLESS);
  const project = createProject({ "tst_a.ts": tellsProcess, "tst_b.ts": tellsProcess });
  for (const jobs of [1, 2]) {
    project.write("qtest.config.ts", configOf(`jobs: ${jobs}`));
    expect(new Set(said((await project.qtest()).stdout)).size).toBe(jobs);
  }
});

test("logs are written beside the file, unless the command names its own", async () => {
  const project = createProject({
    "qtest.config.ts": configOf(`logs: ["-,tap", "reports/junit.xml,junitxml"]`),
    "src/tst_a.ts": says("a"),
  });
  expect((await project.qtest("-xml")).stdout).toMatch(/^<\?xml/);
  expect(() => project.read("reports/junit.xml")).toThrow();
  expect((await startNode([QTEST], join(project.folder, "src")).ended).stdout).toMatch(/^TAP version/);
  expect(project.read("reports/junit.xml")).toContain('<testcase name="one"');
});

test.each([
  ["qtest.config.mts", `import { name } from "./name.js"; export default { include: await (name as string) };`],
  [
    "qtest.config.js",
    `import { distance } from "fastest-levenshtein"; export default { include: distance("", "a") + ".ts" };`,
  ],
  ["qtest.config.mjs", `export default { include: new URL("1.ts", import.meta.url).pathname };`],
  [
    "qtest.config.cjs",
    `module.exports = require("qtest-dom/config").defineConfig({ include: require("node:path").join(__dirname, "1.ts") });`,
  ],
])("%s is read", async (name, source) => {
  const files = { [name]: source, "name.ts": `export const name = "1.ts";`, "1.ts": says("one") };
  const { stdout, stderr } = await createProject(files, ["fastest-levenshtein"]).qtest("-functions");
  expect([stdout, stderr]).toEqual(["one()\n", ""]);
});

test.each([
  [
    { "qtest.config.ts": "\nexport default {" },
    /^qtest: qtest\.config\.ts: it does not compile\. qtest\.config\.ts\(2\): /,
  ],
  [{ "qtest.config.ts": `import "gone"; export default {};` }, /Could not resolve "gone"/],
  [{ "qtest.config.ts": `throw new Error("no");` }, /it threw Error: no\n$/],
  [{ "qtest.config.ts": `export const jobs = 1;` }, /it has no default export/],
  [{ "qtest.config.ts": `const config = { jobs: 1 };` }, /it has no default export/],
  [{ "qtest.config.ts": configOf(`setup: "gone.ts"`) }, /qtest\.config\.ts: there is no file "gone\.ts" for setup/],
  [{ "qtest.config.ts": configOf(`include: "*.spec.ts"`) }, /No spec was found.*See include and exclude/],
  [{ "qtest.config.ts": "", "qtest.config.js": "" }, /two configurations/],
])("%o ends the run with its cause", async (files, message) => {
  const { stdout, stderr, code } = await createProject({ ...files, "tst_a.ts": says("a") }).qtest();
  expect(stderr).toMatch(message);
  expect([stdout, code]).toEqual(["", 1]);
});

test("--config names another file", async () => {
  const project = createProject({ "ci/slow.ts": configOf(`include: "../slow/*.ts"`), "slow/a.ts": says("a") });
  expect(said((await project.qtest("--config", "ci/slow.ts")).stdout)).toEqual(["a"]);
  expect((await project.qtest("--config", "gone.ts")).stderr).toContain('There is no file "gone.ts"');
});
