// What the recorded scenarios cannot show: calls that have no step, and rules that hold for any input.

import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { originalOf } from "../../../../harness/engine/state/controls/stored-value.js";
import { QTest } from "../../../../harness/input/index.js";
import { EMULATORS, listen } from "./page.js";

async function press(target, ...chords) {
  for (const chord of chords) await QTest.keySequence(target, chord);
}

const SEEDED = { seed: 3, numRuns: 40 };

test("text written to happy-dom's clipboard before the first input is pasted", async () => {
  const { window, field } = EMULATORS[0][1](`<input>`);
  await window.navigator.clipboard.writeText("early");
  await press(field, "Ctrl+V");
  expect(field.value).toBe("early");
});

describe.each(EMULATORS)("on %s", (_, open) => {
  test.each(["input", "textarea"])("typing in an %s bypasses a framework's own value setter", async (tag) => {
    const { field } = open(`<${tag}></${tag}>`);
    const { get, set } = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), "value");
    const ownSetter = vi.fn(set);
    Object.defineProperty(field, "value", { get, set: ownSetter });
    const values = listen(field, "input", () => field.value);
    await QTest.keyClicks(field, "ab");
    expect([values, ownSetter.mock.calls]).toEqual([["a", "ab"], []]);
    field.value = "set";
    await QTest.keyClicks(field, "!");
    expect(field.value).toBe("set!");
  });

  test("a mask that also keeps the value attribute in step gets the caret at the end", async () => {
    const { field } = open(`<input>`);
    const setValue = originalOf(field, "value").set;
    field.addEventListener("input", () => {
      setValue.call(field, field.value.replace(/^(\d\d)(\d)/, "$1/$2"));
      field.defaultValue = field.value;
    });
    await QTest.keyClicks(field, "1234");
    expect(field.value).toBe("12/34");
  });

  test("the keys and navigator.clipboard share one clipboard", async () => {
    const { window, field } = open(`<input value="copied">`);
    await press(field, "Ctrl+A", "Ctrl+X");
    expect(await window.navigator.clipboard.readText()).toBe("copied");
    await window.navigator.clipboard.writeText("written");
    await press(field, "Ctrl+V");
    expect(field.value).toBe("written");
  });

  test("markup written to the clipboard is pasted without its scripts, or as plain text with Shift", async () => {
    const { window, field } = open(`<div contenteditable></div>`);
    await QTest.mouseClick(field);
    const item = { "text/html": `<b onclick="x()">rich</b><script>x()</script>`, "text/plain": "plain" };
    await window.navigator.clipboard.write([new window.ClipboardItem(item)]);
    await press(field, "Ctrl+V");
    expect(field.innerHTML).toBe("<b>rich</b>");
    await press(field, "Ctrl+Z", "Ctrl+Shift+V");
    expect(field.innerHTML).toBe("plain");
  });

  test("a test's own clipboard stays in place", async () => {
    const { window, field } = open(`<input>`);
    const value = { writeText: vi.fn() };
    Object.defineProperty(window.navigator, "clipboard", { value });
    await QTest.paste(field, "text");
    expect([field.value, window.navigator.clipboard]).toEqual(["text", value]);
  });

  test("QTest.paste sends the text through a paste event", async () => {
    const { field } = open(`<input maxlength="5">`);
    const pasted = listen(field, "paste", (event) => event.clipboardData.getData("text"));
    await QTest.paste(field, "a\nb c d");
    expect([pasted, field.value]).toEqual([["a\nb c d"], "a b c"]);
  });

  test("a copy button can use execCommand", async () => {
    const { window, document, field } = open(`<textarea>secret</textarea><button>Copy</button>`);
    const button = document.querySelector("button");
    button.addEventListener("click", () => {
      field.focus();
      field.select();
      document.execCommand("copy");
    });
    await QTest.mouseClick(button);
    expect(await window.navigator.clipboard.readText()).toBe("secret");
    expect(document.execCommand("noSuchCommand")).toBe(false);
  });

  test("contenteditable works inside a shadow root", async () => {
    const root = open(`<div></div>`).field.attachShadow({ mode: "open" });
    root.innerHTML = `<div contenteditable>ac</div>`;
    await press(root.firstChild, "Right");
    await QTest.keyClicks(root.firstChild, "b");
    expect(root.firstChild.innerHTML).toBe("abc");
  });

  test("any typed text arrives in a textarea as it is", () => {
    const { field } = open(`<textarea></textarea>`);
    const text = fc.string({ unit: "grapheme", maxLength: 12 });
    const arrives = async (typed) => {
      field.value = "";
      await QTest.keyClicks(field, typed);
      expect([field.value, field.selectionStart]).toEqual([typed, typed.length]);
    };
    return fc.assert(fc.asyncProperty(text, arrives), SEEDED);
  });

  test("undo takes back any edits of rich text, and redo makes them again", () => {
    const html = "<p>one <b>two</b></p><ul><li>a<br>b</li><li><br></li></ul>end";
    const keys =
      "x Space Enter Shift+Enter Backspace Delete Ctrl+Backspace Ctrl+B Right Down End Shift+Down Shift+Left Ctrl+X Ctrl+V";
    const restores = async (chords) => {
      const { field } = open(`<div contenteditable>${html}</div>`);
      await press(field, ...chords);
      const edited = field.innerHTML;
      await press(field, ...chords.map(() => "Ctrl+Z"));
      expect(field.innerHTML).toBe(html);
      await press(field, ...chords.map(() => "Ctrl+Y"));
      expect(field.innerHTML).toBe(edited);
    };
    const sequences = fc.array(fc.constantFrom(...keys.split(" ")), { minLength: 6, maxLength: 14 });
    return fc.assert(fc.asyncProperty(sequences, restores), { ...SEEDED, numRuns: 12 });
  });
});
