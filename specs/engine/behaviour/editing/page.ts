import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { onTestFinished } from "vitest";

function openHappyDom(html) {
  const window = new Window({ url: "http://localhost/" });
  window.document.body.innerHTML = html;
  onTestFinished(() => window.happyDOM.close());
  return window;
}

function openJsdom(html) {
  const { window } = new JSDOM(html, { url: "http://localhost/", pretendToBeVisual: true });
  onTestFinished(() => window.close());
  return window;
}

const pageIn = (open) => (html) => {
  const window = open(html);
  return { window, document: window.document, field: window.document.body.firstElementChild };
};

/** Each emulator's name, and a function that shows markup in it. `field` is the first element. */
export const EMULATORS = [
  ["happy-dom", pageIn(openHappyDom)],
  ["jsdom", pageIn(openJsdom)],
] as const;

/** The list that gets what `describe` says of each such event. */
export function listen(target, type, describe = (event) => event.type) {
  const seen = [];
  target.addEventListener(type, (event) => seen.push(describe(event)));
  return seen;
}
