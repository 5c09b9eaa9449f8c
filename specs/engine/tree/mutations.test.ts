// The engine keeps an element's path and reachability between clicks. Each change here must make it look again.
import { Window } from "happy-dom";
import { expect, test } from "vitest";
import { QTest } from "../../../harness/input/index.js";

const PAGE = `<style></style><form id=form><fieldset id=set><p id=host><button id=a type=button>A</button></p></fieldset></form>
  <div id=other></div><dialog id=dialog></dialog>`;

const slotted = (host, options) => {
  const root = host.attachShadow({ mode: "open", ...options });
  root.innerHTML = "<span id=inner><slot></slot></span>";
  return root.querySelector("slot");
};

test.each([
  ["it moves", ({ a, other }) => other.append(a), "a other"],
  ["its parent moves", ({ host, other }) => other.append(host), "a host other"],
  ["a fieldset is disabled", ({ set }) => (set.disabled = true), ""],
  ["its form turns inert", ({ form }) => form.setAttribute("inert", ""), ""],
  ["a modal dialog opens", ({ dialog }) => dialog.showModal(), "dialog"],
  [
    "a rule is added",
    (_, { styleSheets }) => styleSheets[0].insertRule("#a { pointer-events: none }"),
    "host set form",
  ],
  ["its parent gets a shadow root", ({ host }) => slotted(host), "a inner host set form"],
  [
    "it is assigned by hand",
    ({ a, host }) => slotted(host, { slotAssignment: "manual" }).assign(a),
    "a inner host set form",
  ],
])("a second click sees that %s", async (_, change, expected) => {
  const { document } = new Window();
  document.body.innerHTML = PAGE;
  const elements = Object.fromEntries(Array.from(document.querySelectorAll("[id]"), (each) => [each.id, each]));
  let path = "";
  document.addEventListener(
    "click",
    (event) =>
      (path = event
        .composedPath()
        .flatMap(({ id }) => id || [])
        .join(" ")),
  );
  await QTest.mouseClick(elements.a);
  expect(path).toBe("a host set form");
  path = "";
  change(elements, document);
  await QTest.mouseClick(elements.a);
  expect(path).toBe(expected);
});
