import { GridStack } from "gridstack";
import "gridstack/dist/gridstack.css";
import { mount, onCleanup, QCOMPARE, QCOMPARE_GT, Qt, QTest, QTEST_MAIN, QTRY_COMPARE } from "qtest-dom";
import { boxOf, dragBy, find, press } from "./support/page.js";

let grid;
const item = (id) => find(`[gs-id=${id}]`);
const placeOf = (id) => {
  const { x, y, w, h } = item(id).gridstackNode;
  return { x, y, w, h };
};

class TestGridStack {
  async init() {
    grid = GridStack.init({ cellHeight: 100, minRow: 3 }, mount('<div class="grid-stack" style="width:960px"></div>'));
    grid.load([
      { id: "a", x: 0, y: 0, w: 2 },
      { id: "b", x: 2, y: 0, w: 4 },
    ]);
    onCleanup(() => grid.destroy(false));
    await QTest.qWait(400);
  }

  laysOutByItsVariables() {
    QCOMPARE([boxOf(item("b")).left - boxOf(grid.el).left, boxOf(item("b")).width].map(Math.round), [160, 320]);
  }

  async movesAWidget() {
    await dragBy(item("a"), 500, 0, 20);
    await QTRY_COMPARE(() => placeOf("a"), { x: 5, y: 0, w: 2, h: 1 });
  }

  async pushesANeighbourDown() {
    await QTest.mouseMove(item("a"));
    await dragBy(find(".ui-resizable-se", item("a")), 80, 0, 20);
    await QTRY_COMPARE(() => [placeOf("a").w, placeOf("b").y], [3, 1]);
  }

  async cancelsADragWithEscape() {
    await QTest.mousePress(item("a"));
    for (const x of [200, 400, 700]) await QTest.mouseMove(grid.el, { x, y: 50 }, 20);
    QCOMPARE_GT(placeOf("a").x, 0);
    await press("Escape");
    await QTest.mouseRelease(grid.el, Qt.LeftButton, Qt.NoModifier, { x: 700, y: 50 });
    await QTRY_COMPARE(() => placeOf("a").x, 0);
  }
}

QTEST_MAIN(TestGridStack);
