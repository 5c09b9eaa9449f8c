import TomSelect from "tom-select";
import "tom-select/dist/css/tom-select.css";
import { mount, onCleanup, QTest, QTEST_MAIN, QTRY_COMPARE, QTRY_VERIFY, QVERIFY } from "qtest-dom";
import { click, find, FRUIT, press, textsOf, type } from "./support/page.js";

async function open(attributes, settings = {}) {
  const options = FRUIT.map((fruit) => `<option>${fruit}</option>`).join("");
  const form = mount(
    `<form style="width:400px"><select name="fruit" ${attributes}><option value=""></option>${options}</select></form>`,
  );
  const select = new TomSelect(find("select"), settings);
  onCleanup(() => select.destroy());
  await click(select.control, { x: 300, y: 10 });
  await QTRY_VERIFY(() => select.isOpen);
  return () => new FormData(form).getAll("fruit");
}

class TestTomSelect {
  async searches() {
    const chosen = await open("");
    await type("rry");
    await QTRY_COMPARE(() => textsOf(".option").sort(), ["Blueberry", "Cherry"]);
    await click(find(".option[data-value=Blueberry]"));
    await QTRY_COMPARE(chosen, ["Blueberry"]);
  }

  async createsAndDeletesTags() {
    const chosen = await open("multiple", { create: true, refreshThrottle: 0 });
    await type("Kiwi\nLime\n");
    await QTRY_COMPARE(chosen, ["Kiwi", "Lime"]);
    await press("Backspace");
    await QTRY_COMPARE(chosen, ["Kiwi"]);
  }

  async loadsOptions() {
    QTest.answerRequest("/fruit", [{ value: "mango", text: "Mango" }]);
    const chosen = await open("", {
      load: async (query, done) => done(await (await fetch(`/fruit?q=${query}`)).json()),
    });
    await type("man");
    await QTRY_COMPARE(() => textsOf(".option"), ["Mango"]);
    await press("Enter");
    await QTRY_COMPARE(chosen, ["mango"]);
  }

  async keepsItsValidity() {
    await open("required");
    QVERIFY(!find("form").checkValidity());
    await press("Down, Enter");
    await QTRY_VERIFY(() => find("form").checkValidity());
  }
}

QTEST_MAIN(TestTomSelect);
