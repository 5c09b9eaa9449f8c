// QtTestReporter on what only Vitest has, and Vitest's reporters on what only a spec has.
import { SaxesParser } from "saxes";
import { beforeAll, expect, test } from "vitest";
import { rowsOf } from "../../support/project.js";
import { configWith, vitest, vitestProject } from "./support.js";

const ORDINARY = `import { afterAll, beforeAll, describe, expect, test } from "vitest";
console.log("while loading");
test("loose", () => { console.log("out"); });
describe("Cart", () => {
  test("number", () => expect(1 + 1).toBe(3));
  test("object", () => expect({ a: 1, b: 2 }).toEqual({ a: 1, b: 3 }));
  test("thrown", () => { throw new TypeError("bad", { cause: new Error("why") }); });
  test.skip("skipped", () => {});
  test.todo("later");
  test.fails("known", () => expect(1).toBe(2));
  let tries = 0;
  test("flaky", { retry: 1 }, () => expect(++tries).toBe(2));
  test("stray", async () => { Promise.reject(new Error("astray")); await new Promise((done) => setTimeout(done, 5)); });
  describe("totals", () => test("nested", () => {}));
});
describe("Before", () => { beforeAll(() => { throw new Error("no start"); }); test("a", () => {}); });
describe("After", () => { afterAll(() => { throw new Error("no end"); }); test("b", () => {}); });`;

const SPEC = `import { QCOMPARE, QEXPECT_FAIL, QSKIP, QTest, QTEST_MAIN, QVERIFY, qWarning } from "qtest-dom";
import { afterEach, beforeEach } from "vitest";
beforeEach(async ({ task }) => {
  if (task.name === "unready") throw new Error("hook before");
  if (task.name === "between") await new Promise((done) => setTimeout(() => { done(); throw new Error("in the gap"); }, 1));
});
afterEach(({ task }) => { if (task.name === "untidy") throw new Error("hook after"); });
let tries = 0;
class Spec {
  warns() { qWarning("careful"); }
  skips() { QSKIP("not today"); }
  expected() { QEXPECT_FAIL("", "bug 12", QTest.Continue); QVERIFY(false); }
  listed() { QVERIFY(false); }
  text() { QCOMPARE("same\\n".repeat(30) + "left", "same\\n".repeat(30) + "right"); }
  retried() { QCOMPARE(++tries, 2); }
  hooked_data() { return ["unready", "untidy", "between"].map((tag) => ({ tag })); }
  hooked() {}
  async hangs() { await new Promise(() => {}); }
}
QTEST_MAIN(Spec);`;

const log = (format: string) => `new QtTestReporter({ format: "${format}", outputFile: "logs/${format}" })`;
const project = vitestProject({
  "vitest.config.js": configWith(
    `retry: 1, testTimeout: 1500, reporters: ["verbose", ${["txt", "xml", "junitxml"].map(log)}]`,
  ),
  "plain.config.js": configWith(`reporters: [new QtTestReporter()]`, ""),
  "a.test.ts": ORDINARY,
  "broken.test.ts": `import "./missing.js";`,
  "tst_a.ts": SPEC,
  BLACKLIST: "[listed]\n*\n",
});

let plain, mixed;

beforeAll(async () => {
  plain = await vitest(project, "run", "-c", "plain.config.js");
  mixed = await vitest(project, "run", "tst_a");
});

test("standard output holds the log alone, and needs no plugin", () => {
  expect(plain.stdout).toMatch(
    /^\*+ Start testing of a\.test \*+\n[^]*\nGrand total of 6 classes: 6 passed, 7 failed, 3 skipped.*\n$/,
  );
  expect(plain.stderr).toContain("while loading");
  expect(plain.code).toBe(1);
});

test.each([
  "QDEBUG : a.test::loose() out\nPASS   : a.test::loose()\n",
  "   Actual  : 2\n   Expected: 3\n   Loc: [a.test.ts(5)]\n",
  '   -   "b": 3,\n   +   "b": 2,\n',
  "FAIL!  : Cart::thrown() TypeError: bad\n   Caused by Error: why\n",
  "SKIP   : Cart::later() To do.\n",
  "XFAIL  : Cart::known() The test is marked to fail.\nPASS   : Cart::known()\n",
  "WARNING: Cart::flaky() Flaky: passed on try 2.",
  "PASS   : Cart::totals > nested()\n",
  "FAIL!  : Before::initTestCase() Error: no start\n",
  "PASS   : After::b()\nFAIL!  : After::cleanupTestCase() Error: no end\n",
  "FAIL!  : broken.test::initTestCase() Error: Cannot find module './missing.js'",
  "FAIL!  : Vitest::unhandledError() Error: astray\n",
  "npx vitest run a.test.ts -t 'number$'",
])("an ordinary run logs %j", (text) => expect(plain.stdout).toContain(text));

test("what Vitest adds to a row is in the log", () => {
  const rows = rowsOf(project.read("logs/txt"));
  expect(rows["hooked(unready)"]).toMatch(/^FAIL! Error: hook before/);
  expect(rows["hooked(untidy)"]).toMatch(/^FAIL! Error: hook after(?![^]*PASS)/);
  expect(project.read("logs/txt")).toMatch(
    /FAIL! +: Spec::hooked\(.*\) Caught unhandled exception in a timer: Error: in the gap/,
  );
  expect(rows.retried).toMatch(/^PASS\nWARNING Flaky: passed on try 2/);
  expect(rows.hangs).toMatch(/^FAIL!.* 1500 ?ms/);
  expect(rows.warns).toBe("QWARN careful\nPASS");
  for (const format of ["xml", "junitxml"]) new SaxesParser().write(project.read(`logs/${format}`)).close();
});

test.each([
  /stderr \| tst_a.ts > Spec > warns\nQWARN: careful/,
  /↓ tst_a.ts > Spec > skips.*\[not today\]/,
  /✓ tst_a.ts > Spec > expected[^×↓✓]*XFAIL: bug 12/,
  /↓ tst_a.ts > Spec > listed.*\[Blacklisted: 'false' returned FALSE/,
  /\n- right\n\+ left\n[^]*❯ tst_a.ts:14:\d+/,
])("Vitest's own reporter shows %s", (pattern) => expect(mixed.stdout + mixed.stderr).toMatch(pattern));
