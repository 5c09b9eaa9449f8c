// Each test really causes its fault.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createProject, rowsOf, spec } from "../../support/project.js";

const APPLESS = { main: "QTEST_APPLESS_MAIN" };

function isRunning(pid) {
  try {
    // A zombie has ended, and only waits for a parent that a container may lack.
    return !/^\d+ \(.*\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

const FAULTS = {
  loop: ["for (;;);", /timed out after 300 ms[^]*endless loop/],
  microtasks: ["for (;;) await null;", /timed out after 300 ms/],
  promise: ["await new Promise(() => {});", /timed out after 300 ms/],
  exit: ["process.exit(0);", /exited with code 0/],
  killed: [`process.kill(process.pid, "SIGKILL"); await QTest.qWait(200);`, /killed by SIGKILL/],
  memory: [
    "QTest.setRowTimeout(60_000); for (const all = []; ; ) all.push(new Array(1e5).fill(0));",
    /ran out of memory/,
  ],
};

test.concurrent.each(Object.entries(FAULTS))(
  "%s fails its row, and the class goes on in a fresh worker",
  async (_, [code, words]) => {
    const project = createProject({
      "tst_a.ts": spec(
        `initTestCase() { this.ready = true; qInfo("set up"); } first() {}
      rows_data() { return [{ tag: "before" }, { tag: "bad" }, { tag: "after" }]; }
      async rows({ tag }) { QVERIFY(this.ready); qInfo(process.pid); QTest.setRowTimeout(tag === "bad" ? 300 : 0); if (tag === "bad") { ${code} } }
      last() {}`,
        APPLESS,
      ),
    });
    const { stdout, code: exit } = await project.start([], { NODE_OPTIONS: "--max-old-space-size=80" }).ended;
    const rows = rowsOf(stdout);
    expect(Object.keys(rows)).toEqual([
      "initTestCase",
      "first",
      "rows(before)",
      "rows(bad)",
      "rows(after)",
      "last",
      "cleanupTestCase",
    ]);
    expect(rows.initTestCase).toBe("QINFO set up\nPASS");
    expect(rows["rows(bad)"]).toMatch(/^QINFO \d+\nFAIL! /);
    expect(rows["rows(bad)"]).toMatch(words);
    expect(rows["rows(after)"]).toMatch(/^QINFO \d+\nPASS$/);
    expect(rows["rows(after)"]).not.toBe(rows["rows(before)"]);
    expect(stdout).toContain("Totals: 6 passed, 1 failed");
    expect(exit).toBe(1);
  },
);

test("a fault in a hook or a table costs no more than it must", async () => {
  const project = createProject({
    "tst_a.ts": `import { QTEST_APPLESS_MAIN } from "qtest-dom"; import { existsSync, writeFileSync } from "node:fs";
      class A { initTestCase() { process.exit(3); } never() {} }
      class B { t_data() { process.exit(4); } t() {} next() {} cleanupTestCase() { process.exit(5); } }
      class C { initTestCase() { if (existsSync("again")) process.exit(6); writeFileSync("again", ""); } dies() { process.exit(7); } lost() {} }
      class D { fine() {} }
      [A, B, C, D].forEach((each) => QTEST_APPLESS_MAIN(each));`,
  });
  const { stdout, code } = await project.qtest("-o", "-,txt", "-o", "log.json,json");
  const lines = stdout
    .split("Grand")[0]
    .match(/^(PASS|FAIL!) +: \w::\w+\(\)( The test's process exited with code \d)?/gm);
  expect(lines.map((line) => line.replace(/ +: |The.*code /g, " ").replace(/ +/g, " "))).toEqual([
    "FAIL! A::initTestCase() 3",
    "PASS B::initTestCase()",
    "FAIL! B::t() 4",
    "PASS B::next()",
    "FAIL! B::cleanupTestCase() 5",
    "PASS C::initTestCase()",
    "FAIL! C::dies() 7",
    "FAIL! C::dies() 6",
    "PASS D::initTestCase()",
    "PASS D::fine()",
    "PASS D::cleanupTestCase()",
  ]);
  expect(code).toBe(5);
  expect((await project.qtest("merge", "log.json")).code).toBe(5);
});

test("the limit comes from QTEST_FUNCTION_TIMEOUT or --timeout, and a row can raise its own", async () => {
  const project = createProject({
    "tst_a.ts": spec(
      `async hangs() { await QTest.qWait(1e6); } async slow() { QTest.setRowTimeout(0); await QTest.qWait(2200); }`,
      APPLESS,
    ),
  });
  const rows = rowsOf((await project.start([], { QTEST_FUNCTION_TIMEOUT: "400" }).ended).stdout);
  expect(rows.hangs).toMatch(/after 400 ms[^]*waiting in QTest.qWait\(\)/);
  expect(rows.slow).toBe("PASS");
  expect((await project.qtest("--timeout", "500", "hangs")).stdout).toContain("after 500 ms");
});

test("a file that does not compile or load fails in every log, and the others run", async () => {
  const project = createProject({
    "tst_a.ts": "\nclass {",
    "tst_b.ts": `import "./missing.js";`,
    "tst_c.ts": `\n\nthrow new Error("at the top");`,
    "tst_d.ts": "await new Promise(() => {});",
    "tst_e.ts": "process.exit(0);",
    "tst_f.ts": spec("fine() {}", {
      before: `import { createServer } from "node:net"; setInterval(() => {}, 9); createServer().listen(0, "127.0.0.1");`,
    }),
  });
  const formats = ["junitxml", "tap", "teamcity", "json", "html"];
  const { stdout, code } = await project.qtest(
    "-o",
    "-,txt",
    ...formats.flatMap((format) => ["-o", `out/${format},${format}`]),
  );
  expect(stdout).toMatch(/could not be compiled:\n +tst_a.ts:2:7/);
  expect(stdout).toContain('Could not resolve "./missing.js"');
  expect(stdout).toContain("Error: at the top\n   Loc: [tst_c.ts(3)]");
  expect(stdout).toContain("nothing is left to settle");
  expect(stdout).toContain("PASS   : T::fine()");
  for (const format of formats) expect(project.read(`out/${format}`)).toContain("at the top");
  expect(code).toBe(5);
});

const STUCK = spec(
  `done() {} stuck() { qInfo("pids", process.pid, spawn("sleep", ["60"]).pid); for (const end = Date.now() + 60_000; Date.now() < end; ); }`,
  {
    ...APPLESS,
    before: `import { spawn } from "node:child_process";`,
  },
);

test.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
])("%s leaves whole logs and no process", async (signal, expected) => {
  const project = createProject({ "tst_a.ts": STUCK });
  const run = project.start(["-o", "-,txt", "-o", "log.xml,junitxml"]);
  const [, ...pids] = await run.until(/pids (\d+) (\d+)/);
  run.child.kill(signal);
  const { stdout, code } = await run.ended;
  expect(stdout).toMatch(
    new RegExp(`T::stuck\\(\\) The run was interrupted by ${signal}.\nTotals: 2 passed, 1 failed`),
  );
  expect(project.read("log.xml")).toMatch(/failures="1"[^]*<\/testsuite>\n$/);
  expect(code).toBe(expected);
  await expect.poll(() => pids.filter(isRunning)).toEqual([]);
});

test("not even SIGKILL leaves a worker behind", async () => {
  const project = createProject({ "tst_a.ts": STUCK });
  const run = project.start([], { TMPDIR: project.folder });
  const [, ...pids] = await run.until(/pids (\d+) (\d+)/);
  expect(pids.filter(isRunning)).toEqual(pids);
  run.child.kill("SIGKILL");
  await expect.poll(() => pids.filter(isRunning), { timeout: 20_000 }).toEqual([]);
});

test("a closed pipe ends the run quietly", async () => {
  const project = createProject({ "tst_a.ts": spec("async row() { await QTest.qWait(1); }", APPLESS) });
  const run = project.start(["-repeat", "-1"]);
  await run.until(/PASS/);
  run.child.stdout.destroy();
  expect((await run.ended).stderr).toBe("");
});

test("an unwritable log is refused before any test runs", async () => {
  const project = createProject({ "tst_a.ts": spec("one() {}", { before: `console.error("loaded");` }) });
  const { stderr, code } = await project.qtest("-o", "package.json/log.txt,txt");
  expect(stderr).toMatch(/^qtest: [^\n]*package.json\/log.txt[^\n]*\n$/);
  expect(code).toBe(1);
});

test("on its own, a spec that exits still fails and ends its log", async () => {
  const project = createProject({ "tst_a.ts": spec("leaves() { process.exit(0); }", APPLESS) });
  const { stdout, code } = await project.tsx("tst_a.ts", "-xml");
  expect(stdout).toMatch(/exited with code 0[^]*<\/TestCase>\n$/);
  expect(code).toBe(1);
});
