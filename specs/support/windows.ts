import { Window } from "happy-dom";
import { JSDOM, VirtualConsole } from "jsdom";

const url = "http://localhost/";

export function openHappyDom(html, settings = {}) {
  const navigation = { disableMainFrameNavigation: true, disableChildPageNavigation: true };
  const window = new Window({ url, settings: { navigation, ...settings } });
  window.document.write(html);
  return { window, close: () => window.happyDOM.close() };
}

export function openJsdom(html) {
  const { window } = new JSDOM(html, { url, pretendToBeVisual: true, virtualConsole: new VirtualConsole() });
  return { window, close: () => window.close() };
}
