// A frame's page is alive beside the spec's own, and neither shows what is done to the other.
import { mount, QCOMPARE, QTest, QTEST_MAIN } from "qtest-dom";

const HTML = `<input><p>one two</p><dialog><button>OK</button></dialog>
  <div style="height: 20px; overflow: auto"><div style="height: 200px"></div></div>`;

const stateOf = (root: ParentNode, { document, getSelection }: Window) => ({
  value: root.querySelector("input")!.value,
  modal: document.querySelectorAll(":modal").length,
  selected: String(getSelection.call(document.defaultView)),
  scrolled: root.querySelector("div")!.scrollTop,
});

class TestTwoPages {
  async eachHasItsOwnState() {
    const outer = mount(`<main>${HTML}</main>`);
    const frame = document.createElement("iframe");
    frame.srcdoc = `<!doctype html>${HTML}`;
    await new Promise((resolve) => mount(Object.assign(frame, { onload: resolve })));
    const inner = frame.contentDocument!;

    await QTest.keyClicks(inner.querySelector("input")!, "inner");
    inner.querySelector("div")!.scrollTop = 30;
    inner.querySelector("dialog")!.showModal();
    await QTest.keyClicks(outer.querySelector("input")!, "outer");
    getSelection()!.selectAllChildren(outer.querySelector("p")!);

    QCOMPARE(stateOf(inner, frame.contentWindow!), { value: "inner", modal: 1, selected: "", scrolled: 30 });
    frame.remove();
    QCOMPARE(stateOf(outer, window), { value: "outer", modal: 0, selected: "one two", scrolled: 0 });
  }
}

QTEST_MAIN(TestTwoPages);
