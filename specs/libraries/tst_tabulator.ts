import { TabulatorFull as Tabulator } from "tabulator-tables";
import "tabulator-tables/dist/css/tabulator.css";
import { mount, onCleanup, QTest, QTEST_MAIN, QTRY_COMPARE, QTRY_VERIFY, QVERIFY, screen } from "qtest-dom";
import { click, dragBy, find, findAll, press, textsOf, type, waitFor } from "./support/page.js";

let table;
const cells = (field) => `.tabulator-cell[tabulator-field=${field}]`;
const header = (field) => find(`.tabulator-col[tabulator-field=${field}]`);

class TestTabulator {
  async init() {
    table = new Tabulator(mount('<div style="width:600px"></div>'), {
      height: 300,
      movableColumns: true,
      data: Array.from({ length: 500 }, (_, id) => ({ id, name: `n${id}`, age: (id * 7) % 500 })),
      columns: [
        { title: "Name", field: "name", width: 200, editor: "input", headerFilter: "input" },
        { title: "Age", field: "age", width: 200, sorter: "number" },
      ],
    });
    onCleanup(() => table.destroy());
    await waitFor(cells("name"));
  }

  async sorts() {
    await click(screen.getByText("Age"));
    await QTRY_COMPARE(() => textsOf(cells("age")).slice(0, 3), ["0", "1", "2"]);
  }

  async filters() {
    await click(find("input", header("name")));
    await type("n499");
    await QTRY_COMPARE(() => textsOf(cells("name")), ["n499"]);
  }

  async editsAndMovesOn() {
    await click(findAll(cells("name"))[1]);
    await press("Ctrl+A");
    await type("Zed");
    await press("Tab");
    await QTRY_COMPARE(() => table.getData()[1].name, "Zed");
    await QTRY_COMPARE(() => document.activeElement.value, "n2");
  }

  async drawsRowsAsItScrolls() {
    QVERIFY(!screen.queryByText("n200"));
    const row = find(".tabulator-row");
    await QTest.wheel(row, { x: 0, y: 200 * row.offsetHeight });
    await QTRY_VERIFY(() => screen.queryByText("n200"));
  }

  async resizesAColumn() {
    await dragBy(header("name").nextElementSibling, 60, 0);
    await QTRY_COMPARE(() => table.getColumn("name").getWidth(), 260);
  }
}

QTEST_MAIN(TestTabulator);
