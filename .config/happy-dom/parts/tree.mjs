// The node tree and events: harness/engine/dom takes the place of happy-dom's.
const ours = (reference) => `harness/engine/dom/${reference.replace(/(#|$)/, ".ts$1")}`;
const words = (text) => text.trim().split(/\s+/);
const each = (names, entry) => Object.fromEntries(words(names).map(entry));

/** Our module, and the modules of happy-dom that its exports replace. */
const REPLACED = {
  "idl/errors": "exception/DOMException",
  "core/event-target": "event/EventTarget",
  "core/event": "event/Event",
  "core/ui-events": `event/UIEvent ${eventModules("Focus Input Keyboard Mouse Pointer Touch Wheel")}`,
  "core/other-events": eventModules(
    "Animation Clipboard Close Custom Error HashChange Message PopState Progress Storage Submit",
  ),
  "core/handlers": "nodes/element/ElementEventAttributeUtility",
  "core/node": "nodes/node/Node",
  "core/attr": "nodes/attr/Attr nodes/element/NamedNodeMap",
  "core/character-data": `nodes/character-data/CharacterData nodes/text/Text nodes/comment/Comment
    nodes/processing-instruction/ProcessingInstruction`,
  "core/document": "nodes/html-document/HTMLDocument nodes/xml-document/XMLDocument",
  "core/document-fragment": "nodes/document-fragment/DocumentFragment",
  "core/document-type": "nodes/document-type/DocumentType",
  "core/node-list": "nodes/node/NodeList",
  "core/html-collection": "nodes/element/HTMLCollection",
  "core/token-list": "dom/DOMTokenList",
  "core/string-map": "dom/DOMStringMap",
  "core/mutation-observer": "mutation-observer/MutationObserver mutation-observer/MutationRecord",
  "core/custom-registry": "custom-element/CustomElementRegistry",
  "core/selection": "selection/Selection",
  "core/node-filter": "tree-walker/NodeFilter",
  "core/node-iterator": "tree-walker/NodeIterator",
  "core/tree-walker": "tree-walker/TreeWalker",
  "elements/slot": "nodes/html-slot-element/HTMLSlotElement",
  "elements/template": "nodes/html-template-element/HTMLTemplateElement",
  "markup/members": "dom-parser/DOMParser",
  "markup/xml-serializer": "xml-serializer/XMLSerializer",
};

function eventModules(kinds) {
  return words(kinds)
    .map((kind) => `event/events/${kind}Event`)
    .join(" ");
}

/** These have plain fields such as `onload`, which our dispatch would not call. */
const WITH_HANDLER_FIELDS = `match-media/MediaQueryList
  screen/Screen screen/ScreenDetails nodes/html-media-element/MediaStream nodes/html-media-element/MediaStreamTrack
  nodes/html-media-element/RemotePlayback nodes/html-media-element/TextTrack nodes/html-media-element/TextTrackCue
  nodes/html-media-element/TextTrackList`;

const SHARED_BY_WINDOWS = words(`Document HTMLDocument XMLDocument DocumentFragment Text Comment Image Audio
  MutationObserver DOMException EventTarget DOMParser Range`).join("|");

const HANDLERS = /^on[a-z]+$/;
const HANDLER_MAP = "[propertyEventListeners]";

const handlersOf = (className, define) => ({
  drops: [HANDLERS],
  edits: [[/^\/\/# sourceMappingURL.*/m, `${define}(${className});`]],
  imports: [ours(`core/handlers#${define}`)],
});

export default {
  ...Object.assign(
    {},
    ...Object.entries(REPLACED).map(([file, modules]) =>
      each(modules, (module) => [`${module}.js`, { replacedBy: ours(file) }]),
    ),
  ),

  // What these keep has to do with style, geometry or the window.
  "nodes/element/Element.js": {
    replacedBy: ours("core/element"),
    keeps: [/^scroll/, /ClientRect/, /PointerCapture$/, ...words("checkVisibility animate getAnimations")],
  },
  "nodes/html-element/HTMLElement.js": {
    replacedBy: ours("elements/html-element"),
    keeps: [/^(?!on|\[|constructor|observedAttributes|style$)/],
  },
  "nodes/document/Document.js": {
    replacedBy: ours("core/document"),
    keeps: words(`cookie domain referrer hidden visibilityState hasFocus scrollingElement
      timeline elementFromPoint queryCommandSupported`),
  },
  "nodes/shadow-root/ShadowRoot.js": {
    replacedBy: ours("core/shadow-root"),
    keeps: words("fullscreenElement pictureInPictureElement pointerLockElement getAnimations"),
  },
  "range/Range.js": { replacedBy: ours("core/range"), keeps: [/ClientRect/] },

  "nodes/html-body-element/HTMLBodyElement.js": handlersOf("HTMLBodyElement", "defineWindowHandlers"),
  "nodes/svg-element/SVGElement.js": handlersOf("SVGElement", "defineEventHandlers"),
  "nodes/svg-svg-element/SVGSVGElement.js": { drops: [/^getElement/], gains: [ours("core/mixins#searchById")] },

  ...each(WITH_HANDLER_FIELDS, (module) => [
    `${module}.js`,
    {
      edits: [[/^ {4}(on[a-z]+)( = null)?;$/gm, 'static { defineEventHandlers(this, ["$1"]); }']],
      imports: [ours("core/handlers#defineEventHandlers")],
    },
  ]),
  "animation/Animation.js": { drops: [HANDLER_MAP] },

  ...each("browser/BrowserFrame browser/detached-browser/DetachedBrowserFrame", (module) => [
    `${module}.js`,
    {
      edits: [[/\S+\.document\.open\(\);\s+(\S+)\.write\(/, "$1[loadMarkup]("]],
      imports: [ours("idl/keys#loadMarkup")],
    },
  ]),
  "window/BrowserWindow.js": {
    drops: [HANDLER_MAP, "[customElementReactionStack]"],
    edits: [
      [/this\.document = new this\.HTMLDocument\(\);\s+.*/, "equipWindow(this);"],
      // Bound copies would hide what a library such as zone.js puts on EventTarget's prototype. Only frames need them.
      [/of \[BrowserWindow, EventTarget\]/, "of this === globalThis ? [BrowserWindow] : [BrowserWindow, EventTarget]"],
      [/this\.document\[PropertySymbol\.readyState\] = [^]*?dispatching\] = false;/, "finishLoading(this.document);"],
    ],
    imports: [ours("window#equipWindow"), ours("markup/writing#finishLoading")],
  },
  "window/WindowContextClassExtender.js": {
    edits: [[new RegExp(String.raw`class (${SHARED_BY_WINDOWS}) extends [^]*?window\.\1 = \1;`, "g"), ""]],
  },
};
