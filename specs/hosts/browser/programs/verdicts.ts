// Passes, failures and messages whose text must be the same in both hosts.
import * as fc from "fast-check";
import { mount, qDebug, QCOMPARE, QEXPECT_FAIL, QFINDTESTDATA, QSKIP, QTest, QTEST_MAIN } from "qtest-dom";
import { QSignalSpy, QTRY_COMPARE_WITH_TIMEOUT, QVERIFY, screen, Signal } from "qtest-dom";
import * as core from "qtest-dom/core";
import * as input from "qtest-dom/input";
import { enableLayout } from "qtest-dom/layout";

class Point {
  x: number = 1;
}

function explode(reason: string): never {
  throw new RangeError(reason);
}

class Inner {
  passes() {}
  fails() {
    QVERIFY(false);
  }
}

class Verdicts {
  page() {
    enableLayout(window);
    const facts = [location.href, document.compatMode, navigator.language, innerWidth, document.body.innerHTML];
    QCOMPARE(facts, ["http://localhost/", "CSS1Compat", "en-US", 1024, ""]);
  }

  async entryPointsShareState() {
    QVERIFY(core.Signal === Signal);
    const button = mount("<button>Go</button>");
    const spy = new QSignalSpy(button, "click");
    await input.QTest.mouseClick(screen.getByRole("button", { name: "Go" }));
    QCOMPARE(spy.count(), 1);
  }

  sourceText() {
    const words: string[] = ["a", "b"];
    QCOMPARE(words.join(/* joined */ "-") as string, "a" + "b");
  }

  diff() {
    QCOMPARE({ list: [1, 2], point: new Point() }, { list: [1, 3], point: new Point() });
  }

  async retrying() {
    await QTRY_COMPARE_WITH_TIMEOUT(() => 1 + 1, 3, 1);
  }

  messages() {
    const loop: Record<string, unknown> = { map: new Map([[1, new Set(["a"])]]) };
    loop.self = loop;
    console.log("%s has %d", "list", 2, [1, "two", null, undefined, -0, 10n], loop);
    console.warn(new Point(), new Date(0), /a/g, Symbol("s"), explode, new Uint8Array(2));
    qDebug(mount('<p id="a">text</p>'));
  }

  marked() {
    QEXPECT_FAIL("", "known", QTest.Continue);
    QVERIFY(document.hidden);
    QSKIP("enough");
  }

  throws() {
    explode("in the test");
  }

  async throwsInListener() {
    const button = mount("<button>Go</button>");
    button.addEventListener("click", function onClick() {
      throw new Error("in a listener");
    });
    await QTest.mouseClick(button);
  }

  async throwsInFrame() {
    const frame = mount<HTMLIFrameElement>(`<iframe srcdoc="<button onclick='missing()'>Go</button>"></iframe>`);
    await QTest.qWaitFor(() => frame.contentDocument!.querySelector("button"));
    await QTest.mouseClick(frame.contentDocument!.querySelector("button")!);
  }

  rejects() {
    void Promise.reject(new Error("left behind"));
  }

  afterRejection() {}

  notAwaited() {
    void QTest.keyClicks(mount("<input>"), "abc");
  }

  async dialogs() {
    QTest.answerDialog("Ada");
    QCOMPARE(prompt("Name?"), "Ada");
    confirm("Sure?");
  }

  rates_data() {
    return QTest.loadRows("../../../examples/shipping-rates.csv").slice(0, 1);
  }

  rates(row: object) {
    qDebug(row);
  }

  missingData() {
    QFINDTESTDATA("nowhere.csv");
  }

  generated_data() {
    return QTest.generateRows({ count: fc.nat(100) }, { seed: 1 });
  }

  generated({ count }: { count: number }) {
    QVERIFY(count < 10);
  }

  async nested() {
    QCOMPARE(await QTest.qExec(new Inner(), ["-silent"]), 1);
  }
}

QTEST_MAIN(Verdicts);
