// Every input call, in a spec that must give the same log in both hosts.
import { mount, onCleanup, QCOMPARE, Qt, QTest, QTEST_MAIN, QVERIFY, screen } from "qtest-dom";

const isBrowser = typeof process === "undefined";

function record(target, types, describe = (event) => event.type) {
  const heard = [];
  const listener = (event) => heard.push(describe(event));
  for (const type of types.split(" ")) {
    target.addEventListener(type, listener);
    onCleanup(() => target.removeEventListener(type, listener));
  }
  return heard;
}

const box = (style = "") => mount(`<div style="width: 300px; height: 200px; ${style}"></div>`);

class Input {
  async isTrusted() {
    const field = mount("<input>");
    const heard = record(field, "click keydown input", (event) => event.isTrusted || !isBrowser);
    await QTest.mouseClick(field);
    await QTest.keyClicks(field, "é");
    QCOMPARE(heard, [true, true, true]);
  }

  async paste() {
    const field = mount("<input>");
    const heard = record(field, "keydown paste input keyup", (event) => event.inputType ?? event.type);
    await QTest.paste(field, "one two");
    QCOMPARE([field.value, heard], ["one two", ["paste", "insertFromPaste"]]);
  }

  async clipboardStartsEmpty() {
    const field = mount("<input>");
    await QTest.keySequence(field, "Ctrl+V");
    QCOMPARE(field.value, "");
  }

  async selectOption() {
    const form = mount("<form><select><option>a<option>b<option>c</select><input></form>");
    const [select, field] = form.elements;
    const heard = record(select, "focus click keydown input change keyup");
    await QTest.selectOption(select, "c");
    QCOMPARE([select.value, heard], ["c", ["focus", "click", "input", "change"]]);
    await QTest.keyClicks(document, "\tx");
    QCOMPARE(field.value, "x");
  }

  async clickOnSelectThenElsewhere() {
    const form = mount("<form><select><option>a<option>b</select><input></form>");
    await QTest.mouseClick(form.elements[0]);
    await QTest.mouseClick(form.elements[1]);
    await QTest.keyClicks(document, "x");
    QCOMPARE(form.elements[1].value, "x");
  }

  async listBox() {
    const select = mount("<select multiple><option>a<option>b<option>c</select>");
    await QTest.selectOption(select, ["a", "c"]);
    QCOMPARE(
      [...select.selectedOptions].map(({ value }) => value),
      ["a", "c"],
    );
  }

  async upload() {
    const input = mount('<input type="file">');
    const heard = record(input, "input change cancel");
    await QTest.mouseClick(input);
    await QTest.upload(input, new File(["text"], "a.txt"));
    QCOMPARE([input.files[0].name, await input.files[0].text(), heard], ["a.txt", "text", ["input", "change"]]);
  }

  async twoFingers() {
    const pad = box("touch-action: none");
    const describe = ({ type, touches, changedTouches: [first] }) => `${type} ${first.identifier} ${touches.length}`;
    const heard = record(pad, "touchstart touchmove touchend", describe);
    const sequence = QTest.touchEvent(pad).press(0, { x: 50, y: 50 }).press(1, { x: 100, y: 50 });
    await sequence.move(1, { x: 200, y: 50 }).release(0).release(1).commit();
    QCOMPARE(heard, ["touchstart 0 1", "touchstart 1 2", "touchmove 1 2", "touchend 0 1", "touchend 1 0"]);
  }

  tapsOfTwoRowsAreSingle_data() {
    return [{ tag: "first" }, { tag: "second" }];
  }

  async tapsOfTwoRowsAreSingle() {
    const pad = box();
    const heard = record(pad, "click dblclick", (event) => event.detail);
    await QTest.tap(pad);
    QCOMPARE(heard, [1]);
  }

  async dragAndDrop() {
    const [from, to] = [box(), box()];
    from.draggable = true;
    from.addEventListener("dragstart", (event) => event.dataTransfer.setData("text/plain", "card"));
    to.addEventListener("dragover", (event) => event.preventDefault());
    const heard = record(document, "drop dragend", (event) => event.dataTransfer.getData("text/plain") || event.type);
    await QTest.drag(from, to);
    QCOMPARE(heard, ["card", "dragend"]);
  }

  async escapeEndsDrag() {
    const [from, to] = [box(), box()];
    from.draggable = true;
    to.addEventListener("dragover", (event) => event.preventDefault());
    const heard = record(document, "dragstart drop dragend");
    await QTest.mousePress(from);
    await QTest.mouseMove(to);
    await QTest.mouseMove(to);
    await QTest.keyClick(document, Qt.Key_Escape);
    await QTest.mouseRelease(to);
    QCOMPARE(heard, ["dragstart", "dragend"]);
  }

