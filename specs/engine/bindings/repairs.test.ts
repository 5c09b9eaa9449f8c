// Each probe must fail on a bare happy-dom and pass on a repaired one. When one starts to pass bare, happy-dom has
// mended that fault, and its repair in harness/engine/bindings can go.

import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { Page } from "../../../harness/engine/page.js";
import { elementsIn, PROBES as LIBRARY_PROBES } from "../../frameworks/probes.js";
import { openHappyDom } from "../../support/windows.js";

/** The events of these types that reach a target while `act` runs. */
function heard(target, types, act) {
  const events = [];
  for (const type of types.split(" "))
    target.addEventListener(type, (event) => events.push({ type, target: event.target }), true);
  act();
  return events;
}

const shadow = (host, html, init = {}) =>
  Object.assign(host.attachShadow({ mode: "open", ...init }), { innerHTML: html });

function defineField(window, members = {}) {
  const Field = class extends window.HTMLElement {
    static formAssociated = true;
  };
  Object.assign(Field.prototype, members);
  window.customElements.define("x-field", Field);
  return window.document.createElement("x-field");
}

// Each row: the markup, and a probe that gets the elements by id and the window.
const PROBES = {
  "events are retargeted": [
    "<p id=a></p>",
    ({ a }) => heard(a, "click", () => shadow(a, "<b></b>").firstChild.click())[0].target === a,
  ],
  "events pass through slots": [
    "<p id=a><b id=b></b></p>",
    ({ a, b }) => heard(shadow(a, "<slot></slot>"), "click", () => b.click()).length,
  ],
  "a click inside a button submits": [
    "<form id=f method=dialog><button><b id=b></b></button></form>",
    ({ f, b }) => heard(f, "submit", () => b.click()).length,
  ],
  "an ancestor can cancel a label": [
    "<p id=a><label id=l><input id=b type=checkbox></label></p>",
    ({ a, l, b }) => {
      a.addEventListener("click", (event) => event.target === l && event.preventDefault());
      l.click();
      return !b.checked;
    },
  ],
  "removing a listener heeds capture": [
    "<p id=a></p>",
    ({ a }) => {
      let calls = 0;
      const count = () => calls++;
      a.addEventListener("click", count, true);
      a.removeEventListener("click", count);
      a.click();
      return calls === 1;
    },
  ],
  "a drag event is a mouse event": ["", (_, window) => new window.DragEvent("drop") instanceof window.MouseEvent],
  "a mouse event has getModifierState": [
    "",
    (_, window) => new window.MouseEvent("click", { altKey: true }).getModifierState("Alt"),
  ],
  "a DataTransfer clears one format": [
    "",
    (_, window) => {
      const transfer = new window.DataTransfer();
      for (const type of ["a/a", "b/b"]) transfer.setData(type, "x");
      transfer.clearData("a/a");
      return transfer.types.length === 1;
    },
  ],
  "a plain div takes no focus": ["<div id=a></div>", ({ a }) => !heard(a, "focus", () => a.focus()).length],
  "a hidden input takes no focus": ["<input id=a hidden>", ({ a }) => !heard(a, "focus", () => a.focus()).length],
  "a pointer that is not down is not captured": [
    "<p id=a></p>",
    ({ a }) => (a.setPointerCapture(1), !a.hasPointerCapture(1)),
  ],
  "removal blurs": ["<input id=a>", ({ a }) => heard(a, "blur", () => (a.focus(), a.remove())).length],
  "a slotted element knows its slot": [
    "<p id=a><b id=b></b></p>",
    ({ a, b }) => shadow(a, "<slot></slot>").firstChild === b.assignedSlot,
  ],
  "a host delegates focus": ["<p id=a></p>", ({ a }) => shadow(a, "", { delegatesFocus: true }).delegatesFocus],
  "a modal dialog blocks focus": [
    "<input id=a><dialog id=d></dialog>",
    ({ a, d }) => !heard(a, "focus", () => (d.showModal(), a.focus())).length,
  ],
  "a popover shows": ["<p id=a popover></p>", ({ a }) => a.togglePopover()],
  "details of one name exclude each other": [
    "<details id=a name=n open></details><details id=b name=n></details>",
    ({ a, b }) => ((b.open = true), !a.open),
  ],
  "0.3 is a step of 0.1": ["<input id=a type=number step=0.1 value=0.3 min=0>", ({ a }) => a.validity.valid],
  "a reset can be cancelled": [
    "<form id=f><input id=a></form>",
    ({ f, a }) => {
      a.value = "x";
      f.addEventListener("reset", (event) => event.preventDefault());
      f.reset();
      return a.value === "x";
    },
  ],
  "radio groups end at a form": [
    "<form><input id=a type=radio name=g checked></form><input id=b type=radio name=g>",
    ({ a, b }) => ((b.checked = true), a.checked),
  ],
  "a slider starts in the middle": ["<input id=a type=range>", ({ a }) => a.value === "50"],
  "a multiple select has a selectedIndex": [
    "<select id=a multiple><option>A<option id=b>B</select>",
    ({ a, b }) => ((b.selected = true), a.selectedIndex === 1),
  ],
  ":focus-within matches": ["<p id=a><input id=b></p>", ({ a, b }) => (b.focus(), a.matches(":focus-within"))],
  ":invalid follows the value": [
    "<input id=a required>",
    ({ a }) => a.matches(":invalid") && ((a.value = "x"), !a.matches(":invalid")),
  ],
  "a custom element has internals": ["", (_, window) => defineField(window).attachInternals().validity.valid],
  "a custom element hears of its form": [
    "<form id=f></form>",
    ({ f }, window) => {
      let told;
      f.append(defineField(window, { formAssociatedCallback: (form) => (told = form) }));
      return told === f;
    },
  ],
  "form data has each selected option": [
    "<form id=f><select name=s multiple><option selected>A<option selected>B</select></form>",
    ({ f }, window) => new window.FormData(f).getAll("s").length === 2,
  ],
  "an element is an EventTarget": ["<p id=a></p>", ({ a }, window) => a instanceof window.EventTarget],
};

// What component libraries need is stated once, in probes that Chromium runs too.
for (const [name, [html, read, expected]] of Object.entries(LIBRARY_PROBES)) {
  PROBES[name] = [html, async (elements, window) => isDeepStrictEqual(await read(elements, window), expected)];
}

async function passes(name, prepare) {
  const [html, probe] = PROBES[name];
  const { window, close } = openHappyDom(html, {
    enableJavaScriptEvaluation: true,
    suppressInsecureJavaScriptEnvironmentWarning: true,
  });
  prepare?.(window);
  try {
    return !!(await probe(elementsIn(window.document), window));
  } catch (error) {
    if (prepare) throw error;
    return false;
  } finally {
    void close();
  }
}

// Repairs reach every window of the process, so the bare probes come first.
describe("a bare happy-dom still lacks", () =>
  test.each(Object.keys(PROBES))("%s", async (name) => expect(await passes(name)).toBe(false)));
describe("a repaired happy-dom has", () =>
  test.each(Object.keys(PROBES))("%s", async (name) =>
    expect(await passes(name, ({ document }) => Page.of(document).prepare())).toBe(true),
  ));
