import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, rowsOf, spec } from "../../support/project.js";
import { CHROMIUM, withChromium } from "./chromium.js";

withChromium("faults in a page", () => {
  test("an endless loop fails its row, and the class goes on", async () => {
    const project = createProject({ "tst_a.ts": spec("before() {} loops() { for (;;); } after() {}") });
    const { stdout, code } = await project.qtest("--browser", "--timeout", "1000");
    expect(rowsOf(stdout)).toMatchObject({ before: "PASS", after: "PASS" });
    expect(rowsOf(stdout).loops).toMatch(/^FAIL! Test function timed out[^]*endless loop/);
    expect(code).toBe(1);
  });

  test("a crash or a broken file loses no other result, and files do not see each other", async () => {
    const project = createProject({
      "small-heap": `#!/bin/sh\nexec "${CHROMIUM}" --js-flags=--max-old-space-size=40 "$@"`,
      "tst_a.ts": spec(`stores() { window.left = localStorage.left = 1; }
        crashes() { for (const all = []; ; ) all.push(new Array(1e5).fill(0)); }
        storesAgain() { window.left = localStorage.left = 1; }`),
      "tst_b.ts": "\nconst = 1;",
      "tst_c.ts": 'import "./missing.js";',
      "tst_d.ts": 'import { readFileSync } from "node:fs"; readFileSync("a");',
      "tst_e.ts": '\n\nthrow new Error("at the top");',
      "tst_f.ts": spec("isolated() { QCOMPARE([window.left, localStorage.length], [undefined, 0]); }"),
    });
    chmodSync(join(project.folder, "small-heap"), 0o755);
    const { stdout, code } = await project.qtest("--browser-path", "small-heap", "--jobs", "2");
    expect(rowsOf(stdout)).toMatchObject({ stores: "PASS", storesAgain: "PASS", isolated: "PASS" });
    expect(rowsOf(stdout).crashes).toMatch(/^FAIL! The page crashed/);
    expect(stdout).toMatch(/tst_b::initTestCase\(\) The file could not be compiled:\n +tst_b.ts:2:7: /);
    expect(stdout).toMatch(/tst_c::initTestCase\(\) The file could not be compiled:\n +tst_c.ts:1:.*missing.js/);
    expect(stdout).toMatch(/tst_d.ts.*"node:fs" is a module of Node's/);
    expect(stdout).toMatch(/could not be loaded: Error: at the top\n +Loc: \[tst_e.ts\(3\)\]/);
    expect(code).toBe(5);
  });

  test("a failure has a picture from before its cleanup, and Ctrl+C leaves whole logs", async () => {
    const project = createProject({
      "tst_a.ts": spec(`cleanup() { document.body.replaceChildren(); }
        blank() { mount("<p></p>"); QVERIFY(false); }
        filled() { mount("<p>Words on the page</p>"); QVERIFY(false); }
        async waits() { qDebug("waiting"); await new Promise(() => {}); }`),
    });
    const run = project.start(["--browser", "-o", "-,txt", "-o", "report.html,html", "-o", "log.json,json"]);
    await run.until(/waiting/);
    run.child.kill("SIGINT");
    const { stdout, code } = await run.ended;
    expect(code).toBe(130);
    expect(rowsOf(stdout).waits).toContain("interrupted by SIGINT");

    const events = project
      .read("log.json")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const [blank, filled] = events.flatMap((event) => event.evidence?.screenshot ?? []);
    const png = Buffer.from(filled, "base64");
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", 1024, 768]);
    expect(filled.length).toBeGreaterThan(blank.length);
    expect(project.read("report.html")).toContain(`data:image/png;base64,${filled}`);
    expect(events.at(-1).kind).toBe("runEnd");
  });
});
