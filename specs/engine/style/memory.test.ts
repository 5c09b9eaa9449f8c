import { expect, test } from "vitest";
import { createProject, rowsOf, spec } from "../../support/project.js";

test("the page of an earlier row is not kept in memory", async () => {
  const source = spec(
    `initTestCase() { document.head.innerHTML = "<style>p:hover { display: none }</style>"; }
    row_data() { return Array.from({ length: 100 }, (_, tag) => ({ tag })); }
    row() {
      const text = mount("<div><p></p></div>").firstChild;
      first ??= new WeakRef(text);
      QCOMPARE(getComputedStyle(text).display, "block");
    }
    async freed() { await QTest.qWait(1); gc(); QCOMPARE(first.deref(), undefined); }`,
    { before: "let first;" },
  );
  const { stdout } = await createProject({ "tst_a.ts": source }).start([], { NODE_OPTIONS: "--expose-gc" }).ended;
  expect(rowsOf(stdout).freed).toBe("PASS");
});