  async leavesAllHeld() {
    const [from, to] = [box(), box()];
    from.draggable = true;
    await QTest.touchEvent(to).press(0).commit();
    await QTest.keyPress(document, Qt.Key_Shift);
    await QTest.mousePress(from);
    await QTest.mouseMove(to);
    await QTest.setViewportSize(400, 300);
    QVERIFY(matchMedia("(max-width: 400px)").matches);
  }

  async startsAfresh() {
    const pad = box();
    QCOMPARE([innerWidth, innerHeight, pad.matches(":hover")], [1024, 768, false]);
    const heard = record(pad, "mousemove click", (event) => [event.type, event.buttons, event.shiftKey].join(" "));
    await QTest.mouseClick(pad);
    QCOMPARE(heard, ["mousemove 0 false", "click 0 false"]);
  }

  async tabStartsAtTheTop() {
    const { children } = mount("<div><input><input></div>");
    await QTest.keyClick(document, Qt.Key_Tab);
    QVERIFY(document.activeElement === children[0]);
  }

  async scrollsToTarget() {
    const list = mount(`<div style="margin-top: 2000px; height: 100px; overflow: auto">
      <div style="height: 900px"></div><button>Far</button></div>`);
    const heard = record(list, "click", (event) => event.target.localName);
    await QTest.mouseClick(screen.getByText("Far"));
    QCOMPARE([heard, list.scrollTop > 0, scrollY > 0], [["button"], true, true]);
  }

  async wheel() {
    const list = box("overflow: auto");
    list.innerHTML = '<div style="height: 900px"></div>';
    await QTest.wheel(list, { y: 120 });
    QCOMPARE([scrollY, list.scrollTop, list.clientWidth], [0, 120, 300]);
  }

  async covered() {
    mount('<button>Save</button><div id="veil" style="position: fixed; inset: 0"></div>');
    const heard = record(document, "click", (event) => event.target.id);
    await QTest.mouseClick(screen.getByText("Save"));
    QCOMPARE(heard, ["veil"]);
  }

  async hidden() {
    await QTest.mouseClick(mount("<p>Text <button hidden>Save</button></p>").lastChild);
  }

  leaving_data() {
    return [
      { tag: "link", html: '<a href="/next">Go</a>' },
      { tag: "other origin", html: '<a href="https://site.example/">Go</a>' },
      { tag: "new tab", html: '<a href="/next" target="_blank">Go</a>' },
      { tag: "blank", html: '<a href="about:blank">Go</a>' },
      { tag: "download", html: '<a href="data:text/plain,a" download>Go</a>' },
      { tag: "form", html: '<form method="post" action="/next"><button>Go</button></form>' },
      { tag: "script", html: '<button onclick="history.back(); location.reload()">Go</button>' },
    ];
  }

  async leaving({ html }) {
    mount(html);
    const field = mount("<input>");
    await QTest.mouseClick(screen.getByText("Go"));
    await QTest.keyClicks(field, "ok");
    QCOMPARE(field.value, "ok");
  }

  async fragment() {
    await QTest.mouseClick(mount('<a href="#part">Go</a>'));
    QCOMPARE(location.href, "http://localhost/#part");
  }

  async tabLeavesThePage() {
    await QTest.paste(mount("<input>"), "a");
    await QTest.keyClick(document, Qt.Key_Tab);
    QCOMPARE(document.activeElement, document.body);
  }

  nextRowHasFocus() {
    QVERIFY(!isBrowser || document.hasFocus());
  }

  async inFrame() {
    const frame = mount('<iframe style="margin: 40px; border: 5px solid" srcdoc="<input>"></iframe>');
    await QTest.qWaitFor(() => frame.contentDocument.querySelector("input"));
    const field = frame.contentDocument.querySelector("input");
    await QTest.mouseClick(field);
    await QTest.keyClicks(frame.contentDocument, "in");
    QCOMPARE(field.value, "in");
  }

  async underVirtualTime() {
    QTest.useVirtualTime(0);
    const field = mount("<input>");
    let sent;
    field.addEventListener("input", () => setTimeout(() => (sent = field.value), 60_000));
    await QTest.keyClicks(field, "ab");
    await QTest.qWait(60_000);
    QCOMPARE([sent, Date.now()], ["ab", 60_000]);
  }
}

QTEST_MAIN(Input);
