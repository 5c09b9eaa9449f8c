import { useState } from "react";
import { Select, DatePicker, Table, Modal, Tree, Button, Slider } from "antd";
import { QCOMPARE, QTest, QTEST_MAIN, QTRY_COMPARE, QTRY_VERIFY, screen } from "qtest-dom";
import { boxOf, click, dragBy, find, findAll, FRUIT, press, textsOf, type, waitFor } from "./support/page.js";
import { render } from "./support/react.js";

class TestAntd {
  async select() {
    let result;
    render(
      <Select
        showSearch
        style={{ width: 200 }}
        options={FRUIT.map((value) => ({ value }))}
        onChange={(chosen) => (result = chosen)}
      />,
    );
    await click(screen.getByRole("combobox"));
    await type("b");
    await QTRY_COMPARE(() => textsOf(".ant-select-item-option"), ["Banana", "Blueberry"]);
    await QTest.qWait(400);
    await click(findAll(".ant-select-item-option")[1]);
    QCOMPARE(result, "Blueberry");
  }

  async datePicker() {
    let result;
    render(<DatePicker onChange={(_, text) => (result = text)} />);
    await click(find("input"));
    await type("2024-03-15");
    await QTest.qWait(400);
    await click(await waitFor('td[title="2024-03-20"]'));
    await QTRY_COMPARE(() => result, "2024-03-20");
  }

  async tableSort() {
    render(
      <Table
        rowKey="n"
        dataSource={[{ n: 3 }, { n: 1 }, { n: 2 }]}
        columns={[{ title: "N", dataIndex: "n", sorter: (a, b) => a.n - b.n }]}
      />,
    );
    await click(find("th"));
    await QTRY_COMPARE(() => textsOf("td"), ["1", "2", "3"]);
  }

  async modal() {
    function Page() {
      const [isOpen, setOpen] = useState(false);
      return (
        <>
          <Button onClick={() => setOpen(true)}>Open</Button>
          <Modal open={isOpen} title="T" destroyOnHidden onCancel={() => setOpen(false)}>
            Body
          </Modal>
        </>
      );
    }
    render(<Page />);
    const button = find("button");
    await click(button);
    await waitFor("[role=dialog]");
    await QTest.qWait(500);
    await press("Escape");
    await QTRY_VERIFY(() => !find("[role=dialog]"));
    await QTRY_COMPARE(() => document.activeElement, button);
  }

  async tree() {
    let result;
    render(
      <Tree
        checkable
        onCheck={(checked) => (result = checked)}
        treeData={[
          {
            key: "p",
            title: "P",
            children: [
              { key: "a", title: "A" },
              { key: "b", title: "B" },
            ],
          },
        ]}
      />,
    );
    await click(find(".ant-tree-switcher"));
    await screen.findByText("B");
    await QTest.qWait(500);
    await click(findAll(".ant-tree-checkbox")[2]);
    await QTRY_COMPARE(() => result, ["b"]);
  }

  async slider() {
    let result;
    render(<Slider defaultValue={10} onChange={(chosen) => (result = chosen)} />);
    await dragBy(find(".ant-slider-handle"), boxOf(find(".ant-slider")).width / 2, 0);
    await QTRY_COMPARE(() => result, 60);
  }
}

QTEST_MAIN(TestAntd);
