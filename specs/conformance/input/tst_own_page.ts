// The recorded scenarios on the page that specs get, whose nodes, events and elements are not happy-dom's.
import { fileURLToPath } from "node:url";
import { onCleanup, QFETCH, Qt, QTest, QTEST_MAIN, QVERIFY2 } from "qtest-dom";
import { KNOWN_MISSES as EDITING_MISSES } from "../editing/known-misses.js";
import { compare, explain } from "../input-corpus/common.mjs";
import { pageOf } from "../input-corpus/probe.mjs";
import { KNOWN_MISSES } from "./known-misses.js";
import { missOf, play, scenariosIn } from "./steps.js";

const FOLDERS = ["../input-corpus/scenarios", "scenarios", "../editing/scenarios"].map((each) =>
  fileURLToPath(new URL(each, import.meta.url)),
);

class TestOwnPage {
  /** All scenarios share the window, so each takes its listeners away with it. */
  init() {
    const { addEventListener } = window;
    window.addEventListener = (...args) => {
      addEventListener.apply(window, args);
      onCleanup(() => window.removeEventListener(...args));
    };
    onCleanup(() => (window.addEventListener = addEventListener));
  }

  plays_data() {
    QTest.addColumn("scenario");
    for (const [name, scenario] of FOLDERS.flatMap(scenariosIn))
      if (!KNOWN_MISSES[name] && !EDITING_MISSES[name]) QTest.newRow(name, scenario);
  }

  async plays() {
    const scenario = QFETCH("scenario");
    document.open();
    document.write(pageOf(scenario));
    document.close();
    const verdict = compare(scenario.expected, await play({ QTest, Qt }, window, scenario));
    QVERIFY2(!missOf(verdict), explain(verdict));
  }
}

QTEST_MAIN(TestOwnPage);
