import $ from "jquery";
import "jquery-ui/dist/themes/base/jquery-ui.css";
import { mount, QCOMPARE, Qt, QTest, QTEST_MAIN, screen } from "qtest-dom";
import { boxOf, click, dragBy, find, press, textsOf, type } from "./support/page.js";

class TestJqueryUi {
  async initTestCase() {
    Object.assign(window, { jQuery: $ });
    await import("jquery-ui/dist/jquery-ui.js");
  }

  async autocomplete() {
    const input = mount<HTMLInputElement>("<input>");
    $(input).autocomplete({ source: ["Apple", "Banana", "Blueberry"] });
    await click(input);
    await type("b");
    await screen.findByText("Banana");
    await press("Down, Down, Enter");
    QCOMPARE(input.value, "Blueberry");
  }

  async datepicker() {
    const input = mount<HTMLInputElement>('<input value="03/15/2024">');
    $(input).datepicker();
    await click(input);
    await QTest.qWait(500);
    await click(screen.getByText("20"));
    QCOMPARE(input.value, "03/20/2024");
    await QTest.qWait(500);
  }

  async dialog() {
    const dialog = $(mount("<div>Hi</div>")).dialog({ title: "T" });
    QCOMPARE(document.activeElement, find(".ui-dialog-titlebar-close"));
    const x = boxOf(find(".ui-dialog")).left;
    await dragBy(find(".ui-dialog-titlebar"), 100, 0);
    QCOMPARE(Math.round(boxOf(find(".ui-dialog")).left - x), 100);
    await click(find(".ui-dialog-titlebar-close"));
    QCOMPARE(dialog.dialog("isOpen"), false);
  }

  async resizable() {
    const element = mount(
      '<div style="height:400px"><div style="width:100px;height:100px"></div></div>',
    ).firstElementChild;
    $(element).resizable();
    const handle = find(".ui-resizable-se");
    await QTest.mousePress(handle);
    await QTest.mouseMove(handle, { x: 6, y: 6 });
    await QTest.mouseMove(element.parentElement, { x: 141, y: 121 });
    await QTest.mouseRelease(element.parentElement, Qt.LeftButton, Qt.NoModifier, { x: 141, y: 121 });
    QCOMPARE([boxOf(element).width, boxOf(element).height], [150, 130]);
  }

  async sortable() {
    const element = mount(
      '<ul><li style="height:40px">a</li><li style="height:40px">b</li><li style="height:40px">c</li></ul>',
    );
    $(element).sortable();
    await dragBy(element.children[0], 0, 95);
    QCOMPARE(textsOf("li", element), ["b", "c", "a"]);
  }

  async slider() {
    const element = $(mount('<div style="width:500px;margin:30px"></div>')).slider();
    await dragBy(find(".ui-slider-handle"), 250, 0);
    QCOMPARE(element.slider("value"), 50);
  }
}

QTEST_MAIN(TestJqueryUi);
