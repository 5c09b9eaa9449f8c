import { execFile, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { chromium } from "playwright-core";
import { expect, test } from "vitest";
import { createProject, QTEST, ROOT, rowsOf, spec, startNode } from "../../support/project.js";
import { CHROMIUM, withChromium } from "./chromium.js";
import { startServer } from "./server.js";

const SPEC = { "tst_a.ts": spec("passes() {}") };
const NODE = process.execPath;
const HAS_XVFB = !spawnSync("xvfb-run", ["--help"]).error;

test.each([
  [["--browser"], { PATH: "" }, /Neither Chromium nor Chrome is on PATH. Install one \(.+\), or name it with/],
  [["--browser-path", "nowhere"], {}, /no program "nowhere". Give --browser-path/],
  [["--browser"], { QTEST_BROWSER_PATH: "." }, /no program ".". Give QTEST_BROWSER_PATH/],
  [["--browser-path", NODE], {}, /could not be started/],
  [["--headed", "--browser-path", NODE], { DISPLAY: "", WAYLAND_DISPLAY: "" }, /--headed needs a display/],
  [["--connect", "grid"], {}, /--connect needs the address of a Playwright server/],
  [["--browser", "--coverage"], {}, /--coverage is measured in the emulator/],
  [["--cross-check", "-xml"], {}, /--cross-check prints a comparison/],
])("%j with %j is refused in one line", async (args, env, message) => {
  const { stdout, stderr, code } = await createProject(SPEC).start(args, { QTEST_BROWSER_PATH: "", ...env }).ended;
  expect(stderr).toMatch(message);
  expect([stdout, stderr.trimEnd().split("\n").length, code]).toEqual(["", 1, 1]);
});

test("the missing peers are named", async () => {
  const { folder } = createProject(SPEC);
  const modules = join(folder, "node_modules");
  rmSync(join(modules, "qtest-dom"));
  for (const name of ["dist", "package.json"]) {
    cpSync(join(ROOT, name), join(modules, "qtest-dom", name), { recursive: true });
  }
  for (const name of ["tinyglobby", "fastest-levenshtein", "@jridgewell/trace-mapping"]) {
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), join(modules, name));
  }
  const args = [join(modules, "qtest-dom/dist/qtest.js"), "--browser"];
  const { stderr, code } = await startNode(args, folder, { NODE_PATH: "" }).ended;
  expect(stderr).toMatch(/^qtest: .* Run: npm install --save-dev playwright-core\n$/);
  expect(code).toBe(1);
});

withChromium("a remote browser, a window and the cross-check", () => {
  test("--connect runs on a Playwright server, and needs no browser here", async () => {
    const { host } = await startServer();
    const project = createProject({
      "tst_a.ts":
        spec(`async types() { const field = mount("<input>"); await QTest.keyClicks(field, "a"); QCOMPARE(field.value, "b"); }
        async scrolls() {
          const box = mount('<div tabindex="0" style="height: 100px; overflow: auto"><div style="height: 900px"></div></div>');
          await QTest.keyClick(box, "End");
          QCOMPARE(box.scrollTop, 800);
        }
        async reaches() { QTest.allowHost("${host}"); QCOMPARE(await (await fetch("http://${host}/a")).text(), "real /a"); }`),
    });
    const server = await chromium.launchServer({
      executablePath: CHROMIUM,
      host: "127.0.0.1",
      chromiumSandbox: process.getuid?.() !== 0,
      args: ["--disable-gpu", "--disable-quic"],
    });
    const address = server.wsEndpoint();
    const { stdout } = await project.start(["--connect", address], { PATH: "" }).ended.finally(() => server.close());
    expect(rowsOf(stdout).types).toMatch(/Actual +\(field.value\): "a"/);
    expect(rowsOf(stdout)).toMatchObject({ scrolls: "PASS", reaches: "PASS" });

    const { stderr, code } = await project.qtest("--connect", address);
    expect(stderr).toMatch(/^qtest: The Playwright server at ws:\/\/127.0.0.1:\d+ could not be used: .*ECONNREFUSED/);
    expect(stderr).not.toContain(new URL(address).pathname);
    expect(code).toBe(1);
  });

  test.skipIf(!HAS_XVFB)("--headed shows a window, and input reaches it", async () => {
    const { folder } = createProject({
      "tst_a.ts": spec(`async types() {
        const field = mount("<input>");
        await QTest.mouseClick(field);
        await QTest.keyClicks(field, "ab");
        QCOMPARE([field.value, innerWidth, navigator.userAgent.includes("Headless")], ["ab", 1024, false]);
      }`),
    });
    const { stdout } = await promisify(execFile)("xvfb-run", ["-a", NODE, QTEST, "--headed"], { cwd: folder });
    expect(rowsOf(stdout).types).toBe("PASS");
  });

  test("--cross-check lists the rows that differ, and those that fail in both", async () => {
    const project = createProject({
      "tst_a.ts": spec(`same() {} broken() { QFAIL("everywhere"); }
        host_data() { return [{ tag: "shared" }, ...("process" in globalThis ? [{ tag: "extra" }] : [])]; }
        host() { QVERIFY("process" in globalThis); }`),
      "tst_b.ts": spec('skips() { QSKIP("not today"); }'),
    });
    const { stdout, code } = await project.qtest("--cross-check", "--jobs", "1");
    expect(stdout.split("\n").filter((line) => /^\S/.test(line))).toEqual([
      expect.stringMatching(/^Cross-check: Node .* against Chromium \d+/),
      "BOTH   : T::broken() in tst_a.ts",
      "DIFFER : T::host(shared) in tst_a.ts",
      "DIFFER : T::host(extra) in tst_a.ts",
      "CHECK  : tst_a.ts (2 of 6 rows differ)",
      "SAME   : tst_b.ts (3 rows)",
      "Totals: 9 rows in 2 files, 2 differ, 1 fail in both",
    ]);
    expect(stdout).toMatch(/Emulator: PASS\n +Chromium: FAIL! '"process" in globalThis' returned FALSE/);
    expect(stdout).toContain("Chromium: did not run");
    expect(code).toBe(3);
  });
});
