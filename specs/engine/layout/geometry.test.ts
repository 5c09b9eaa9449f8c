import { Window } from "happy-dom";
import { describe, expect, test } from "vitest";
import { enableLayout, setViewportSize } from "../../../harness/layout.js";
import { Page } from "../../../harness/engine/page.js";
import { EMULATORS, openPage } from "./page.js";

const LIST = `<div id=list style="height:100px;width:200px;overflow:auto;border:2px solid">
  ${[0, 1, 2, 3, 4].map((row) => `<div id=r${row} style="height:60px"></div>`).join("")}</div>`;

describe.each(Object.entries(EMULATORS))("on %s", (_, open) => {
  test("boxes follow changes to styles, text and the tree", () => {
    const { $, rect } = openPage(
      `<form style="font:16px/20px Arial;width:100px">one</form><p style="margin:0;height:5px"></p>`,
      open,
    );
    expect(rect("p")).toEqual([0, 20, 1024, 5]);
    $("form").firstChild.data = "one two three four";
    expect(rect("form")).toEqual([0, 0, 100, 40]);
    $("form").style.padding = "3px";
    expect(rect("p")).toEqual([0, 46, 1024, 5]);
    const form = $("form");
    form.remove();
    expect([rect("p")[1], form.offsetHeight, form.getClientRects().length]).toEqual([0, 0, 0]);
  });

  test("generated text follows the attribute that it shows", () => {
    const { $, rect } = openPage(
      `<style>b::after { content: attr(data-count); font: 20px monospace }</style><b data-count=9></b>`,
      open,
    );
    const digit = rect("b")[2];
    $("b").dataset.count = "100";
    expect([digit, rect("b")[2]].map(Math.round)).toEqual([12, 36]);
  });

  test("scrolling clamps, and sends one event a frame", async () => {
    const { $, rect, frame } = openPage(LIST, open);
    const [list, offsets] = [$("#list"), []];
    list.addEventListener("scroll", () => offsets.push(list.scrollTop));
    expect([list.scrollHeight, list.clientHeight, list.clientTop, list.offsetHeight]).toEqual([300, 100, 2, 104]);
    list.scrollTop = 50;
    list.scrollBy({ top: 999 });
    expect([offsets.length, rect("#r4")[1], $("#r4").offsetTop]).toEqual([0, 42, 242]);
    await frame();
    $("#r0").remove();
    expect(list.scrollTop).toBe(140);
    await frame();
    expect(offsets).toEqual([200, 140]);
  });

  test.each([
    [undefined, 120],
    [false, 80],
    [{ block: "center" }, 100],
    [{ block: "nearest" }, 80],
  ])("scrollIntoView(%j)", (how, top) => {
    const { $ } = openPage(LIST, open);
    $("#r2").scrollIntoView(how);
    expect($("#list").scrollTop).toBe(top);
  });

  test("the viewport scrolls, resizes and goes back", () => {
    const { window, rect } = openPage(
      `<style>p { margin: 0; height: 200vh } @media (width < 600px) { p { width: 50% } }</style><p></p>`,
      open,
    );
    const [narrow, heard] = [window.matchMedia("(max-width: 599px), print"), []];
    narrow.addEventListener("change", (event) => heard.push(event.matches));
    narrow.onchange = () => heard.push("handler");
    window.scrollTo(0, 9999);
    expect([window.scrollY, rect("p")]).toEqual([768, [0, -768, 1024, 1536]]);
    setViewportSize(window, 400, 300);
    expect([window.scrollY, rect("p"), heard]).toEqual([300, [0, -300, 200, 600], [true, "handler"]]);
    Page.of(window.document).reset();
    expect([rect("p"), narrow.matches]).toEqual([[0, 0, 1024, 1536], false]);
  });

  test("ResizeObserver reports the first size and each change", async () => {
    const { window, $, frame } = openPage(`<p style="height:10px;padding:5px"></p>`, open);
    const sizes = [];
    const observer = new window.ResizeObserver(([entry]) =>
      sizes.push([entry.contentRect.height, entry.borderBoxSize[0].blockSize]),
    );
    observer.observe($("p"));
    for (const change of [
      () => {},
      () => ($("p").style.height = "30px"),
      () => ($("p").style.marginTop = "1px"),
      () => ($("p").hidden = true),
    ]) {
      change();
      await Promise.resolve();
      await frame();
    }
    observer.disconnect();
    $("p").hidden = false;
    await frame();
    expect(sizes).toEqual([
      [10, 20],
      [30, 40],
      [0, 0],
    ]);
  });

  test("IntersectionObserver reports each threshold that is crossed", async () => {
    const { window, $, frame } = openPage(LIST, open);
    const seen = [];
    const report = ([entry]) => seen.push([entry.isIntersecting, entry.intersectionRatio]);
    new window.IntersectionObserver(report, { threshold: [0, 1] }).observe($("#r2"));
    for (const top of [0, 50, 60, 100]) {
      $("#list").scrollTop = top;
      await frame();
    }
    expect(seen).toEqual([
      [false, 0],
      [true, 0.5],
      [true, 1],
    ]);
  });

  test("getComputedStyle gives used values, and leaves colours to the emulator", () => {
    const { window, $ } = openPage(
      `<p style="width:50%;margin:0 auto;transform:translateX(10%);color:rgb(1, 2, 3)"></p>`,
      open,
    );
    const style = window.getComputedStyle($("p"));
    expect([style.width, style.margin, style.transform, style.getPropertyValue("overflow"), style.color]).toEqual([
      "512px",
      "0px 256px",
      "matrix(1, 0, 0, 1, 51.2, 0)",
      "visible",
      "rgb(1, 2, 3)",
    ]);
  });

  test("getComputedStyle gives a grid's tracks in pixels", () => {
    const { window, $ } = openPage(
      `<div style="display:grid;grid-template-columns:repeat(auto-fill,minmax(90px,1fr));width:320px;gap:10px"><p style="margin:0;height:7px"></p></div>`,
      open,
    );
    const { gridTemplateColumns, gridTemplateRows } = window.getComputedStyle($("div"));
    expect([gridTemplateColumns, gridTemplateRows]).toEqual(["100px 100px 100px", "7px"]);
  });

  test("a list keeps its scroll offset while it is hidden, and loses it when it is moved", () => {
    const { $, document } = openPage(`<main>${LIST}</main>`, open);
    const list = $("#list");
    list.scrollTop = 50;
    const steps = [() => (list.hidden = true), () => (list.hidden = false), () => document.body.prepend($("main"))];
    expect(steps.map((step) => (step(), list.scrollTop))).toEqual([0, 50, 0]);
  });

  test("a field's scrollWidth tells that its value is cut off", () => {
    const input = openPage(`<input style="width:60px;padding:0;font:20px monospace" value=abc>`, open).$("input");
    const fitting = input.scrollWidth;
    input.value = "abcdefghij";
    expect([fitting, input.scrollWidth]).toEqual([60, 120]);
  });

  test("a point finds the host from outside a shadow tree, and the element from inside", () => {
    const { document, $ } = openPage("<div></div>", open);
    const shadow = $("div").attachShadow({ mode: "open" });
    shadow.innerHTML = `<p style="margin:0;height:20px"></p>`;
    expect(document.elementsFromPoint(5, 5).map(({ localName }) => localName)).toEqual(["div", "body", "html"]);
    expect([shadow.elementFromPoint(5, 5).localName, document.elementFromPoint(-1, 5)]).toEqual(["p", null]);
  });

  test("a range has a rectangle for each line", () => {
    const { document, $ } = openPage(`<p style="margin:0;width:70px;font:20px/30px monospace">abcd efgh</p>`, open);
    const range = document.createRange();
    range.setStart($("p").firstChild, 1);
    range.setEnd($("p").firstChild, 7);
    expect(Array.from(range.getClientRects(), ({ x, y, width }) => [x, y, width].map(Math.round))).toEqual([
      [12, 3, 36],
      [0, 33, 24],
    ]);
  });

  test("a text area's scrollHeight follows its value", () => {
    const { $ } = openPage(`<textarea style="line-height:20px;padding:0"></textarea>`, open);
    $("textarea").value = "a\nb\nc\n";
    expect([$("textarea").clientHeight, $("textarea").scrollHeight]).toEqual([40, 80]);
  });
});

