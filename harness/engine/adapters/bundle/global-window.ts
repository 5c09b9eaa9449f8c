// Makes the global object a window.
import DetachedBrowser from "happy-dom/lib/browser/detached-browser/DetachedBrowser.js";
import BrowserWindow from "happy-dom/lib/window/BrowserWindow.js";
import DetachedWindowAPI from "happy-dom/lib/window/DetachedWindowAPI.js";
// Nothing else imports these two, whose members our own classes get.
import "happy-dom/lib/nodes/document/Document.js";
import "happy-dom/lib/range/Range.js";

export interface WindowOptions {
  url: string;
  viewport: { width: number; height: number };
  /** Where happy-dom itself reports, and the pages in frames. */
  console: Console;
}

const SETTINGS = {
  enableJavaScriptEvaluation: true,
  enableIframePageLoading: true,
  enableCSSFileLoading: true,
  suppressInsecureJavaScriptEnvironmentWarning: true,
  navigation: { disableMainFrameNavigation: true, disableChildPageNavigation: true },
};

Object.defineProperty(BrowserWindow, "name", { value: "Window" });

/** Gives what closes the window. Its properties stay on the global object, for the caller to take away. */
export function createGlobalWindow({ url, viewport, console }: WindowOptions): () => Promise<void> {
  const browser = new DetachedBrowser(BrowserWindow, { console, settings: SETTINGS });
  const [page] = browser.defaultContext.pages;
  Object.assign(page.viewport, viewport);
  const { mainFrame } = page;
  const namesBefore = new Set(Object.keys(globalThis));
  mainFrame.window = new BrowserWindow(mainFrame, { url, isGlobal: true } as { url: string });
  const happyDOM = new DetachedWindowAPI(mainFrame);
  Object.defineProperty(globalThis, "happyDOM", { value: happyDOM, configurable: true });
  for (const name of Object.keys(globalThis)) {
    if (/^[A-Z]/.test(name) && !namesBefore.has(name)) Object.defineProperty(globalThis, name, { enumerable: false });
  }
  return () => happyDOM.close();
}
