// The window, and the platform around the tree.
const ours = (reference) => `harness/engine/platform/${reference.replace(/(#|$)/, ".ts$1")}`;
const words = (text) => text.trim().split(/\s+/);
const slots = (text) => words(text).map((name) => `[${name}]`);

/** The top window has Node's, and a frame those of the top window. */
const FROM_THE_REALM = words(`setTimeout clearTimeout setInterval clearInterval queueMicrotask requestAnimationFrame
  cancelAnimationFrame btoa atob performance crypto console TextEncoder TextDecoder Buffer URLSearchParams WritableStream
  ReadableStream TransformStream PerformanceObserver PerformanceEntry PerformanceObserverEntryList globalThis`);

/** `installPlatform` gives a window ours. */
const MEMBERS = words(
  "fetch open postMessage createImageBitmap location history navigator localStorage sessionStorage",
);
const SHARED_CLASSES = words("History Location Navigator Storage Permissions ImageBitmap TimeRanges");
const WINDOWS_OWN_CLASSES = words(`AbortController AbortSignal FileReader Headers ImageData MessagePort OffscreenCanvas
  PermissionStatus Request Response URL WebSocket XMLHttpRequest XMLHttpRequestEventTarget XMLHttpRequestUpload`);

/** happy-dom has these only as other names for `Event`, and no browser has them. */
const FALSE_EVENTS = words(`BeforeInputEvent CSSFontFaceLoadEvent DeviceLightEvent DeviceProximityEvent
  DOMTransactionEvent EditingBeforeInputEvent FetchEvent MutationEvent RelatedEvent RTCIdentityErrorEvent
  RTCIdentityEvent SensorEvent SVGEvent SVGZoomEvent TimeEvent UserProximityEvent`);

const importsOf = (names) => new RegExp(`^import (${names.join("|")})(Implementation)? from .*$`, "gm");

/** A private member can be put on an object only once, and the global object is a window once for each file. */
const WITHOUT_PRIVATE_NAMES = [/(?:(this)\.|^ {4})#(\w+)/gm, '$1[Symbol.for("window.$2")]'];

/** An element's class, without the ways in which happy-dom loads for it. */
const element = (drops, file, gains, imports) => ({
  drops,
  gains: words(gains).map((name) => ours(`${file}#${name}`)),
  edits: imports ? [[importsOf(words(imports)), ""]] : [],
});

export default {
  "window/BrowserWindow.js": {
    drops: [...FROM_THE_REALM, ...MEMBERS, ...SHARED_CLASSES, ...FALSE_EVENTS],
    edits: [
      [/^import .* from '(buffer|crypto|util|stream|stream\/web|url|node:perf_hooks)';$/gm, ""],
      [importsOf(SHARED_CLASSES), ""],
      [/class BrowserWindow extends \w+/, "class BrowserWindow extends WindowProperties"],
      [/super\(\);/, "super(options?.isGlobal);"],
      [/this\[PropertySymbol\.setupVMContext\]\(\);/, "if (!options?.isGlobal) $&"],
      [
        /return (new VM\.Script\(code, options\))\.runInContext\(this\)/,
        "return this === globalThis ? $1.runInThisContext() : $1.runInContext(this)",
      ],
      [/this\.console = browserFrame\.page\.console;/, ""],
      [/^.* = new (Navigator|Storage|Location|History)\(.*$/gm, ""],
      [/WindowContextClassExtender\.extendClasses\(this\);/, "$& installPlatform(this, options?.url);"],
      WITHOUT_PRIVATE_NAMES,
    ],
    imports: ["harness/engine/adapters/bundle/window-properties.ts#WindowProperties", ours("install#installPlatform")],
  },
  "window/WindowContextClassExtender.js": {
    edits: [
      [new RegExp(String.raw`class (${WINDOWS_OWN_CLASSES.join("|")}) extends [^]*?window\.\1 =\s+\1;`, "g"), ""],
      [importsOf(WINDOWS_OWN_CLASSES), ""],
    ],
  },
  "window/VMGlobalPropertyScript.js": { edits: [[/^.*this\.Abort.*$/gm, ""]] },
  "browser/detached-browser/DetachedBrowserContext.js": {
    edits: [
      [/^import \w*ResponseCache .*$/gm, ""],
      [/new \w*ResponseCache\(\)/g, "new Map()"],
    ],
  },

  "file/Blob.js": { replacedBy: ours("files/blob") },
  "file/File.js": { replacedBy: ours("files/blob") },
  "url/URL.js": { replacedBy: ours("base/dom") },
  "fetch/Fetch.js": { replacedBy: ours("network/resources") },
  "fetch/ResourceFetch.js": { replacedBy: ours("network/resources") },
  "browser/utilities/BrowserFrameNavigator.js": { replacedBy: ours("history/window-history") },

  "nodes/document/Document.js": {
    gains: words(`documents/xpath#XPathEvaluator documents/view-transitions#viewTransitionMembers
      documents/presentation#documentPresentation storage/cookies#cookieMembers media/fonts#fontMembers`).map(ours),
  },
  "nodes/element/Element.js": { gains: [ours("documents/presentation#elementPresentation")] },
  "nodes/html-media-element/MediaStream.js": { gains: [ours("media/media-elements#streamMembers")] },
  "screen/Screen.js": { gains: [ours("device/screen#screenMembers")] },
  "nodes/html-script-element/HTMLScriptElement.js": element(
    [/^#/, "async", ...slots("connectedToDocument onSetAttribute cloneNode")],
    "documents/scripts",
    "scriptSteps scriptMembers",
    "JavaScriptCompiler",
  ),
  "nodes/html-iframe-element/HTMLIFrameElement.js": element(
    [/^#/, /^content/, ...slots("connectedToDocument disconnectedFromDocument onSetAttribute onRemoveAttribute")],
    "documents/frames",
    "frameSteps frameMembers",
  ),
  "nodes/html-image-element/HTMLImageElement.js": element(
    [/^#load/, ...slots("onSetAttribute onRemoveAttribute")],
    "media/images",
    "imageSteps imageMembers",
    "BufferImageSize",
  ),
  "nodes/html-canvas-element/HTMLCanvasElement.js": element(
    [/^#/, ...words("getContext toDataURL toBlob transferControlToOffscreen")],
    "media/canvas",
    "canvasSteps canvasMembers",
    "OffscreenCanvas",
  ),
  "nodes/html-media-element/HTMLMediaElement.js": {
    ...element(["src", ...slots("buffered seekable played")], "media/media-elements", "mediaSteps mediaMembers"),
    edits: [[/^\/\/# sourceMappingURL.*/m, "defineMediaConstants(HTMLMediaElement);"]],
    imports: [ours("media/media-elements#defineMediaConstants")],
  },
  "nodes/html-video-element/HTMLVideoElement.js": {
    gains: [ours("media/media-elements#videoMembers"), ours("documents/presentation#videoPresentation")],
  },
};
