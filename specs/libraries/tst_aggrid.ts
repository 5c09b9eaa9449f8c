import { createGrid, ModuleRegistry, AllCommunityModule } from "ag-grid-community";
import { mount, onCleanup, QTest, QTEST_MAIN, QTRY_COMPARE, QVERIFY } from "qtest-dom";
import { click, dragBy, find, press, type, waitFor } from "./support/page.js";

ModuleRegistry.registerModules([AllCommunityModule]);
const cell = (row, column) => `[row-index="${row}"] [col-id="${column}"]`;
let api;

class TestAgGrid {
  async init() {
    api = createGrid(mount('<div style="width:600px;height:400px"></div>'), {
      rowData: Array.from({ length: 500 }, (_, i) => ({ name: "n" + i, age: (i * 7) % 501 })),
      columnDefs: [{ field: "name", editable: true, filter: true, floatingFilter: true }, { field: "age" }],
    });
    onCleanup(() => api.destroy());
    await waitFor(cell(0, "name"));
  }

  async sort() {
    await click(find(".ag-header-cell[col-id=age] .ag-header-cell-text"));
    await QTRY_COMPARE(() => api.getDisplayedRowAtIndex(1).data.age, 1);
  }

  async edit() {
    await QTest.mouseDClick(find(cell(1, "name")));
    await type("Zed\n");
    await QTRY_COMPARE(() => find(cell(1, "name")).textContent, "Zed");
  }

  async filter() {
    await click(find(".ag-floating-filter input"));
    await type("n499");
    await QTRY_COMPARE(() => api.getDisplayedRowCount(), 1);
  }

  async scroll() {
    QVERIFY(!find(cell(100, "name")));
    await QTest.wheel(find(cell(2, "name")), { x: 0, y: 4200 });
    await waitFor(cell(100, "name"));
  }

  async resizeColumn() {
    await dragBy(find(".ag-header-cell[col-id=name] .ag-header-cell-resize"), 60, 0);
    await QTRY_COMPARE(() => api.getColumn("name").getActualWidth(), 260);
  }

  async ctrlDown() {
    await click(find(cell(0, "name")));
    await press("Ctrl+Down");
    await QTRY_COMPARE(() => document.activeElement?.textContent, "n499");
  }
}

QTEST_MAIN(TestAgGrid);
