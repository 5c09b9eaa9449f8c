import { QCOMPARE, QFETCH, QTest, mount } from "qtest-dom";

/** The name of what `act` throws. */
export function thrown(act) {
  try {
    act();
  } catch (error) {
    return error.name;
  }
}

export const make = (name) => document.createElement(name);
export const xml = (text) => new DOMParser().parseFromString(text, "application/xml");
export const tick = () => Promise.resolve();

/** A class for a table whose rows are: markup, a function of its elements by id and of a log, and what that gives. */
export function answering(rows) {
  return class Answers {
    answer_data() {
      for (const column of ["markup", "ask", "expected"]) QTest.addColumn(column);
      for (const [name, row] of Object.entries(rows)) QTest.newRow(name, ...row);
    }

    async answer() {
      const box = mount(make("div"));
      box.setHTMLUnsafe(QFETCH("markup"));
      const elements = Object.fromEntries(Array.from(box.querySelectorAll("[id]"), (each) => [each.id, each]));
      const log = [];
      QCOMPARE((await QFETCH("ask")({ box, ...elements }, log)) ?? log, QFETCH("expected"));
    }
  };
}
