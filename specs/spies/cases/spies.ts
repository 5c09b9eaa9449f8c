// Run by spies.test.ts, which reads the log. The rows whose names start with "fails" are wrong on purpose.
import {
  mount,
  qApp,
  QAbstractItemModelTester,
  QCOMPARE,
  QSignalSpy,
  QTest,
  QTEST_MAIN,
  QTimer,
  QVERIFY,
} from "qtest-dom";
import { ListModel, Thing } from "../../core/objects.js";

class Spies {
  #shared = new Thing();
  #classSpy;

  initTestCase() {
    this.#classSpy = new QSignalSpy(this.#shared, "fired");
  }

  keepsArgumentsAsTheyWere() {
    const spy = new QSignalSpy(this.#shared.changed);
    const list = [];
    for (const item of [1, 2, 3]) this.#shared.changed.emit(Object.assign(list, [item]));
    QCOMPARE([spy.first(), spy.at(-2), spy.last()], [[[1]], [[2]], [[3]]]);
    QCOMPARE([spy.takeLast(), spy.takeFirst(), ...spy], [[[3]], [[1]], [[2]]]);
    spy.clear();
    QVERIFY(spy.isEmpty());
  }

  endsWithItsRowOrClass() {
    QCOMPARE(this.#shared.changed.connectionCount(), 0);
    this.#shared.fired.emit();
    QCOMPARE(this.#classSpy.count(), 1);
  }

  async recordsDomEvents() {
    const box = mount(`<input type="checkbox">`);
    const spy = new QSignalSpy(document, "change");
    await QTest.mouseClick(box);
    QCOMPARE([spy.count(), spy.at(0)[0].target], [1, box]);
  }

  async waitsInVirtualTime() {
    QTest.useVirtualTime();
    const timer = new QTimer();
    const spy = new QSignalSpy(timer.timeout);
    timer.timeout.connect(() => spy.clear());
    timer.start(3_600_000);
    QCOMPARE(await spy.wait(3_599_000), false);
    QCOMPARE(await spy.wait(), true);
  }

  async followsTheFocus() {
    const root = mount(`<div><input id="a"><span></span><p>text</p></div>`);
    const a = root.querySelector("input");
    const b = root.querySelector("span").attachShadow({ mode: "open" }).appendChild(document.createElement("input"));
    a.addEventListener("focusout", (event) => event.stopPropagation());
    const spy = new QSignalSpy(qApp.focusChanged);
    for (const target of [a, b, root.querySelector("p")]) await QTest.mouseClick(target);
    QCOMPARE([...spy].flat(), [null, a, a, b, b, null]);
  }

  warnsOfABrokenModel() {
    new QAbstractItemModelTester(Object.assign(new ListModel(), { flags: () => 1 }), "Warning");
  }

  failsOnABrokenModel() {
    const model = new ListModel();
    new QAbstractItemModelTester(model);
    model.items.splice = () => [];
    model.removeRow(0);
  }

  failsOnAnUnfinishedChange() {
    const model = new ListModel();
    new QAbstractItemModelTester(model);
    model.beginResetModel();
  }

  failsOnUnlikeIndexes() {
    const model = new ListModel();
    QCOMPARE(model.index(1), model.index(1));
    QCOMPARE(model.index(1), model.index(2));
  }

  failsOnAnEmptySpy() {
    new QSignalSpy(new Thing().fired).takeFirst();
  }

  failsOnAMissingTarget() {
    new QSignalSpy(document.querySelector("nothing"), "click");
  }

  failsOnAMissingType() {
    new QSignalSpy(document.body);
  }

  failsWithoutAwait() {
    new QSignalSpy(new Thing().fired).wait(10);
  }

  async failsOnAnErrorInAQueuedSlot() {
    QTimer.singleShot(0, () => JSON.parse("{"));
    await QTest.qWait(5);
  }
}

QTEST_MAIN(Spies);
