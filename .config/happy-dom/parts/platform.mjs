// The window, and the platform around the tree.
const ours = (reference) => `harness/engine/platform/${reference}`;
const adapter = (reference) => `harness/engine/adapters/bundle/${reference}`;
const words = (text) => text.trim().split(/\s+/);

/** The top window has Node's, and a frame those of the top window. */
const FROM_THE_REALM = words(`setTimeout clearTimeout setInterval clearInterval queueMicrotask requestAnimationFrame
  cancelAnimationFrame btoa atob performance crypto console TextEncoder TextDecoder Buffer URLSearchParams WritableStream
  ReadableStream TransformStream PerformanceObserver PerformanceEntry PerformanceObserverEntryList globalThis`);

/** A private member can be put on an object only once, and the global object is a window once for each file. */
const WITHOUT_PRIVATE_NAMES = [/(?:(this)\.|^ {4})#(\w+)/gm, '$1[Symbol.for("window.$2")]'];

export default {
  "index.js": {
    edits: [[/^export \{/m, "export { openGlobalWindow,"]],
    imports: [ours("open-window.ts#openGlobalWindow")],
  },
  "window/BrowserWindow.js": {
    drops: FROM_THE_REALM,
    edits: [
      [/^import .* from '(buffer|crypto|util|stream|stream\/web|url|node:perf_hooks)';$/gm, ""],
      [/class BrowserWindow extends \w+/, "class BrowserWindow extends WindowProperties"],
      [/super\(\);/, "super(options?.isGlobal);"],
      WITHOUT_PRIVATE_NAMES,
      [/this\.console = browserFrame\.page\.console;/, ""],
      [/this\[PropertySymbol\.bindMethods\]\(\);/, "$& installPlatform(this);"],
    ],
    imports: [adapter("window-properties.ts#WindowProperties"), ours("install.ts#installPlatform")],
  },
};
