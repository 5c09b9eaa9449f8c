import flatpickr from "flatpickr";
import "flatpickr/dist/flatpickr.css";
import { mount, onCleanup, QCOMPARE, QTest, QTEST_MAIN, QTRY_COMPARE, QTRY_VERIFY, QVERIFY, screen } from "qtest-dom";
import { boxOf, click, find, press, textsOf, type } from "./support/page.js";

async function open(options) {
  const input = mount<HTMLInputElement>("<input>");
  const picker = flatpickr(input, options);
  onCleanup(() => picker.destroy());
  await click(input);
  await QTest.qWait(350);
  return input;
}

class TestFlatpickr {
  async choosesAMonthAndADay() {
    const input = await open({ defaultDate: "2024-03-15" });
    await QTest.selectOption(screen.getByRole("combobox"), "July");
    await click(screen.getByLabelText("July 4, 2024"));
    QCOMPARE(input.value, "2024-07-04");
    await QTRY_VERIFY(() => !find(".flatpickr-calendar").checkVisibility());
  }

  async previewsARange() {
    const input = await open({ mode: "range", defaultDate: ["2024-03-01", "2024-03-02"] });
    await click(screen.getByLabelText("March 10, 2024"));
    await QTest.mouseMove(screen.getByLabelText("March 13, 2024"));
    QCOMPARE(textsOf(".inRange"), ["11", "12"]);
    await click(screen.getByLabelText("March 13, 2024"));
    QCOMPARE(input.value, "2024-03-10 to 2024-03-13");
  }

  async typesATime() {
    const input = await open({ enableTime: true, noCalendar: true, time_24hr: true, defaultDate: "09:30" });
    await click(screen.getByLabelText("Hour"), { x: 20, y: 10 });
    await press("Ctrl+A");
    await type("17");
    await press("Tab");
    await type("45\n");
    await QTRY_COMPARE(() => input.value, "17:45");
  }

  async opensBelowItsInput() {
    const input = await open({});
    QCOMPARE(Math.round(boxOf(find(".flatpickr-calendar")).top - boxOf(input).bottom), 2);
    await click(document.documentElement, { x: 800, y: 10 });
    QVERIFY(!find(".flatpickr-calendar.open"));
  }
}

QTEST_MAIN(TestFlatpickr);
