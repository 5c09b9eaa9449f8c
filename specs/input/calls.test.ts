import { createHook } from "node:async_hooks";
import { withGlobal } from "@sinonjs/fake-timers";
import { afterEach, describe, expect, test, vi } from "vitest";
import { setInputHost } from "../../harness/input/devices/host.js";
import { QTest, QTestEventList, Qt } from "../../harness/input/index.js";
import { Page } from "../../harness/engine/page.js";
import { openHappyDom, openJsdom } from "../support/windows.js";

describe.each([
  ["happy-dom", openHappyDom],
  ["jsdom", openJsdom],
])("on %s", (_, open) => {
  let close;
  afterEach(() => (vi.useRealTimers(), close()));

  /** The page's elements by id, and `record`, which gives a list that fills with what `show` says of each event. */
  function page(html) {
    let window;
    ({ window, close } = open(html));
    const { document } = window;
    function record(types, show = (event) => event.type) {
      const seen = [];
      for (const type of types.split(" ")) document.addEventListener(type, (event) => seen.push(show(event)), true);
      return seen;
    }
    return {
      window,
      document,
      record,
      ...Object.fromEntries([...document.querySelectorAll("[id]")].map((each) => [each.id, each])),
    };
  }

  test.each([
    [() => QTest.mouseClick(null), "QTest.mouseClick: the target is null. Check the query"],
    [() => QTest.keyClicks("#a", "x"), 'the target is "#a", not an element'],
    [({ a }) => QTest.tap(a.cloneNode()), "<input#a> is detached"],
    [({ a }) => QTest.keyClick(a, "Entr"), 'unknown key "Entr". Did you mean "Enter"?'],
    [({ a }) => QTest.keyClick(a, "hello"), "To type text, use QTest.keyClicks"],
    [({ a }) => QTest.keyClick(a, "Ctrl+A"), "use QTest.keySequence"],
    [({ a }) => QTest.keyClick(a, Qt.Key_Nothing), "the key is undefined"],
    [({ a }) => QTest.keySequence(a, "Ctlr+A"), '"Ctlr" in "Ctlr+A" is not a modifier'],
    [({ a }) => QTest.mouseClick(a, Qt.ShiftModifier), "is not a mouse button"],
    [({ a }) => QTest.mouseClick(a, Qt.LeftButton, { x: 1, y: 1 }), "is not a set of modifiers"],
    [({ a }) => QTest.wheel(a, 120), "the delta is 120"],
    [({ s }) => QTest.selectOption(s, "C"), 'has no option "C". Its options are ["A", "B"]'],
    [({ s }) => QTest.mouseClick(s.options[1]), "Use QTest.selectOption"],
    [({ a }) => QTest.upload(a, []), 'is not an <input type="file">'],
    [({ a }) => QTest.touchEvent(a).move(0).commit(), "finger 0 is not down"],
  ])("a mistake is named, and sends nothing: %#", async (call, message) => {
    const elements = page("<input id=a><select id=s><option>A<option>B</select>");
    const seen = elements.record("focus keydown pointerover");
    await expect(call(elements)).rejects.toThrow(message);
    expect(seen).toEqual([]);
  });

  const messageOf = (call) => call.catch((error) => error.message.split("\n").slice(1));

  test("a missing target shows the page, without its passwords", async () => {
    const { a } = page("<form><label>Key <input id=a type=password value=secret></label></form>");
    await QTest.mouseMove(a);
    expect(await messageOf(QTest.mouseClick(null))).toEqual([
      "  <body>",
      "    <form>",
      "      <label>Key",
      '        <input id="a" type="password">',
    ]);
  });

  test("a replaced target shows its successor among its neighbours", async () => {
    const { a, list } = page(
      `${"<p></p>".repeat(30)}<div id=list><button id=a>Save</button></div>${"<hr>".repeat(30)}`,
    );
    list.innerHTML = "<button id=a disabled>Saving</button>";
    const lines = await messageOf(QTest.mouseClick(a));
    expect([lines[0], ...lines.slice(4, 6), lines.at(-1)]).toEqual([
      "  … 28 more",
      '  <div id="list">',
      '>   <button id="a" disabled>Saving',
      "  … 19 more",
    ]);
  });

  test("a mistake leaves no modifier down", async () => {
    const { a, record } = page("<input id=a>");
    await expect(QTest.keyClick(a, "x", Qt.ControlModifier, Number.NaN)).rejects.toThrow("Give milliseconds");
    const seen = record("keydown", (event) => event.ctrlKey);
    await QTest.keyClick(a, "y");
    expect(seen).toEqual([false]);
  });

  test("a call that overlaps another fails, and the first goes on", async () => {
    const { a } = page("<input id=a>");
    const first = QTest.keyClicks(a, "abc");
    await expect(QTest.mouseClick(a)).rejects.toThrow('QTest.keyClicks(<input#a>, "abc") is still in progress');
    await first;
    expect(a.value).toBe("abc");
  });

  test("keys carry their codes, location and repeat", async () => {
    const { a, record } = page("<input id=a>");
    const seen = record(
      "keydown",
      (event) => `${event.key} ${event.code} ${event.which} ${event.location} ${event.repeat}`,
    );
    await QTest.keyPress(a, Qt.Key_A);
    await QTest.keyPress(a, Qt.Key_A);
    await QTest.keyClick(a, "1", Qt.KeypadModifier);
    await QTest.keySequence(a, "Ctrl++, Esc");
    expect(seen).toEqual([
      "a KeyA 65 0 false",
      "a KeyA 65 0 true",
      "1 Numpad1 97 3 false",
      "Control ControlLeft 17 1 false",
      "+ Equal 187 0 false",
      "Escape Escape 27 0 false",
    ]);
  });

  test("zero-delay timers and frames run between keys, and an endless animation does not block", async () => {
    const { window, a, record } = page("<input id=a>");
    const seen = record("keydown keyup");
    a.addEventListener("keydown", () => {
      window.setTimeout(() => window.requestAnimationFrame(() => seen.push("frame")));
      window.setTimeout(() => seen.push("late"), 60_000);
    });
    a.addEventListener(
      "keyup",
      function animate() {
        window.requestAnimationFrame(animate);
      },
      { once: true },
    );
    await QTest.keyClicks(a, "ab");
    expect(seen).toEqual(["keydown", "frame", "keyup", "keydown", "frame", "keyup"]);
  });

  test("fake timers do not hang a call", async () => {
    const { a } = page("<input id=a>");
    vi.useFakeTimers();
    await QTest.keyClicks(a, "ab", Qt.NoModifier, 1);
    expect(a.value).toBe("ab");
  });

  test("the page's own fake timers neither run nor hang a call", async () => {
    const { window, a } = page("<input id=a>");
    const clock = withGlobal(window).install({ toFake: ["setTimeout", "requestAnimationFrame"] });
    const seen = [];
    a.addEventListener("input", () => {
      window.setTimeout(() => seen.push("timer"));
      window.requestAnimationFrame(() => seen.push("frame"));
    });
    await QTest.mouseClick(a);
    await QTest.keyClicks(a, "x");
    expect([a.value, seen]).toEqual(["x", []]);
    clock.runAll();
    clock.uninstall();
    expect(seen).toEqual(["timer", "frame"]);
  });

  test("microtasks run after each listener", async () => {
    const { a } = page("<button id=a></button>");
    const seen = [];
    a.addEventListener("click", () =>
      Promise.resolve("microtask")
        .then(String)
        .then((text) => seen.push(text)),
    );
    a.addEventListener("click", () => seen.push("second listener"));
    await QTest.mouseClick(a);
    expect(seen).toEqual(["microtask", "second listener"]);
  });

  test("nothing sleeps when no timer is pending", async () => {
    const { a } = page("<input id=a>");
    await QTest.mouseClick(a);
    let timers = 0;
    const hook = createHook({ init: (_id, type) => void (timers += type === "Timeout") }).enable();
    await QTest.keyClicks(a, "a sentence of some length").finally(() => hook.disable());
    expect(timers).toBe(0);
  });

  test("a listener's error reaches the window, and the input goes on", async () => {
    const { window, a } = page("<input id=a type=checkbox>");
    const errors = [];
    window.addEventListener("error", (event) => errors.push(event.error.message));
    a.addEventListener("click", () => {
      throw new Error("broken");
    });
    await QTest.mouseClick(a);
    expect([errors, a.checked]).toEqual([["broken"], true]);
  });

  test("an event list replays through the host, with the longer of each delay", async () => {
    const { document, a, b } = page("<input id=a><input id=b>");
    const log = [];
    setInputHost(document, {
      keyDelay: 5,
      wait: async (ms) => void log.push(ms),
      track: (call, run) => (log.push(call.name), run()),
    });
    const list = new QTestEventList()
      .addKeyClick("x", Qt.NoModifier, 9)
      .addDelay(200)
      .addMouseClick()
      .addKeyClicks("y");
    await list.simulate(a);
    expect(log).toEqual(["QTestEventList.simulate", 9, 9, 200, 5, 5]);
    await list.simulate(b);
    expect([a.value, b.value, String(list)]).toEqual([
      "xy",
      "xy",
      'QTestEventList(keyClick("x", 0), delay(200), mouseClick(), keyClicks("y"))',
    ]);
  });

  test("the host hears of input that cannot reach its target", async () => {
    const { document, a, b } = page("<button id=a hidden></button><input id=b disabled><input id=c autofocus>");
    const warnings = [];
    setInputHost(document, { warn: (text) => warnings.push(text) });
    await QTest.keyClicks(b, "x");
    await QTest.mouseClick(a);
    expect(warnings).toEqual([
      "<input#b> cannot take focus, so the keys go to <input#c>",
      "<button#a> is hidden, so the press goes to <body>",
    ]);
  });

  test("a reset silently ends the call in progress and all that is held", async () => {
    const { document, a, record } = page("<input id=a>");
    await QTest.keyPress(a, Qt.Key_Shift);
    await QTest.mousePress(a);
    a.addEventListener("input", () => Page.of(document).resetInput(), { once: true });
    await QTest.keyClicks(a, "abc");
    expect([a.value, a.matches(":hover"), a.matches(":active")]).toEqual(["a", false, false]);
    const seen = record("keyup mouseup mousemove", (event) => [event.type, event.shiftKey, event.buttons]);
    await QTest.mouseMove(a);
    expect(seen).toEqual([["mousemove", false, 0]]);
  });

  test("selectOption picks by label or value", async () => {
    const { s, m, record } = page(
      "<select id=s><option>A<option value=b>Bee</select><select id=m multiple><option selected>A<option>B<option>C</select>",
    );
    const seen = record("change", ({ target }) => [...target.selectedOptions].map((option) => option.value).join());
    for (const choice of ["Bee", "b", "A"]) await QTest.selectOption(s, choice);
    await QTest.selectOption(m, ["B", "C"]);
    expect(seen).toEqual(["b", "A", "B", "B,C"]);
  });

  test("upload fills a hidden input through its label", async () => {
    const { window, f, a, l, record } = page(
      "<form id=f><label id=l>Add<input id=a name=a type=file hidden></label></form>",
    );
    const seen = record("input change");
    await QTest.upload(l, new window.File(["x"], "a.txt"));
    expect([seen, a.value, new window.FormData(f).get("a").name]).toEqual([
      ["input", "change"],
      "C:\\fakepath\\a.txt",
      "a.txt",
    ]);
    f.reset();
    expect(a.files.length).toBe(0);
  });

  test("upload clicks the label of an input that is only there for screen readers", async () => {
    const { window, a, record } = page(
      `<label id=l>Add<input id=a type=file style="position:absolute;width:1px;height:1px"></label>`,
    );
    const seen = record("click change", ({ type, target }) => `${type} ${target.id}`);
    await QTest.upload(a, new window.File(["x"], "a.txt"));
    expect(seen).toEqual(["click l", "click a", "change a"]);
  });

  test.each([
    [0, "dragenter"],
    [30, "drop"],
  ])("a timer of %i ms from dragstart runs before %s", async (delay, type) => {
    const { window, a, z, record } = page("<p id=a draggable=true></p><p id=z></p>");
    let isArmed = false;
    a.addEventListener("dragstart", () => window.setTimeout(() => (isArmed = true), delay));
    z.addEventListener("dragover", (event) => event.preventDefault());
    const seen = record(type, () => isArmed);
    await QTest.drag(a, z);
    expect(seen[0]).toBe(true);
  });

  test("drag carries data to a drop zone", async () => {
    const { a, z, record } = page("<p id=a draggable=true></p><p id=z></p>");
    a.addEventListener("dragstart", (event) => event.dataTransfer.setData("text", "card"));
    z.addEventListener("dragover", (event) => event.preventDefault());
    const seen = record("drop", (event) => [event.target.id, event.dataTransfer.getData("text/plain")]);
    await QTest.drag(a, z);
    expect(seen).toEqual([["z", "card"]]);
  });

  test("Escape ends a drag without a drop", async () => {
    const { document, a, z, record } = page("<p id=a draggable=true></p><p id=z></p>");
    z.addEventListener("dragover", (event) => event.preventDefault());
    const seen = record("keydown dragleave drop dragend click");
    await QTest.mousePress(a);
    await QTest.mouseMove(z);
    await QTest.keyClick(document, Qt.Key_Escape);
    await QTest.mouseRelease(z);
    expect(seen).toEqual(["dragleave", "dragend"]);
  });

  test("the side buttons have their numbers, and click nothing", async () => {
    const { a, record } = page("<button id=a></button>");
    const seen = record("mousedown click", ({ type, button, buttons }) => `${type} ${button} ${buttons}`);
    await QTest.mouseClick(a, Qt.BackButton);
    await QTest.mouseClick(a, Qt.ForwardButton);
    expect(seen).toEqual(["mousedown 3 8", "mousedown 4 16"]);
  });

  test("Qt.Key_Backtab is Shift+Tab", async () => {
    const { document, a, b } = page("<input id=a><input id=b>");
    await QTest.keyClick(b, Qt.Key_Backtab);
    expect(document.activeElement).toBe(a);
  });

  test("an event list holds each kind of input, and its copy is its own", async () => {
    const { a, record } = page("<input id=a>");
    const seen = record("mousemove mousedown mouseup dblclick keydown keyup", ({ type, key }) => key ?? type);
    const list = new QTestEventList().addMouseMove().addMousePress().addMouseRelease().addMouseDClick();
    const copy = new QTestEventList(list).addKeyPress("x").addKeyRelease("x").addKeySequence("Ctrl+A");
    list.clear();
    await copy.simulate(a);
    expect([list.length, copy.length]).toEqual([0, 7]);
    expect(seen.join(" ")).toBe(
      "mousemove mousemove mousedown mousemove mouseup mousemove mousedown mouseup mousedown mouseup dblclick x x Control a a Control",
    );
  });

  test("upload warns of a file that is not accepted, and still chooses it", async () => {
    const { window, document, a } = page("<input id=a type=file multiple accept='.csv, image/*'>");
    const warnings = [];
    setInputHost(document, { warn: (text) => warnings.push(text) });
    const types = { "a.CSV": "text/csv", "b.png": "image/png", "c.txt": "text/plain" };
    await QTest.upload(
      a,
      Object.entries(types).map(([name, type]) => new window.File([], name, { type })),
    );
    expect([a.files.length, warnings]).toEqual([3, [expect.stringContaining("c.txt")]]);
  });

  test("two fingers are two pointers, and no tap", async () => {
    const { a, record } = page("<p id=a style=touch-action:none></p>");
    const touches = record(
      "touchstart touchmove touchend click",
      (event) => `${event.type} ${[...event.touches].map((each) => each.clientX)}`,
    );
    const pointers = record("pointerdown pointercancel", (event) => [event.pointerId, event.isPrimary]);
    await QTest.touchEvent(a).press(0, { x: 10, y: 0 }).press(1, { x: 20, y: 0 }).commit();
    await QTest.touchEvent(a).stationary(0).move(1, { x: 90, y: 0 }).release(0).release(1).commit();
    expect(touches).toEqual(["touchstart 10", "touchstart 10,20", "touchmove 10,90", "touchend 90", "touchend "]);
    expect(pointers).toEqual([
      [2, true],
      [3, false],
    ]);
  });

  test("a swipe that the browser may scroll with cancels the pointer", async () => {
    const { a, record } = page("<p id=a></p>");
    const seen = record("pointermove pointercancel pointerup touchmove touchend click");
    await QTest.touchEvent(a).press(0, { x: 0, y: 0 }).release(0, { x: 0, y: 80 }).commit();
    expect(seen).toEqual(["pointermove", "touchmove", "pointercancel", "touchend"]);
  });
});
