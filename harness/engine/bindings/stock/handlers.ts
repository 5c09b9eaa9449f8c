// In happy-dom only some elements have `ondrop`, `onsubmit` and the like. So such an attribute does nothing on the
// others, and Preact, which finds an event's name by asking for the property, listens for the wrong one.

import type { HappyDom } from "../../adapters/happy-dom.js";
import { emulatorOf } from "../../adapters/index.js";
import { STOCK_HAPPY_DOM, replace, type Repair } from "../../adapters/patch.js";

const TYPES = `abort beforeinput beforematch beforetoggle canplay canplaythrough close command drag dragend dragenter
  dragleave dragover dragstart drop durationchange emptied ended formdata keypress load loadeddata loadedmetadata
  loadstart pause play playing progress ratechange reset resize scrollend seeked seeking selectionchange selectstart
  slotchange stalled submit suspend timeupdate toggle volumechange waiting`.split(/\s+/);

function compile(element: Element, name: string): unknown {
  const code = element.getAttribute(name);
  const window = code && element.ownerDocument.defaultView;
  if (!window) return null;
  const { settings } = emulatorOf(element.ownerDocument) as HappyDom;
  return settings?.enableJavaScriptEvaluation ? new window.Function("event", code) : null;
}

export const handlerRepairs: Repair<HappyDom> = {
  for: STOCK_HAPPY_DOM,
  prototypes(window, emulator) {
    const assignedOn = (element: object): Map<string, unknown> => emulator.handlersOf(element as Element);
    for (const { prototype } of [window.HTMLElement, window.SVGElement]) {
      for (const name of TYPES.map((type) => `on${type}`).filter((each) => !(each in prototype))) {
        replace(prototype, {
          get [name]() {
            const assigned = assignedOn(this);
            return assigned.has(name) ? assigned.get(name) : compile(this as unknown as Element, name);
          },
          set [name](handler: unknown) {
            assignedOn(this).set(name, typeof handler === "function" ? handler : null);
          },
        });
      }
    }
  },
};
