import Quill from "quill";
import "quill/dist/quill.snow.css";
import { mount, Qt, QTest, QTEST_MAIN, QTRY_COMPARE, screen } from "qtest-dom";
import { click, find, pointAtWord, press, textsOf, type } from "./support/page.js";

let quill;
const html = () => quill.root.innerHTML;

class TestQuill {
  async init() {
    quill = new Quill(mount('<div style="width:600px"><div style="height:200px"></div></div>').firstElementChild, {
      theme: "snow",
      modules: { history: { delay: 60_000 } },
    });
    await click(quill.root);
  }

  async typesAndUndoes() {
    await type("ab\ncd");
    await QTRY_COMPARE(() => quill.getText(), "ab\ncd\n");
    await press("Ctrl+Z");
    await QTRY_COMPARE(() => quill.getText(), "\n");
  }

  async typesInBoldFromTheToolbar() {
    await type("a");
    await click(screen.getByRole("button", { name: "bold" }));
    await type("bc");
    await QTRY_COMPARE(html, "<p>a<strong>bc</strong></p>");
  }

  async picksAHeading() {
    await type("Title");
    await click(find(".ql-picker-label"));
    await click(find('.ql-picker-item[data-value="2"]'));
    await QTRY_COMPARE(html, "<h2>Title</h2>");
  }

  async linksAWord() {
    await type("see docs");
    await QTest.mouseDClick(quill.root, Qt.LeftButton, Qt.NoModifier, pointAtWord(quill.root, "oc"));
    await press("Ctrl+K");
    await QTRY_COMPARE(() => document.activeElement.localName, "input");
    await type("https://example.org/\n");
    await QTRY_COMPARE(() => textsOf('.ql-editor a[href="https://example.org/"]'), ["docs"]);
  }

  async startsAndEndsAList() {
    await type("- one\ntwo\n\nend");
    await QTRY_COMPARE(() => [textsOf("li", quill.root), textsOf("p", quill.root)], [["one", "two"], ["end"]]);
  }
}

QTEST_MAIN(TestQuill);
