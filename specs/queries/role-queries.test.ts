import { expect, test } from "vitest";
import { createProject, spec } from "../support/project.js";

const before = `
  import fc from "fast-check"; import assert from "node:assert/strict"; import * as library from "@testing-library/dom";
  const word = fc.constantFrom("a", "b", "ab", " a  b ", "Submit", "");
  const attribute = fc.oneof(
    fc.tuple(fc.constantFrom("aria-label", "title", "alt", "value", "aria-valuetext", "label"), word),
    fc.tuple(fc.constantFrom("id", "for", "aria-labelledby", "aria-owns"), fc.constantFrom("x", "y")),
    fc.tuple(fc.constant("role"), fc.constantFrom("button", "link", "none", "img", "slider", "textbox", "menu")),
    fc.constantFrom(["hidden", ""], ["style", "display: block"], ["style", "visibility: hidden"], ["type", "submit"], ["href", "#"]),
  );
  const tags = "button button button a span label img input h1 fieldset legend textarea output x-y form select option summary".split(" ");
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof({ maxDepth: 3 }, word, fc.tuple(fc.constantFrom(...tags), fc.array(attribute, { maxLength: 2 }), fc.array(tie("node"), { maxLength: 3 }))),
  }));
  function build(part) {
    if (typeof part === "string") return part;
    const element = document.createElement(part[0]);
    for (const [name, value] of part[1]) element.setAttribute(name, value);
    element.append(...part[2].map(build));
    return element;
  }
  const names = ["a", "b", "ab", "a b", "a a", "Submit", "", /^a b$/, /b/, /^$/];
  const outcome = (query) => { try { return query(); } catch (error) { return error.message; } };`;

const members = `
  same() {
    const root = mount("<div></div>");
    let found = 0;
    fc.assert(fc.property(fc.array(node, { minLength: 3, maxLength: 6 }), (parts) => {
      root.replaceChildren(...parts.map(build));
      for (const role of ["button", "link", "heading", "group", "form", "combobox"]) for (const name of names) {
        const [ours, theirs] = [screen, library.screen].map((each) => [outcome(() => each.queryAllByRole(role, { name }))].flat());
        assert.ok(ours.length === theirs.length && ours.every((each, index) => each === theirs[index]), role + " " + name + " " + root.innerHTML);
        found += ours.length;
      }
    }), { seed: 9, numRuns: 200 });
    assert.ok(found > 200, String(found));
    root.innerHTML = "<button>a</button><button>a</button><button>b</button>";
    for (const verb of ["get", "getAll", "query", "queryAll"]) for (const name of ["a", "b", "c"]) {
      const [ours, theirs] = [screen, library.screen].map((each) => outcome(() => each[verb + "ByRole"]("button", { name })));
      QCOMPARE(ours, theirs);
    }
  }`;

test("queries by role and name give Testing Library's answers on any page", async () => {
  const project = createProject({ "tst_a.ts": spec(members, { before }) }, ["fast-check", "@testing-library"]);
  const { stdout, code } = await project.qtest("--timeout", "100000");
  expect(code, stdout).toBe(0);
});
