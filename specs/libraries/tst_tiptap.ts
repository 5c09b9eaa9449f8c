import { Editor } from "@tiptap/core";
import StarterKit from "@tiptap/starter-kit";
import { mount, onCleanup, Qt, QTest, QTEST_MAIN, QTRY_COMPARE, QTRY_VERIFY } from "qtest-dom";
import { click, pointAtWord, press, type } from "./support/page.js";

let editor;
const html = () => editor.getHTML();

async function open(content = "") {
  editor = new Editor({
    element: mount("<div></div>"),
    extensions: [StarterKit.configure({ trailingNode: false })],
    content,
  });
  onCleanup(() => editor.destroy());
  await click(editor.view.dom);
}

class TestTiptap {
  async turnsMarkdownIntoFormats() {
    await open();
    await type("# Title\nA **bold** move");
    await QTRY_COMPARE(html, "<h1>Title</h1><p>A <strong>bold</strong> move</p>");
  }

  async nestsAList() {
    await open();
    await type("- one\ntwo");
    await press("Tab");
    await QTRY_COMPARE(html, "<ul><li><p>one</p><ul><li><p>two</p></li></ul></li></ul>");
  }

  async formatsADoubleClickedWord() {
    await open("<p>one two three</p>");
    const { dom } = editor.view;
    await QTest.mouseDClick(dom, Qt.LeftButton, Qt.NoModifier, pointAtWord(dom, "wo"));
    await QTRY_VERIFY(() => !editor.state.selection.empty);
    await press("Ctrl+I");
    await QTRY_COMPARE(html, "<p>one <em>two</em> three</p>");
  }

  async joinsParagraphs() {
    await open();
    await type("ab\ncd");
    await press("Home");
    await QTRY_COMPARE(() => editor.state.selection.$from.parentOffset, 0);
    await press("Backspace");
    await QTRY_COMPARE(html, "<p>abcd</p>");
  }

  async cutsAndPastesWithFormats() {
    await open("<p>a <strong>b</strong></p>");
    await press("Ctrl+A, Ctrl+X");
    await QTRY_COMPARE(html, "<p></p>");
    await press("Ctrl+V");
    await QTRY_COMPARE(html, "<p>a <strong>b</strong></p>");
  }
}

QTEST_MAIN(TestTiptap);
