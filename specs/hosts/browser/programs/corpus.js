// Plays the input corpus through `qtest --browser`, one scenario a row, so that rows also show what they leave behind.
import { onCleanup, QCOMPARE, Qt, QTest, QTEST_MAIN } from "qtest-dom";
import { startProbe } from "../../../conformance/input-corpus/probe.mjs";

const GROUPS = import.meta.glob("../../../conformance/input-corpus/scenarios/*.json", {
  eager: true,
  import: "default",
});
const BUTTONS = { left: Qt.LeftButton, right: Qt.RightButton, middle: Qt.MiddleButton };
/** Every nth scenario is played. */
const STRIDE = Number(import.meta.env.VITE_CORPUS_STRIDE ?? 1);

function play(step, target) {
  const modifiers = (step.modifiers ?? []).reduce((mask, name) => mask | Qt[`${name}Modifier`], Qt.NoModifier);
  const args = {
    mouseMove: [step.pos],
    wheel: [step.delta, modifiers, step.pos],
    tap: [],
    keyClicks: [step.text],
    compose: [step.updates, step.commit],
  }[step.do];
  const usual = step.key ? [step.key, modifiers] : [BUTTONS[step.button ?? "left"], modifiers, step.pos];
  return QTest[step.do](target, ...(args ?? usual));
}

/** The probe and the scenarios listen to the window, and expect a fresh one. */
function removeListenersAtRowEnd() {
  for (const target of [window, document]) {
    target.addEventListener = (...args) => {
      EventTarget.prototype.addEventListener.apply(target, args);
      onCleanup(() => target.removeEventListener(...args));
    };
  }
}

class Corpus {
  initTestCase() {
    removeListenersAtRowEnd();
  }

  scenario_data() {
    return Object.entries(GROUPS)
      .flatMap(([file, all]) => all.map((each) => ({ ...each, tag: each.name, isLayout: file.includes("/layout") })))
      .filter((_, index) => index % STRIDE === 0);
  }

  async scenario({ html, steps, expected, isLayout, ...rest }) {
    document.body.setHTMLUnsafe(html);
    await new Promise(requestAnimationFrame);
    const probe = startProbe(window, rest, isLayout);
    for (const step of steps) {
      await play(step, step.target ? probe.find(step.target) : document);
      probe.watchShadowRoots();
    }
    QCOMPARE(probe.result(), expected);
  }
}

QTEST_MAIN(Corpus);
