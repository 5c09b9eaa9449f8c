import { createEditor, Node } from "slate";
import { withHistory } from "slate-history";
import { Editable, Slate, withReact } from "slate-react";
import { RichTextRows } from "./support/rich-text.js";
import { QTest, QTEST_MAIN, screen } from "qtest-dom";
import { click } from "./support/page.js";
import { render } from "./support/react.js";

let editor;

class TestSlate extends RichTextRows {
  _text() {
    return editor.children.map((node) => Node.string(node)).join("\n");
  }

  async init() {
    editor = withHistory(withReact(createEditor()));
    render(
      <Slate editor={editor} initialValue={[{ type: "p", children: [{ text: "" }] }]}>
        <Editable placeholder="Write" />
      </Slate>,
    );
    await click(screen.getByRole("textbox"));
    await QTest.qWait(150);
  }
}

QTEST_MAIN(TestSlate);
