import { afterEach, expect, test, vi } from "vitest";
import { computedStyle } from "../../../harness/engine/style/index.js";
import { QTest } from "../../../harness/input/index.js";
import { Box } from "../../../harness/engine/layout/boxes/box.js";
import { blocks } from "../../../harness/engine/layout/formats/blocks.js";
import { BoxTree } from "../../../harness/engine/layout/page/box-tree.js";
import { createProject } from "../../support/project.js";
import { openPage } from "./page.js";

afterEach(() => void vi.restoreAllMocks());

const FORM = `<form style="display:flex"><label>Name <input></label><button type=button><b>Go</b></button></form>`;

test("a spec loads the engine by its first look at geometry, and not by clicks or keys", async () => {
  const { stdout, code } = await createProject({
    "tst_lazy.js": `
      import { QCOMPARE, QTest, QTEST_MAIN, mount } from "qtest-dom";
      QTEST_MAIN(class Lazy {
        async loads() {
          let loads = 0;
          WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: (target, args) => (loads++, new target(...args)) });
          const form = mount('${FORM}');
          for (const element of form.querySelectorAll("label, input, button")) await QTest.mouseClick(element);
          await QTest.keyClicks(form.querySelector("input"), "Ada");
          QCOMPARE(loads, 0);
          QCOMPARE(form.offsetWidth, 1008);
          QCOMPARE(loads, 1);
        }
      });`,
  }).qtest("tst_lazy.js");
  expect(stdout).toContain("PASS   : Lazy::loads()");
  expect(code).toBe(0);
});

test("an event's coordinates are worked out when they are read", async () => {
  const layouts = vi.spyOn(BoxTree.prototype, "build");
  const { $ } = openPage(`<button style="display:block;margin:20px;width:100px;height:40px">Save</button>`);
  const events = [];
  $("button").addEventListener("click", (event) => events.push(event));
  await QTest.mouseClick($("button"));
  expect(layouts).not.toHaveBeenCalled();
  expect([events[0].clientX, events[0].clientY]).toEqual([70, 40]);
  expect(layouts).toHaveBeenCalledOnce();
});

test("a query after no change, or after a scroll, lays nothing out", () => {
  const { $, document, window } = openPage(`${FORM}<p style="height:2000px"></p>`);
  const look = () => [$("input").getBoundingClientRect(), $("p").offsetTop, document.elementFromPoint(5, 5)];
  look();
  const layouts = vi.spyOn(BoxTree.prototype, "build");
  look();
  window.scrollTo(0, 100);
  $("p").dataset.unstyled = "yes";
  look();
  expect(layouts).not.toHaveBeenCalled();
});

test("a hover restyles only what it changes, whatever else the sheet could match", async () => {
  const { $, rect } =
    openPage(`<style>:hover { pointer-events: auto } b:hover { padding: 9px } :root:has(dialog) { top: 0 }
    .on + * { top: 0 }</style><main><p><b>One</b></p><p><b id=two>Two</b></p><section><i>Far</i></section></main>`);
  await QTest.mouseMove($("b"));
  const [far, width] = [computedStyle($("i")), rect("#two")[2]];
  const arranged = vi.spyOn(blocks, "arrange");
  await QTest.mouseMove($("#two"));
  expect([rect("#two")[2] - width, computedStyle($("i")) === far]).toEqual([expect.closeTo(18), true]);
  expect(arranged.mock.calls.map(([box]) => box.node?.nodeName)).not.toContain("SECTION");
});

test("an edit lays out only the boxes around it", () => {
  const { $, rect } = openPage("<section><p>Text</p></section>".repeat(50));
  rect("p");
  const arranged = vi.spyOn(blocks, "arrange");
  $("p").append(" and more");
  rect("p");
  expect(arranged.mock.calls.map(([box]) => box.node?.nodeName)).toEqual([undefined, "HTML", "BODY", "SECTION", "P"]);
});

test("the work on margins grows with the depth of nesting, and no faster", () => {
  const reads = vi.spyOn(Box.prototype, "inFlow", "get");
  const [shallow, deep] = [50, 100].map((depth) => {
    reads.mockClear();
    openPage(`${"<div>".repeat(depth)}<button>x</button>`).rect("button");
    return reads.mock.calls.length;
  });
  expect(deep).toBeLessThan(2.1 * shallow);
});
