import path from "node:path";
import { describe } from "vitest";
import { Page } from "../../harness/engine/page.js";
import { openHappyDom, openJsdom } from "../support/windows.js";
import { KNOWN_MISSES } from "./input/known-misses.js";
import { testScenarios } from "./input/play.js";

const CORPUS = path.join(import.meta.dirname, "input-corpus/scenarios");
const FURTHER = path.join(import.meta.dirname, "input/scenarios");

/** As under the harness, the window is prepared before a scenario's script runs. */
const prepared = (open) => (html) => {
  const page = open(html);
  Page.of(page.window.document).prepare();
  return page;
};

describe("the corpus on happy-dom", () => testScenarios(CORPUS, prepared(openHappyDom), KNOWN_MISSES));
describe("further scenarios on happy-dom", () => testScenarios(FURTHER, prepared(openHappyDom), KNOWN_MISSES));
describe("the corpus on jsdom", () => testScenarios(CORPUS, prepared(openJsdom), KNOWN_MISSES));
