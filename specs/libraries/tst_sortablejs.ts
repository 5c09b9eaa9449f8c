import Sortable from "sortablejs";
import { mount, onCleanup, QCOMPARE, QTest, QTEST_MAIN, QTRY_COMPARE } from "qtest-dom";
import { dragBy, find, textsOf } from "./support/page.js";

function list(items, options = {}) {
  const element = mount(
    `<ul style="width:200px;margin:20px;padding:0;list-style:none">${items.map((text) => `<li style="height:40px"><b>::</b><span>${text}</span></li>`).join("")}</ul>`,
  );
  const sortable = Sortable.create(element, options);
  onCleanup(() => sortable.destroy());
  return element;
}

class TestSortable {
  async native() {
    const first = list(["a", "b", "c"]);
    await dragBy(first.children[0], 0, 95, 80);
    await QTRY_COMPARE(() => textsOf("span", first), ["b", "c", "a"]);
  }

  async dragCall() {
    const first = list(["a", "b", "c"]);
    await QTest.drag(first.children[0], first.children[2], { toPos: { x: 100, y: 35 } });
    await QTRY_COMPARE(() => textsOf("span", first), ["b", "c", "a"]);
  }

  async fallback() {
    const first = list(["a", "b", "c"], { forceFallback: true });
    await dragBy(first.children[0], 0, 95, 80);
    await QTRY_COMPARE(() => textsOf("span", first), ["b", "c", "a"]);
  }

  async between() {
    const first = list(["a", "b"], { group: "g" }),
      second = list(["x"], { group: "g" });
    await dragBy(first.children[1], 0, 55, 80);
    await QTRY_COMPARE(() => [textsOf("span", first), textsOf("span", second).sort()], [["a"], ["b", "x"]]);
  }

  async handleOnly() {
    const first = list(["a", "b", "c"], { handle: "b" });
    await dragBy(first.children[0], 0, 95, 50);
    QCOMPARE(textsOf("span", first), ["a", "b", "c"]);
    await dragBy(find("b"), 0, 100, 80);
    await QTRY_COMPARE(() => textsOf("span", first), ["b", "c", "a"]);
  }
}

QTEST_MAIN(TestSortable);
