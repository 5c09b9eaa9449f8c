import path from "node:path";
import { expect, test } from "vitest";
import { Page } from "../../../harness/engine/page.js";
import * as input from "../../../harness/input/index.js";
import { enableLayout } from "../../../harness/layout.js";
import { openHappyDom } from "../../support/windows.js";
import { compare, explain, readScenarios } from "../input-corpus/common.mjs";
import { pageOf } from "../input-corpus/probe.mjs";
import { play } from "../input/steps.js";

const scenarios = readScenarios(path.join(import.meta.dirname, "scenarios/layout-wrapped.json"));

test.each(scenarios)("the caret follows the lines in $name", async (scenario) => {
  const { window, close } = openHappyDom(pageOf(scenario));
  Page.of(window.document).prepare();
  enableLayout(window);
  const verdict = compare(scenario.expected, await play(input, window, scenario, true).finally(close));
  expect(verdict.trace, explain(verdict)).toBe(true);
});
