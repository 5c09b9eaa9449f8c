import { javascript } from "@codemirror/lang-javascript";
import { basicSetup, EditorView } from "codemirror";
import { mount, onCleanup, Qt, QTest, QTEST_MAIN, QTRY_COMPARE, QTRY_COMPARE_GT, QVERIFY } from "qtest-dom";
import { click, pointAtWord, press, textsOf, type } from "./support/page.js";

let view;
const text = () => view.state.doc.toString();

async function open(doc = "") {
  const height = EditorView.theme({ "&": { height: "200px" } });
  view = new EditorView({ doc, extensions: [basicSetup, javascript(), height], parent: mount("<div></div>") });
  onCleanup(() => view.destroy());
  await click(view.scrollDOM);
}

class TestCodeMirror {
  async closesBracketsAndIndents() {
    await open();
    await type("if (a) {\n1");
    await QTRY_COMPARE(text, "if (a) {\n  1\n}");
  }

  async completesAName() {
    await open("const counter = 1;\n");
    await type("coun");
    await QTRY_COMPARE(() => textsOf(".cm-completionLabel")[0], "counter");
    await QTest.qWait(200);
    await press("Enter");
    await QTRY_COMPARE(text, "const counter = 1;\ncounter");
  }

  async replacesADoubleClickedWord() {
    await open("one two three");
    await QTest.mouseDClick(view.contentDOM, Qt.LeftButton, Qt.NoModifier, pointAtWord(view.contentDOM, "wo"));
    await type("2");
    await QTRY_COMPARE(text, "one 2 three");
    await press("Ctrl+Z");
    await QTRY_COMPARE(text, "one two three");
  }

  async keepsTheColumnOnTheWayUp() {
    await open("123456\n12\n1234");
    await press("Up, Up");
    await type("0");
    await QTRY_COMPARE(text, "1234056\n12\n1234");
  }

  async findsAFarLine() {
    await open(Array.from({ length: 1000 }, (_, index) => `line${index}`).join("\n"));
    QVERIFY(!textsOf(".cm-line").includes("line900"));
    await press("Ctrl+F");
    await type("line900\n");
    await QTRY_COMPARE(() => textsOf(".cm-searchMatch-selected"), ["line900"]);
    await QTRY_COMPARE_GT(() => view.scrollDOM.scrollTop, 10_000);
  }
}

QTEST_MAIN(TestCodeMirror);
