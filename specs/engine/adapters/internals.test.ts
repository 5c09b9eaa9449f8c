// An emulator that has renamed a private member is refused by name, and is left as it was.
import { PropertySymbol } from "happy-dom";
import { expect, test } from "vitest";
import { QTest } from "../../../harness/input/index.js";
import { enableLayout } from "../../../harness/layout.js";
import { openHappyDom, openJsdom } from "../../support/windows.js";

const membersOf = ({ Node, Element, HTMLElement, HTMLInputElement }) =>
  [Node, Element, HTMLElement, HTMLInputElement].map(({ prototype }) => Object.getOwnPropertyDescriptors(prototype));

async function expectRefusal(window, message) {
  const before = membersOf(window);
  const click = () => QTest.mouseClick(window.document.querySelector("button"));
  await expect(click()).rejects.toThrow(message);
  await expect(click()).rejects.toThrow(message);
  expect(membersOf(window)).toEqual(before);
}

test("happy-dom without a method of its tree walker", async () => {
  const { window } = openHappyDom("<button style='width: 50px'>Go</button>");
  delete window.TreeWalker.prototype[PropertySymbol.filterNode];
  await expectRefusal(
    window,
    /happy-dom is not supported: qtest-dom's input needs TreeWalker\[filterNode\].*Use happy-dom/,
  );

  // Layout does not use that method.
  enableLayout(window);
  expect(window.document.querySelector("button").offsetWidth).toBe(50);
});

test("jsdom without the field for the focused element", async () => {
  const { window } = openJsdom("<button>Go</button>");
  const impl = Object.getOwnPropertySymbols(window.document).find(({ description }) => description === "impl");
  delete window.document[impl]._lastFocusedElement;
  await expectRefusal(window, "jsdom is not supported: qtest-dom's input needs Document._lastFocusedElement");
});
