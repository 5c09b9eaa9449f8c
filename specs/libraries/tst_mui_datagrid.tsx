import { DataGrid } from "@mui/x-data-grid";
import { QTest, QTEST_MAIN, QTRY_COMPARE, QTRY_VERIFY, QVERIFY } from "qtest-dom";
import { boxOf, click, dragBy, find, press, textsOf, type, waitFor } from "./support/page.js";
import { render } from "./support/react.js";

const rows = Array.from({ length: 100 }, (_, id) => ({ id, name: "n" + id, age: (id * 7) % 101 }));
const cell = (id, field) => `[data-id="${id}"] [data-field="${field}"]`;

class TestDataGrid {
  async init() {
    render(
      <div style={{ height: 400 }}>
        <DataGrid
          rows={rows}
          checkboxSelection
          columns={[
            { field: "name", width: 150, editable: true },
            { field: "age", width: 150 },
          ]}
        />
      </div>,
    );
    await waitFor(cell(0, "name"));
  }

  async sort() {
    await click(find(".MuiDataGrid-columnHeader[data-field=age] .MuiDataGrid-columnHeaderTitle"));
    await QTRY_COMPARE(() => textsOf(".MuiDataGrid-cell[data-field=age]").slice(0, 3), ["0", "1", "2"]);
  }

  async edit() {
    await QTest.mouseDClick(find(cell(1, "name")));
    await waitFor(cell(1, "name") + " input");
    await press("Ctrl+A");
    await type("Zed\n");
    await QTRY_COMPARE(() => find(cell(1, "name")).textContent, "Zed");
  }

  async arrows() {
    await click(find(cell(0, "name")));
    await press("Down, Right");
    await QTRY_COMPARE(() => document.activeElement, find(cell(1, "age")));
  }

  async scroll() {
    QVERIFY(!find(cell(42, "name")));
    await QTest.wheel(find(cell(2, "name")), { x: 0, y: 2080 });
    await waitFor(cell(42, "name"));
  }

  async resizeColumn() {
    const header = find(".MuiDataGrid-columnHeader[data-field=name]");
    await QTest.mouseMove(header);
    await dragBy(find(".MuiDataGrid-columnSeparator", header), 60, 0);
    await QTRY_VERIFY(() => Math.abs(boxOf(header).width - 210) < 3);
  }
}

QTEST_MAIN(TestDataGrid);
