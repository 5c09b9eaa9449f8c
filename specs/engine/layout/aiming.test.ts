import { expect, test } from "vitest";
import { setInputHost } from "../../../harness/input/devices/host.js";
import { QTest } from "../../../harness/input/index.js";
import { openPage } from "./page.js";

const WEB_FONT = `<style>body { font-family: "Some Web Font", serif }</style>`;

async function click(html, font = WEB_FONT) {
  const page = openPage(font + html);
  const [hits, warnings] = [[], []];
  setInputHost(page.document, { warn: (text) => warnings.push(text) });
  page.document.addEventListener("click", (event) => hits.push(event.target.id || event.target.localName));
  await QTest.mouseClick(page.$("#target"));
  return { ...page, hits, warnings };
}

const BUTTON = "<button id=target>Save</button>";
const LINES = `<p style="margin:0">${"Line<br>".repeat(40)}</p>`;
const veil = (style) => `<div id=veil style="position:fixed;${style}"></div>`;

test.each([
  ["an overlay takes the click", BUTTON + veil("inset:0"), "veil"],
  ["an overlay beside the target does not", BUTTON + veil("inset:0 0 0 200px"), "target"],
  [
    "nor does one that covers it only in some fonts",
    `<span>Some words come first</span>${BUTTON}${veil("inset:0 auto 0 160px;width:30px")}`,
    "target",
  ],
  ["a child in the middle takes it", `<div id=target><p id=child>Title</p></div>`, "child"],
  ["the only child of a button takes it", `<button id=target><b id=child>Save</b></button>`, "child"],
  [
    "a child that text may or may not push there does not",
    `<div id=target style="display:flex;width:400px"><div>Some words of about this length</div><p style="margin:0;width:30px"></p></div>`,
    "target",
  ],
  [
    "a link that wraps is hit on a line",
    `<p style="width:200px;position:absolute">Some words before the <a id=target>long text</a></p>`,
    "target",
  ],
  ["an element without an area is hit", `<div id=target style="position:absolute"></div><p>Text</p>`, "target"],
  ["unless it is covered", `<div id=target></div>${veil("inset:0")}`, "veil"],
  [
    "a shape in an SVG is hit",
    `<svg style="position:absolute"><circle id=target cx=50 cy=50 r=9></circle></svg>`,
    "target",
  ],
  [
    "a collapsed panel hides its button",
    `<div style="height:0;overflow:hidden">${BUTTON}</div><div id=next style="height:90px"></div>`,
    "next",
  ],
  ["a drawer off the screen is out of reach", `<div style="position:fixed;left:-300px">${BUTTON}</div>`, "html"],
  [
    "a footer does not take it, where in another font the page would have scrolled",
    `${LINES}${BUTTON}<p style="height:900px"></p>${veil("inset:auto 0 0;height:300px")}`,
    "target",
  ],
  ["but one that covers the end of the page does", LINES + BUTTON + veil("inset:auto 0 0;height:300px"), "veil"],
  ["text that the target has overflowed into does", `<div style="height:0">${BUTTON}</div><b>A long line</b>`, "b"],
  [
    "so does the line around that text",
    `<div style="height:0">${BUTTON}</div><div id=line style="height:0;line-height:80px">A long line</div>`,
    "line",
  ],
  ["what is scaled to nothing takes no click", `<div style="transform:scale(0)">${BUTTON}</div>`, "body"],
  [
    "a box in the same cell of a grid does",
    `<div style="display:grid"><p style="grid-area:1/1">${BUTTON}</p><div id=busy style="grid-area:1/1"></div></div>`,
    "busy",
  ],
  [
    "a stretched link does",
    `<style>a::after { content: ""; position: absolute; inset: 0 }</style>${BUTTON}<a id=link>More</a>`,
    "link",
  ],
  [
    "a picture of unknown size may keep the target clear",
    `<img src=banner.png style="display:block">${BUTTON}${veil("inset:0 0 auto;height:60px")}`,
    "target",
  ],
  [
    "a box that is placed by an anchor does not",
    BUTTON + veil("position-area:top;width:99px;height:99px;top:0"),
    "target",
  ],
  [
    "columns may keep the target clear",
    `<div style="columns:2">${BUTTON}</div>${veil("top:0;width:99px;height:99px")}`,
    "target",
  ],
  [
    "an anchor's property means nothing to a menu's holder in the flow",
    `${BUTTON}<div style="position-area:bottom">${veil("top:0;width:99px;height:99px")}</div>`,
    "veil",
  ],
  [
    "a box that fills an inline element around blocks and text does not take it",
    `<x-card style="position:relative"><p>${BUTTON}</p>tail<i style="position:absolute;inset:0"></i></x-card>`,
    "target",
  ],
  ["an overlay takes it even from columns", `<div style="columns:2">${BUTTON}</div>${veil("inset:0")}`, "veil"],
  [
    "a shape is hit in an SVG that lets the pointer through",
    `<svg style="position:absolute;pointer-events:none"><path id=target d="M0 0 C 9 9 9 9 90 90" style="pointer-events:stroke" stroke-width=4></path></svg>`,
    "target",
  ],
])("%s", async (_, html, expected) => {
  expect((await click(html)).hits).toEqual([expected]);
});

