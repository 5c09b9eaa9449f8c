// Plays recorded scenarios in this process, as input-corpus/score.mjs does in a child.

import { expect, test } from "vitest";
import * as input from "../../../harness/input/index.js";
import { compare, explain } from "../input-corpus/common.mjs";
import { pageOf } from "../input-corpus/probe.mjs";
import { missOf, play, scenariosIn } from "./steps.js";

/** One test for each scenario of a folder. A known miss must still miss, and only in the way that is listed. */
export function testScenarios(folder, open, knownMisses) {
  for (const [name, scenario] of scenariosIn(folder)) {
    test(name, async () => {
      const { window, close } = open(pageOf(scenario));
      const verdict = compare(scenario.expected, await play(input, window, scenario).finally(close));
      expect(missOf(verdict), explain(verdict)).toBe(knownMisses[name]?.in);
    });
  }
}
