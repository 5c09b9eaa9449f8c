// Each fault is shown on the bare emulator, then shown mended. When the first half fails, the repair can go.

import { expect, test } from "vitest";
import { QTest } from "../../../../harness/input/index.js";
import { EMULATORS, listen } from "./page.js";

const BOTH = ["happy-dom", "jsdom"];

// Repairs change classes that all of happy-dom's windows share, so every fault is observed before the first input.
const FAULTS = [
  {
    name: "the caret starts at 0",
    in: ["happy-dom"],
    html: `<input value="ab">`,
    right: 0,
    observe: ({ field }) => field.selectionStart,
  },
  {
    name: "a bad number is no value",
    in: ["happy-dom"],
    html: `<input type="number" value="1x">`,
    right: "",
    observe: ({ field }) => field.value,
  },
  {
    name: "a time out of range is still a value",
    in: ["happy-dom"],
    html: `<input type="time" min="09:00">`,
    right: "08:00",
    observe: ({ field }) => Object.assign(field, { value: "08:00" }).value,
  },
  {
    name: "setRangeText() puts the caret after the new text",
    in: ["happy-dom"],
    html: `<input value="abcd">`,
    right: 2,
    observe({ field }) {
      field.setRangeText("x", 1, 2, "end");
      return field.selectionStart;
    },
  },
  {
    name: "select comes later",
    in: ["happy-dom"],
    html: `<input value="ab">`,
    right: [],
    observe({ field }) {
      const seen = listen(field, "select");
      field.select();
      return [...seen];
    },
  },
  {
    name: "selectionchange comes later",
    in: ["happy-dom"],
    html: `<p>ab</p>`,
    right: [0, 1],
    async observe({ document, field }) {
      const seen = listen(document, "selectionchange");
      document.getSelection().collapse(field, 0);

      const atOnce = seen.length;
      await new Promise((resolve) => setTimeout(resolve, 10));
      return [atOnce, seen.length];
    },
  },
  {
    name: "the page's selection includes a number field's",
    in: BOTH,
    html: `<input type="number" value="12">`,
    right: "12",
    observe({ document, field }) {
      field.focus();
      field.select();
      return String(document.getSelection());
    },
  },
  ...[
    ["text inserted before it", ["happy-dom"], (text) => text.insertData(0, "x"), ["xabcd", 4]],
    ["a split of its text", ["happy-dom"], (text) => text.splitText(1), ["bcd", 2]],
    ["a join of its text", BOTH, (text) => (text.before("x"), text.parentNode.normalize()), ["xabcd", 4]],
    ["the removal of its text", ["happy-dom"], (text) => text.remove(), [null, 0]],
  ].map(([change, emulators, act, right]) => ({
    name: `the caret follows ${change}`,
    in: emulators,
    html: `<p>abcd</p>`,
    right,
    observe({ document, field }) {
      const selection = document.getSelection();
      selection.collapse(field.firstChild, 3);
      act(field.firstChild);
      return [selection.anchorNode.nodeValue, selection.anchorOffset];
    },
  })),
  {
    name: "stepUp() adds the step in decimal",
    in: ["happy-dom"],
    html: `<input type="number" step="0.1" value="0.2">`,
    right: "0.3",
    observe: ({ field }) => (field.stepUp(), field.value),
  },
  {
    name: "stepUp() writes the seconds of a field that counts them",
    in: BOTH,
    html: `<input type="time" step="1" value="09:59:59">`,
    right: "10:00:00",
    observe: ({ field }) => (field.stepUp(), field.value),
  },
  {
    name: "a week's number is its Monday",
    in: ["happy-dom"],
    html: `<input type="week" value="2024-W02">`,
    right: Date.UTC(2024, 0, 8),
    observe: ({ field }) => field.valueAsNumber,
  },
  {
    name: "a slider rests on a step",
    in: BOTH,
    html: `<input type="range" step="10">`,
    right: "30",
    observe: ({ field }) => Object.assign(field, { value: "34" }).value,
  },
  {
    name: "a slider starts between its own limits",
    in: BOTH,
    html: `<input type="range" min="0" max="1" step="0.1">`,
    right: "0.5",
    observe: ({ field }) => field.value,
  },
  {
    name: "contentEditable makes content editable",
    in: ["jsdom"],
    html: `<p><b></b></p>`,
    right: true,
    observe: ({ field }) => Object.assign(field, { contentEditable: "true" }).firstChild.isContentEditable,
  },
];

const cases = FAULTS.flatMap((fault) => EMULATORS.map(([emulator, open]) => ({ ...fault, emulator, open })));

test.each(cases.filter((each) => each.in.includes(each.emulator)))(
  "$emulator alone misses that $name",
  async (each) => {
    expect(await each.observe(each.open(each.html))).not.toEqual(each.right);
  },
);

test.each(cases)("on repaired $emulator $name", async ({ open, html, observe, right }) => {
  const page = open(html);
  await QTest.keyClick(page.document, "F2");
  expect(await observe(page)).toEqual(right);
});
