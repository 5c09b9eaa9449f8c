// Short ways to find things on the page and to act on them.
import { Qt, QTest, QTRY_VERIFY } from "qtest-dom";

export const FRUIT = ["Apple", "Banana", "Blueberry", "Cherry", "Grape"];

export const find = (selector, root = document) => root.querySelector(selector);
export const findAll = (selector, root = document) => [...root.querySelectorAll(selector)];
export const textsOf = (selector, root = document) => findAll(selector, root).map((each) => each.textContent.trim());
export const boxOf = (element) => element.getBoundingClientRect();

export async function waitFor(selector) {
  await QTRY_VERIFY(() => find(selector));
  return find(selector);
}

export const press = (keys) => QTest.keySequence(document, keys);
export const type = (text) => QTest.keyClicks(document, text);
export const click = (element, pos?) => QTest.mouseClick(element, Qt.LeftButton, Qt.NoModifier, pos);

/** Drags from the centre of an element by a distance, in steps, as a hand does. */
export async function dragBy(element, dx, dy, pause = 0) {
  const root = document.documentElement;
  const { left, top, width, height } = boxOf(element);
  const at = (share) => ({
    x: left + width / 2 + dx * share - boxOf(root).left,
    y: top + height / 2 + dy * share - boxOf(root).top,
  });
  await QTest.mousePress(element);
  for (const share of [0.2, 0.4, 0.6, 0.8, 1]) await QTest.mouseMove(root, at(share), pause);
  await QTest.mouseRelease(root, Qt.LeftButton, Qt.NoModifier, at(1), pause);
}

/** The point in `root` just inside the start or the end of a word. */
export function pointAtWord(root, word, edge = "start") {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const start = walker.currentNode.nodeValue.indexOf(word);
    if (start < 0) continue;
    const range = document.createRange();
    range.setStart(walker.currentNode, start);
    range.setEnd(walker.currentNode, start + word.length);
    const { left, right, top, height } = boxOf(range);
    return { x: (edge === "end" ? right - 1 : left + 1) - boxOf(root).left, y: top + height / 2 - boxOf(root).top };
  }
  throw new Error(`The page has no word "${word}".`);
}
