import path from "node:path";
import { describe } from "vitest";
import { Page } from "../../../harness/engine/page.js";
import { openHappyDom, openJsdom } from "../../support/windows.js";
import { testScenarios } from "../input/play.js";
import { KNOWN_MISSES } from "./known-misses.js";

const SCENARIOS = path.join(import.meta.dirname, "scenarios");

describe.each([
  ["happy-dom", openHappyDom],
  ["jsdom", openJsdom],
])("editing on %s", (_, open) => {
  const prepared = (html) => {
    const page = open(html);
    Page.of(page.window.document).prepare();
    return page;
  };
  testScenarios(SCENARIOS, prepared, KNOWN_MISSES);
});
