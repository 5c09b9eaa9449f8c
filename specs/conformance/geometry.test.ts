import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openPage } from "../engine/layout/page.js";
import { ask } from "./geometry/ask.js";
import { QUESTIONS } from "./geometry/questions.js";

const { answers } = JSON.parse(readFileSync(new URL("geometry/chromium.json", import.meta.url), "utf8"));

/** Numbers may be half a pixel off. */
const near = (answer) =>
  Array.isArray(answer) ? answer.map(near) : typeof answer === "number" ? expect.closeTo(answer, 0) : answer;

test.each(QUESTIONS)("%s is as in Chromium", (name, html, expression) => {
  expect(ask(openPage(html).document, expression)).toEqual(near(answers[name]));
});
