import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { enableLayout } from "../../../harness/layout.js";

export const EMULATORS = {
  "happy-dom": () => new Window({ width: 1024, height: 768 }),
  jsdom: () => new JSDOM("<!doctype html>", { pretendToBeVisual: true }).window,
};

export function openPage(html, open = EMULATORS["happy-dom"]) {
  const window = open();
  enableLayout(window);
  const { document } = window;
  document.body.innerHTML = `<style>body { margin: 0 }</style>${html}`;
  const $ = (selector) => document.querySelector(selector);
  return {
    window,
    document,
    $,
    rect(selector) {
      const { x, y, width, height } = $(selector).getBoundingClientRect();
      return [x, y, width, height];
    },
    frame: () => new Promise((resolve) => window.requestAnimationFrame(() => setTimeout(resolve))),
  };
}
