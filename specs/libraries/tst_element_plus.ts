import {
  ElDatePicker,
  ElForm,
  ElFormItem,
  ElInput,
  ElMessageBox,
  ElOption,
  ElSelect,
  ElSlider,
  ElTable,
  ElTableColumn,
} from "element-plus";
import "element-plus/dist/index.css";
import { createApp, h, reactive, ref } from "vue";
import { mount, onCleanup, QCOMPARE, QTest, QTEST_MAIN, QTRY_COMPARE, QTRY_VERIFY, screen, within } from "qtest-dom";
import { click, dragBy, find, FRUIT, press, textsOf, type, waitFor } from "./support/page.js";

function show(view) {
  const app = createApp(view);
  app.mount(mount('<div style="width:600px;margin:40px"></div>'));
  onCleanup(() => app.unmount());
}

function showWithModel(component, initial, props = {}, children?) {
  const model = ref(initial);
  show(() =>
    h(
      component,
      { modelValue: model.value, "onUpdate:modelValue": (value) => (model.value = value), ...props },
      children,
    ),
  );
  return model;
}

class TestElementPlus {
  async filtersASelect() {
    const model = showWithModel(ElSelect, "", { filterable: true }, () => FRUIT.map((value) => h(ElOption, { value })));
    await click(find(".el-select__wrapper"));
    await type("bl");
    await QTRY_COMPARE(() => screen.queryAllByRole("option").map((each) => each.textContent), ["Blueberry"]);
    await QTest.qWait(400);
    await click(screen.getByRole("option"));
    await QTRY_COMPARE(() => model.value, "Blueberry");
  }

  async picksADate() {
    const model = showWithModel(ElDatePicker, "2024-03-15", { valueFormat: "YYYY-MM-DD" });
    await click(find("input"));
    await QTest.qWait(400);
    await click(screen.getByRole("button", { name: "Next Month" }));
    await click(within(find(".el-date-table")).getByText("20"));
    await QTRY_COMPARE(() => model.value, "2024-04-20");
  }

  async dragsASlider() {
    const model = showWithModel(ElSlider, 10);
    await QTest.qWait(50);
    await dragBy(screen.getByRole("slider"), 300, 0);
    await QTRY_COMPARE(() => model.value, 60);
  }

  async validatesOnBlur() {
    const model = reactive({ email: "" });
    const rules = [{ type: "email", message: "Not an address", trigger: "blur" }];
    const field = () => h(ElInput, { modelValue: model.email, "onUpdate:modelValue": (text) => (model.email = text) });
    show(() => h(ElForm, { model }, () => h(ElFormItem, { label: "Email", prop: "email", rules }, field)));
    await click(await screen.findByLabelText("Email"));
    await type("ada");
    await press("Tab");
    await QTRY_COMPARE(() => textsOf(".el-form-item__error"), ["Not an address"]);
  }

  async sortsATable() {
    const data = [{ age: 30 }, { age: 10 }, { age: 20 }];
    show(() => h(ElTable, { data }, () => h(ElTableColumn, { prop: "age", label: "Age", sortable: true })));
    await click(await waitFor("th"));
    await QTRY_COMPARE(() => textsOf("td"), ["10", "20", "30"]);
  }

  async answersAPrompt() {
    const answer = ElMessageBox.prompt("Your name", "Welcome");
    await QTRY_COMPARE(() => document.activeElement.localName, "input");
    await type("Ada\n");
    QCOMPARE((await answer).value, "Ada");
    await QTRY_VERIFY(() => !find(".el-message-box"));
  }
}

QTEST_MAIN(TestElementPlus);
