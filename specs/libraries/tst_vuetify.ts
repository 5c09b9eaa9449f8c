import { createApp, h, ref } from "vue";
import "vuetify/styles";
import { createVuetify } from "vuetify";
import { VApp } from "vuetify/components/VApp";
import { VSelect } from "vuetify/components/VSelect";
import { VAutocomplete } from "vuetify/components/VAutocomplete";
import { VSlider } from "vuetify/components/VSlider";
import { VDialog } from "vuetify/components/VDialog";
import { VOtpInput } from "vuetify/components/VOtpInput";
import { mount, onCleanup, Qt, QTest, QTEST_MAIN, QTRY_COMPARE, screen } from "qtest-dom";
import { boxOf, click, dragBy, find, findAll, press, textsOf, type } from "./support/page.js";

const items = ["Apple", "Banana", "Blueberry"];

function show(component, initial, props = {}, slots?) {
  const model = ref(initial);
  const app = createApp(() =>
    h(VApp, () =>
      h(
        "div",
        { style: "width:600px;margin:40px" },
        h(
          component,
          { modelValue: model.value, "onUpdate:modelValue": (value) => (model.value = value), ...props },
          slots,
        ),
      ),
    ),
  );
  app.use(createVuetify()).mount(mount("<div></div>"));
  onCleanup(() => app.unmount());
  return model;
}

class TestVuetify {
  async select() {
    const model = show(VSelect, null, { items });
    await click(find(".v-field"));
    await QTest.qWait(500);
    await click(findAll(".v-list-item")[1]);
    await QTRY_COMPARE(() => model.value, "Banana");
  }

  async autocomplete() {
    const model = show(VAutocomplete, null, { items, autoSelectFirst: true });
    await click(find(".v-field"));
    await type("blu");
    await QTRY_COMPARE(() => textsOf(".v-list-item"), ["Blueberry"]);
    await press("Enter");
    await QTRY_COMPARE(() => model.value, "Blueberry");
  }

  async slider() {
    const model = show(VSlider, 10, { step: 1 });
    await dragBy(find(".v-slider-thumb"), boxOf(find(".v-slider-track")).width / 2, 0);
    await QTRY_COMPARE(() => model.value, 60);
  }

  async dialog() {
    const model = show(
      VDialog,
      false,
      { width: 300 },
      { activator: ({ props }) => h("button", props, "Open"), default: () => h("p", "Body") },
    );
    await click(find("button"));
    await screen.findByText("Body");
    await QTest.qWait(500);
    await click(find(".v-overlay__scrim"), { x: 900, y: 700 });
    await QTRY_COMPARE(() => model.value, false);
  }

  async otp() {
    const model = show(VOtpInput, "", { length: 4 });
    await click(find("input"));
    await QTest.keyClicks(document, "1234", Qt.NoModifier, 20);
    await QTRY_COMPARE(() => model.value, "1234");
  }
}

QTEST_MAIN(TestVuetify);
