import { createEmptyHistoryState, registerHistory } from "@lexical/history";
import { registerRichText } from "@lexical/rich-text";
import { $createParagraphNode, $getRoot, createEditor } from "lexical";
import { RichTextRows } from "./support/rich-text.js";
import { mount, onCleanup, QTest, QTEST_MAIN, QTRY_COMPARE } from "qtest-dom";
import { click, press, textsOf, type } from "./support/page.js";

let editor;

class TestLexical extends RichTextRows {
  _text() {
    return editor.getEditorState().read(() =>
      $getRoot()
        .getChildren()
        .map((child) => child.getTextContent())
        .join("\n"),
    );
  }

  async init() {
    const root = mount('<div contenteditable="true" style="min-height:100px;white-space:pre-wrap"></div>');
    editor = createEditor({
      onError(error) {
        throw error;
      },
    });
    editor.setRootElement(root);
    onCleanup(() => editor.setRootElement(null));
    onCleanup(registerRichText(editor));
    onCleanup(registerHistory(editor, createEmptyHistoryState(), 300));
    editor.update(() => void $getRoot().append($createParagraphNode()), { discrete: true });
    await click(root);
  }

  async boldWord() {
    await type("one two");
    await press("Ctrl+Shift+Left");
    await QTest.qWait(150);
    await press("Ctrl+B");
    await QTRY_COMPARE(() => textsOf("strong"), ["two"]);
  }
}

QTEST_MAIN(TestLexical);
