import "@shoelace-style/shoelace/dist/components/button/button.js";
import "@shoelace-style/shoelace/dist/components/checkbox/checkbox.js";
import "@shoelace-style/shoelace/dist/components/dialog/dialog.js";
import "@shoelace-style/shoelace/dist/components/input/input.js";
import "@shoelace-style/shoelace/dist/components/option/option.js";
import "@shoelace-style/shoelace/dist/components/rating/rating.js";
import "@shoelace-style/shoelace/dist/components/select/select.js";
import "@shoelace-style/shoelace/dist/components/split-panel/split-panel.js";
import "@shoelace-style/shoelace/dist/themes/light.css";
import { mount, QCOMPARE, QTest, QTEST_MAIN, QTRY_COMPARE, QTRY_VERIFY, screen } from "qtest-dom";
import { boxOf, click, dragBy, find, findAll, FRUIT, press, type } from "./support/page.js";

async function show(html) {
  const root = mount(`<div style="width:600px">${html}</div>`);
  await Promise.all(findAll("*", root).map((each) => each.updateComplete));
  return root.firstElementChild;
}

class TestShoelace {
  async submitsAValidForm() {
    const form = await show(`<form>
      <sl-input name="user" label="User" required></sl-input>
      <sl-checkbox name="stay">Stay</sl-checkbox>
      <sl-button type="submit">Log in</sl-button>
    </form>`);
    const sent = [];
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      sent.push(Object.fromEntries(new FormData(form)));
    });
    await click(find("sl-checkbox"));
    await click(find("sl-button"));
    await QTRY_COMPARE(() => document.activeElement, find("sl-input"));
    await type("ada\n");
    await QTRY_COMPARE(() => sent, [{ user: "ada", stay: "on" }]);
  }

  async choosesAnOption() {
    const select = await show(
      `<sl-select>${FRUIT.map((each) => `<sl-option value="${each}">${each}</sl-option>`).join("")}</sl-select>`,
    );
    await click(select);
    await QTest.qWait(300);
    await click(screen.getByText("Cherry"));
    await QTRY_COMPARE(() => select.value, "Cherry");
    await QTRY_VERIFY(() => !screen.getByText("Cherry").checkVisibility());
  }

  async closesADialog() {
    const dialog = await show(`<sl-dialog label="Name"><sl-input autofocus></sl-input></sl-dialog>`);
    await dialog.show();
    QCOMPARE(document.activeElement, find("sl-input"));
    await press("Escape");
    await QTRY_VERIFY(() => !find("sl-input").checkVisibility());
  }

  async ratesWithTheMouse() {
    const rating = await show("<sl-rating></sl-rating>");
    const { width, height } = boxOf(rating);
    await click(rating, { x: width * 0.7, y: height / 2 });
    await QTRY_COMPARE(() => rating.value, 4);
  }

  async movesADivider() {
    const panel = await show(
      `<sl-split-panel style="height:100px"><p slot="start">A</p><p slot="end">B</p></sl-split-panel>`,
    );
    await dragBy(find("[part=divider]", panel.shadowRoot), -150, 0);
    await QTRY_COMPARE(() => Math.round(panel.position), 25);
  }
}

QTEST_MAIN(TestShoelace);
