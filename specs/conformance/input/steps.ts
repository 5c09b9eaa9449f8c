import { readdirSync } from "node:fs";
import path from "node:path";
import { groupOf, isLayout, readScenarios } from "../input-corpus/common.mjs";
import { startProbe } from "../input-corpus/probe.mjs";

function perform({ QTest, Qt }, step, target) {
  const buttons = { left: Qt.LeftButton, right: Qt.RightButton, middle: Qt.MiddleButton };
  const modifiers = (step.modifiers ?? []).reduce((mask, name) => mask | Qt[`${name}Modifier`], 0);
  const argumentsByCall = {
    mouseMove: [step.pos],
    wheel: [step.delta],
    tap: [],
    keyClicks: [step.text],
    compose: [step.updates, step.commit],
  };
  const rest = step.key ? [step.key, modifiers] : [buttons[step.button ?? "left"], modifiers, step.pos];
  return QTest[step.do](target, ...(argumentsByCall[step.do] ?? rest));
}

/** `input` has the `QTest` and the `Qt` to play with. */
export async function play(input, window, scenario, withBoxes = false) {
  const probe = startProbe(window, scenario, withBoxes);
  for (const step of scenario.steps) {
    probe.watchShadowRoots();
    await perform(input, step, step.target ? probe.find(step.target) : window.document);
  }
  return probe.result();
}

/** The scenarios of a folder, each with its full name. */
export const scenariosIn = (folder) =>
  readdirSync(folder)
    .filter((file) => !isLayout(groupOf(file)))
    .flatMap((file) => readScenarios(path.join(folder, file)).map((each) => [`${groupOf(file)}/${each.name}`, each]));

/** Where a result differs from Chromium's, if it does. */
export const missOf = (verdict) => (verdict.trace ? undefined : verdict.state ? "trace" : "state");