test("in a font whose widths are known, the layout alone decides", async () => {
  const html = `<span>Some words come first</span>${BUTTON}${veil("inset:0 auto 0 160px;width:30px")}`;
  expect((await click(html, "")).hits).toEqual(["veil"]);
});

test.each([
  ["text in an unknown font does not lose the click", "Required<br>field", "target"],
  ["a box of a set height does", "<p style='margin:0;height:36px'></p>", "body"],
])("a press that pushes its button down with %s", async (_, added, expected) => {
  const { $, document } = openPage(
    `${WEB_FONT}<div id=gap></div><button id=target style="display:block">Save</button>${veil("bottom:0")}`,
  );
  const hits = [];
  $("#target").addEventListener("mousedown", () => ($("#gap").innerHTML = added));
  document.addEventListener("click", ({ target }) => hits.push(target.id || target.localName));
  await QTest.mouseClick($("#target"));
  expect(hits).toEqual([expected]);
});

test.each([
  [{ transform: "translateX(100%)" }, "target"],
  [{ opacity: 1 }, "veil"],
])("after a script has animated an overlay to %j, a click goes to the %s", async (frame, expected) => {
  const { $, document } = openPage(BUTTON + veil("inset:0"));
  const hits = [];
  document.addEventListener("click", ({ target }) => hits.push(target.id));
  await $("#veil").animate([frame], { duration: 1, fill: "forwards" }).finished;
  await QTest.mouseClick($("#target"));
  expect(hits).toEqual([expected]);
});

test("a warning names what is in the way", async () => {
  expect((await click(BUTTON + veil("inset:0"))).warnings).toEqual([expect.stringContaining("#veil")]);
});

test("a target is scrolled into view, through every box around it", async () => {
  const { hits, window, $ } = await click(`<div style="height:2000px"></div>
    <div id=list style="height:100px;overflow:auto"><div style="height:500px"></div>${BUTTON}</div>`);
  expect([hits, window.scrollY, $("#list").scrollTop]).toEqual([["target"], 1332, 421]);
});

test("the scroll for a click that needed no layout is there when it is asked for", async () => {
  const { window } = await click(`<div style="height:2000px"></div>${BUTTON}`);
  expect(window.scrollY).toBe(1253);
});

test("the wheel goes on to the page when a list is at its end, unless the list contains it", async () => {
  const { window, $ } = openPage(
    `<div id=list style="height:100px;overflow:auto"><p style="margin:0;height:150px"></p></div><p style="height:2000px"></p>`,
  );
  const turn = async () => (await QTest.wheel($("#list"), { x: 0, y: 40 }), [$("#list").scrollTop, window.scrollY]);
  expect([await turn(), await turn(), await turn()]).toEqual([
    [40, 0],
    [50, 0],
    [50, 40],
  ]);
  $("#list").style.overscrollBehavior = "contain";
  expect(await turn()).toEqual([50, 40]);
});

test("hover moves boxes", async () => {
  const { $, rect } = openPage(`<style>p { margin: 0; height: 20px } p:hover { height: 50px }</style><p></p>`);
  expect(rect("p")[3]).toBe(20);
  await QTest.mouseMove($("p"));
  expect(rect("p")[3]).toBe(50);
});

test("a finger has true coordinates, and lands on what is on top", async () => {
  const { $, document } = openPage(
    `<div id=target style="margin:40px 0 0 100px;width:200px;height:100px"></div>${veil("inset:0 0 0 150px")}`,
  );
  const seen = [];
  const note = (type, { target, clientX, clientY }) => seen.push(`${type} ${target.id} ${clientX},${clientY}`);
  for (const type of ["touchstart", "touchmove"])
    document.addEventListener(type, (event) => note(type, event.changedTouches[0]));
  document.addEventListener("click", (event) => note("click", event));
  await QTest.tap($("#target"));
  await QTest.touchEvent($("#target")).press(0, { x: 10, y: 20 }).commit();
  await QTest.touchEvent($("#target")).move(0, { x: 90, y: 20 }).commit();
  expect(seen).toEqual([
    "touchstart veil 200,90",
    "click veil 200,90",
    "touchstart target 110,60",
    "touchmove target 190,60",
  ]);
});
