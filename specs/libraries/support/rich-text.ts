// What any rich-text editor must do. They read the selection a moment after it changes, hence the waits.
import { QTest, QTRY_COMPARE, QTRY_COMPARE_GT } from "qtest-dom";
import { click, find, pointAtWord, press, type } from "./page.js";

const editable = () => find("[contenteditable=true]");
export abstract class RichTextRows {
  abstract _text(): string;

  async typing() {
    await type("Hello world");
    await QTRY_COMPARE(() => this._text(), "Hello world");
  }

  async enterAndJoin() {
    await type("ab\ncd");
    await QTRY_COMPARE(() => this._text(), "ab\ncd");
    await press("Home");
    await QTest.qWait(150);
    await press("Backspace");
    await QTRY_COMPARE(() => this._text(), "abcd");
  }

  async arrowsInsert() {
    await type("ac");
    await press("Left");
    await QTest.qWait(150);
    await type("b");
    await QTRY_COMPARE(() => this._text(), "abc");
  }

  async selectAllReplace() {
    await type("old");
    await press("Ctrl+A");
    await QTest.qWait(150);
    await type("new");
    await QTRY_COMPARE(() => this._text(), "new");
  }

  async pasteUndo() {
    await QTest.paste(document, "one\ntwo");
    await QTRY_COMPARE(() => this._text(), "one\ntwo");
    await press("Ctrl+Z");
    await QTRY_COMPARE(() => this._text(), "");
  }

  async ime() {
    await type("a");
    await QTest.compose(document, ["k", "か"], "蚊");
    await QTRY_COMPARE(() => this._text(), "a蚊");
  }

  async clickPlacesCaret() {
    await type("one two three");
    await click(editable(), pointAtWord(editable(), "two"));
    await QTest.qWait(150);
    await type("X");
    await QTRY_COMPARE(() => this._text(), "one Xtwo three");
  }

  async dragSelects() {
    await type("one two three");
    await QTest.drag(editable(), editable(), {
      fromPos: pointAtWord(editable(), "two"),
      toPos: pointAtWord(editable(), "two", "end"),
    });
    await QTest.qWait(150);
    await type("2");
    await QTRY_COMPARE(() => this._text(), "one 2 three");
  }

  async deleteWord() {
    await type("one two");
    await press("Ctrl+Backspace");
    await QTRY_COMPARE(() => this._text().replace("\u00a0", " "), "one ");
  }

  async cutPaste() {
    await type("ab\ncd");
    await press("Ctrl+A");
    await QTest.qWait(150);
    await press("Ctrl+X");
    await QTRY_COMPARE(() => this._text(), "");
    await press("Ctrl+V");
    await QTRY_COMPARE(() => this._text(), "ab\ncd");
  }

  async homeInWrappedLine() {
    editable().style.cssText +=
      ";width:120px;max-width:120px;white-space:pre-wrap;font:16px monospace;padding:0;flex:none";
    await type("aaaaaaaa bbbbbbbb cccccccc");
    await press("Home");
    await QTest.qWait(150);
    await type("X");
    await QTRY_COMPARE(() => this._text(), "aaaaaaaa bbbbbbbb Xcccccccc");
  }

  async caretScrollsIntoView() {
    editable().style.cssText += ";height:100px;min-height:0;overflow:auto";
    await type("a\n".repeat(10));
    await QTRY_COMPARE_GT(() => editable().scrollTop, 30);
  }
}
