// A change costs style work only for the elements that it can affect.
import { Window } from "happy-dom";
import { afterEach, expect, test, vi } from "vitest";
import { Cascaded } from "../../../harness/engine/style/cascade/cascaded.js";
import { Subject } from "../../../harness/engine/style/cascade/subjects.js";
import { stylesOf } from "../../../harness/engine/style/index.js";
import { parseSheet } from "../../../harness/engine/style/sheets/rules.js";

afterEach(() => vi.restoreAllMocks());

const CSS = ".on b { top: 1px } .lit { color: red } li:last-child { top: 1px } .wide { width: 1px }";

/** How many elements are matched against the rules after a change, and whether boxes must be laid out again. */
function workAfter(change) {
  const { document } = new Window();
  document.body.innerHTML = `<style>${CSS}</style><ul>${"<li><i></i></li>".repeat(10)}</ul><b></b><b></b>`;
  const styleAll = () => {
    const styles = stylesOf(document);
    for (const element of document.querySelectorAll("body, body :not(style)")) styles.styleOf(element);
    return styles.version;
  };
  const before = styleAll();
  const matches = vi.spyOn(Cascaded, "of");
  change(document);
  const moves = styleAll() !== before;
  return { matches: matches.mock.calls.length, moves };
}

const addRule = (rule) => (document) => document.querySelector("style").append(rule);
const addClass = (name) => (document) => document.body.classList.add(name);

test.each([
  ["a class that no rule names", addClass("other"), 0, false],
  ["a class that only paints", addClass("lit"), 1, false],
  ["a class that sizes", addClass("wide"), 1, true],
  ["a class that descendants' rules name", addClass("on"), 3, true],
  ["a new child", (document) => document.querySelector("li").append("text"), 0, true],
  ["a rule for a class that no element has", addRule(".absent i { top: 1px }"), 0, false],
  ["a rule for some elements", addRule("b { top: 2px }"), 2, true],
])("%s", (_, change, matches, moves) => {
  expect(workAfter(change)).toEqual({ matches, moves });
});

test("a rule for a class that no element has is not parsed", () => {
  workAfter(() => {});
  const parsed = vi.spyOn(Subject, "of");
  workAfter(addRule(".absent > .waiting { top: 1px }"));
  expect(JSON.stringify(parsed.mock.calls)).toContain("last-child");
  expect(JSON.stringify(parsed.mock.calls)).not.toContain("waiting");
});

test("a sheet that has gained a rule shares its other rules with the text before", () => {
  expect(parseSheet(`${CSS} a { top: 0 }`)[0]).toBe(parseSheet(CSS)[0]);
});
