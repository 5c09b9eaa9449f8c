// Gives each of happy-dom's windows our classes and its document.
import { OWN_DOM } from "../adapters/bundled.js";
import { mayHaveInternals } from "./core/custom-upgrade.js";
import { DOMStringMap } from "./core/string-map.js";
import { DOMTokenList } from "./core/token-list.js";
import * as elements from "./elements/html-element.js";
import { SVGAElement } from "./elements/svg-link.js";
import { documentSupport, elementSupport, nodeSupport } from "./elements/support.js";
import { EVENT_CLASSES } from "./core/create-event.js";
import { dispatchSteps } from "./core/dispatch.js";
import { EventTarget } from "./core/event-target.js";
import { copyMembers } from "./idl/copy-members.js";
import { DOMException } from "./idl/errors.js";
import { addMembers } from "./core/interface.js";
import * as $ from "./idl/keys.js";
import { DOMParser, innerMarkup, outerMarkup, parseHTMLUnsafe, rangeMarkup } from "./markup/members.js";
import { writing } from "./markup/writing.js";
import { CDATASection, Comment, Text } from "./core/character-data.js";
import { createDocument, Document, HTMLDocument, XMLDocument } from "./core/document.js";
import { DocumentFragment } from "./core/document-fragment.js";
import { Element } from "./core/element.js";
import { learnClasses } from "./core/element-classes.js";
import { createHtmlElement } from "./core/create-element.js";
import { DOMImplementation, furnish, implementationMember } from "./core/implementation.js";
import { exposeNamesGlobally } from "./core/named-access.js";
import { Node } from "./core/node.js";
import { MutationObserver } from "./core/mutation-observer.js";
import { ShadowRoot } from "./core/shadow-root.js";
import { AbstractRange, Range, StaticRange } from "./core/range.js";
import { hooks, mainWindow, reportException, type Window } from "./core/realm.js";

// These members need the classes that get them, so those cannot import them.
addMembers(Element, innerMarkup, outerMarkup);
addMembers(ShadowRoot, innerMarkup);
addMembers(Range, rangeMarkup);
addMembers(Document, writing, implementationMember);
Object.assign(Document, { parseHTMLUnsafe });
copyMembers(Node, nodeSupport);
copyMembers(Element, elementSupport);
copyMembers(Document, documentSupport);

/** Those that happy-dom's window lacks, or would make subclasses of. */
const CLASSES = {
  ...EVENT_CLASSES,
  ...elements,
  AbstractRange,
  CDATASection,
  Comment,
  Document,
  DocumentFragment,
  DOMException,
  DOMImplementation,
  DOMParser,
  DOMStringMap,
  DOMTokenList,
  EventTarget,
  HTMLDocument,
  MutationObserver,
  Range,
  StaticRange,
  SVGAElement,
  Text,
  XMLDocument,
};

/** A function such as `Image`, which makes an element of its window's document. */
function factory(
  window: Window,
  name: string,
  localName: string,
  equip: (element: Element, ...args: string[]) => void,
): object {
  function create(...args: string[]): Element {
    if (!new.target) throw new TypeError(`Failed to construct '${name}': please use the 'new' operator.`);
    const element = createHtmlElement(window.document, localName);
    equip(element, ...args);
    return new.target === create ? element : Object.setPrototypeOf(element, new.target.prototype);
  }
  create.prototype = Reflect.get(window, `HTML${name}Element`).prototype;
  return Object.defineProperty(create, "name", { value: name });
}

function setGiven(element: Element, attributes: Record<string, string | undefined>): void {
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) element.setAttribute(name, value);
}

// What the engine's adapter works through.
Object.defineProperty(Node, OWN_DOM, { value: { keys: $, hooks, dispatchSteps, reportException, mayHaveInternals } });

export function equipWindow(window: Window): void {
  Object.assign(window, CLASSES, {
    Image: factory(window, "Image", "img", (image, width, height) => setGiven(image, { width, height })),
    Audio: factory(window, "Audio", "audio", (audio, src) => setGiven(audio, { preload: "auto", src })),
    event: undefined,
  });
  learnClasses(window);
  const document = (window.document = createDocument(new Document(), "text/html"));
  document[$.window] = document[$.defaultView] = window;
  document[$.readyState] = "interactive";
  furnish(document);
  if (window === mainWindow()) exposeNamesGlobally(document);
}
