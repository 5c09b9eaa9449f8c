import { mount, QCOMPARE, QFETCH, QTest } from "qtest-dom";

/** The name of what `act` throws. */
export function thrownBy(act) {
  try {
    act();
  } catch (error) {
    return error.name;
  }
}

export const idsOf = (elements) => Array.from(elements, (element) => element.id).join(" ");

/** Each row has markup, a probe that gets its elements by id, and what the probe gives in Chromium. */
export abstract class Probes {
  abstract _rows(): Record<string, [string, (elements: object) => unknown, unknown]>;

  answers_data() {
    for (const column of ["html", "probe", "expected"]) QTest.addColumn(column);
    for (const [name, cells] of Object.entries(this._rows())) QTest.newRow(name, ...cells);
  }

  async answers() {
    const root = mount(`<div>${QFETCH("html")}</div>`);
    const elements = Object.fromEntries(Array.from(root.querySelectorAll("[id]"), (each) => [each.id, each]));
    QCOMPARE(await QFETCH<Function>("probe")(elements), QFETCH("expected"));
  }
}
