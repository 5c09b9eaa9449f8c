import { expect, test } from "vitest";
import { QTest, Qt } from "../../../../harness/input/index.js";
import { EMULATORS, openPage } from "../../layout/page.js";

const NARROW = `style="width:120px;height:40px;padding:0;overflow:auto;font:16px/20px monospace"`;
const clickAt = (element, x, y) => QTest.mouseClick(element, Qt.LeftButton, Qt.NoModifier, { x, y });

test.each(Object.entries(EMULATORS))(
  "on %s, a click at a character's rectangle puts the caret there",
  async (_, open) => {
    const { $, document } = openPage(
      `<div contenteditable style="width:150px">one two little willow mammoth</div>`,
      open,
    );
    for (const offset of [0, 4, 9, 18, 24]) {
      const range = document.createRange();
      range.setStart($("div").firstChild, offset);
      range.setEnd($("div").firstChild, offset + 1);
      const { left, top } = range.getBoundingClientRect();
      await clickAt($("div"), left, top + 5);
      expect(document.getSelection().anchorOffset).toBe(offset);
    }
  },
);

test("a click without a position is at the centre of a field's text", async () => {
  const { $ } = openPage(`<input ${NARROW} value="abcdefghijklmnop">`);
  await QTest.mouseClick($("input"));
  expect($("input").selectionStart).toBe(6);
});

test("typing scrolls the caret into view", async () => {
  const { $ } = openPage(`<textarea ${NARROW}></textarea>`);
  await QTest.keyClicks($("textarea"), "a\nb\nc\nd");
  expect($("textarea").scrollTop).toBeGreaterThan(35);
  await QTest.keySequence($("textarea"), "Ctrl+Home");
  expect($("textarea").scrollTop).toBe(0);
});

test("a selection follows the pointer out of its field", async () => {
  const { $ } = openPage(`<input ${NARROW} value="abcdef"><p style="height:99px">Below</p>`);
  await QTest.drag($("input"), $("p"), { fromPos: { x: 22, y: 20 } });
  expect([$("input").selectionStart, $("input").selectionEnd]).toEqual([2, 6]);
});

test("a drag selects the text of a page", async () => {
  const { $, document } = openPage(`<p ${NARROW}>abcdefgh <b>ijklmn</b></p>`);
  await QTest.drag($("p"), $("p"), { fromPos: { x: 20, y: 9 }, toPos: { x: 30, y: 30 } });
  expect(document.getSelection().toString()).toBe("cdefgh ijk");
});
