// Two pages are alive at once, and what is done to one must not show in the other.
import { describe, expect, onTestFinished, test } from "vitest";
import { Page } from "../../harness/engine/page.js";
import { inputState, pageState } from "../../harness/engine/tree/page-state.js";
import { QTest, Qt } from "../../harness/input/index.js";
import { enableLayout, setViewportSize } from "../../harness/layout.js";
import { openHappyDom, openJsdom } from "../support/windows.js";

const HTML = `<style>body { margin: 0 }</style>
  <input id=field><button id=button>Go</button><p id=text contenteditable>one two</p>
  <div id=list style="height: 50px; overflow: auto"><div style="height: 500px"></div></div>
  <dialog id=dialog><button id=inner>OK</button></dialog>`;

function show(open) {
  const { window, close } = open(HTML);
  onTestFinished(close);
  const { document } = window;
  const page = Page.of(document).prepare();
  enableLayout(window);
  const elements = Array.from(document.querySelectorAll("[id]"), (element) => [element.id, element]);
  return { window, document, page, ...Object.fromEntries(elements) };
}

describe.each([
  ["two of happy-dom", openHappyDom, openHappyDom],
  ["two of jsdom", openJsdom, openJsdom],
  ["one of each", openHappyDom, openJsdom],
])("%s", (_, ...openers) => {
  const openBoth = () => openers.map(show);

  test("each has its own focus, also when their input overlaps in time", async () => {
    const [a, b] = openBoth();
    await Promise.all([QTest.keyClicks(a.field, "left"), QTest.keyClicks(b.field, "right")]);
    await QTest.keyClick(a.field, Qt.Key_Tab);
    expect([a, b].map(({ field, document }) => [field.value, document.activeElement.id])).toEqual([
      ["left", "button"],
      ["right", "field"],
    ]);
  });

  test("each has its own pointer", async () => {
    const [a, b] = openBoth();
    await QTest.mousePress(a.button);
    await QTest.mouseClick(b.field);
    expect([a, b].map(({ button }) => [button.matches(":hover"), button.matches(":active")])).toEqual([
      [true, true],
      [false, false],
    ]);
  });

  test("each has its own held keys", async () => {
    const [a, b] = openBoth();
    const shifts = [];
    for (const { button } of [a, b]) button.addEventListener("click", (event) => shifts.push(event.shiftKey));
    await QTest.keyPress(a.field, Qt.Key_Shift);
    await QTest.mouseClick(b.button);
    await QTest.mouseClick(a.button);
    expect(shifts).toEqual([false, true]);
  });

  test("each has its own selection and undo history", async () => {
    const [a, b] = openBoth();
    await QTest.keySequence(a.text, "Ctrl+A");
    await QTest.keyClicks(b.field, "typed");
    await QTest.keySequence(a.text, "Ctrl+Z");
    expect([a, b].map(({ document }) => String(document.getSelection()))).toEqual(["one two", ""]);
    expect(b.field.value).toBe("typed");
  });

  test("each has its own viewport, boxes and scroll offsets", () => {
    const [a, b] = openBoth();
    setViewportSize(a.window, 300, 200);
    a.list.scrollTop = 30;
    expect([a, b].map(({ text, list }) => [text.offsetWidth, list.scrollTop])).toEqual([
      [300, 30],
      [1024, 0],
    ]);
  });

  test("each has its own top layer", async () => {
    const [a, b] = openBoth();
    a.dialog.showModal();
    await QTest.mouseClick(b.field);
    await QTest.keyClick(b.field, Qt.Key_Escape);
    expect([a.dialog.matches(":modal"), a.document.activeElement.id]).toEqual([true, "inner"]);
    expect(b.document.activeElement.id).toBe("field");
  });

  test.each(["reset", "dispose"])("%s() ends what is held on its own page alone", async (end) => {
    const [a, b] = openBoth();
    for (const { window, button } of [a, b]) {
      setViewportSize(window, 300, 200);
      await QTest.mousePress(button);
    }
    a.page[end]();
    expect([a, b].map(({ button }) => button.matches(":active"))).toEqual([false, true]);
    expect([b.window.innerWidth, b.text.offsetWidth]).toEqual([300, 300]);
  });
});

test("a layer's state is reset and disposed of with its page", () => {
  const calls = [];
  const lasting = pageState(() => ({}), { reset: () => calls.push("reset"), dispose: () => calls.push("dispose") });
  const held = inputState(
    () => ({}),
    () => calls.push("release"),
  );
  const { document, page } = show(openHappyDom);
  const [first, firstHeld] = [lasting(document), held(document)];

  page.reset(() => calls.push("content"));
  expect(calls.splice(0)).toEqual(["release", "content", "reset"]);
  expect(lasting(document)).toBe(first);
  expect(held(document)).not.toBe(firstHeld);

  page.dispose();
  expect(calls).toEqual(["release", "dispose"]);
  expect([lasting.peek(document), held.peek(document)]).toEqual([undefined, undefined]);
});