test.each([
  [{ height: "50dvh", width: "min(100%, 200px)" }, [0, 0, 200, 384]],
  [{ margin: "max(1vw, 20px) 0 0 clamp(1px, 1em, 5px)", width: "round(104px, 10px)" }, [5, 20, 100, 0]],
  [{ border: "2px solid var(--line, red)", borderTop: "3px solid oklch(0.5 0.1 20)" }, [0, 0, 1024, 5]],
  [{ width: "min(wide)", height: "-5dvh" }, [0, 0, 1024, 0]],
])("values that happy-dom does not know count when a script sets them: %j", (style, expected) => {
  const { $, rect } = openPage("<div></div>");
  Object.assign($("div").style, style, { top: "0px" });
  expect(rect("div")).toEqual(expected);
});

test("a border with a variable for its colour reads back, and can be taken off", () => {
  const { style } = openPage("<div></div>").$("div");
  style.border = "1px solid var(--line)";
  expect(style.border).toBe("1px solid var(--line)");
  style.border = "";
  expect(style.cssText).toBe("");
});

test("a rule that is inserted into a media rule counts", () => {
  const { $, rect } = openPage("<style id=sheet>@media screen { b { top: 0 } }</style><div></div>");
  expect(rect("div")[3]).toBe(0);
  $("#sheet").sheet.cssRules[0].insertRule("div { height: 10dvh }", 0);
  expect(rect("div")[3]).toBeCloseTo(76.8, 1);
});

test("a window without layout stays as it was", () => {
  openPage("");
  const { document } = new Window();
  document.body.innerHTML = `<p style="height:10px"></p>`;
  document.body.scrollTop = 7;
  expect([document.body.offsetHeight, document.body.getBoundingClientRect().width, document.body.scrollTop]).toEqual([
    0, 0, 7,
  ]);
});

test("wrong calls say what is needed", () => {
  const { window } = openPage("");
  expect(() => enableLayout(window.document)).toThrow("needs a window");
  expect(() => setViewportSize(window, 0, 1.5)).toThrow("whole pixels above 0, but got 0 and 1.5");
  expect(() => setViewportSize(new Window(), 1, 1)).toThrow("Call enableLayout(window) first");
  expect(() => new window.ResizeObserver(() => {}).observe(null)).toThrow("needs an element, but got null");
});

test("a smooth scroll is at its end with the next frame, unless another has stopped it", async () => {
  const { window, frame } = openPage(`<p style="height:2000px"></p>`);
  window.scrollTo({ top: 500, behavior: "smooth" });
  expect(window.scrollY).toBe(0);
  await frame();
  expect(window.scrollY).toBe(500);
  window.scrollTo({ top: 900, behavior: "smooth" });
  window.scrollTo(0, 100);
  await frame();
  expect(window.scrollY).toBe(100);
});
