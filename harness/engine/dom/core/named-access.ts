// `document.signup` and `window.signup`, for <form name="signup">.
import * as $ from "../idl/keys.js";
import type { Document } from "./document.js";
import type { Element } from "./element.js";
import { inTreeOrder, isExposedByName } from "./element-index.js";
import { liveCollection } from "./html-collection.js";
import { mainWindow } from "./realm.js";

type Finder = (document: Document, name: string) => Element[];

const isExposedById = (element: Element): boolean =>
  element[$.tagName] === "OBJECT" || (element[$.tagName] === "IMG" && !!element.getAttributeNS(null, "name"));

const onDocument: Finder = ({ [$.elementIndex]: { ids, names } }, name) => [
  ...names.get(name),
  ...ids.get(name).filter(isExposedById),
];
const onWindow: Finder = ({ [$.elementIndex]: { ids, names } }, name) => [...names.get(name), ...ids.get(name)];

/** An element, a collection if there are several, or the window of a frame that has the name. */
function namedItem(document: Document, name: string, find: Finder): unknown {
  const found = new Set(find(document, name));
  if (found.size > 1) return liveCollection(() => inTreeOrder(find(document, name)));
  const [element] = found;
  const isFrame = element?.[$.tagName] === "IFRAME" && element.getAttributeNS(null, "name") === name;
  return (isFrame && Reflect.get(element, "contentWindow")) || element;
}

/** Has the global object's prototype answer for the names, since each new global would slow all running code. */
export function exposeNamesGlobally(document: Document): void {
  const itemOf = (key: string | symbol): unknown =>
    typeof key === "string" ? namedItem(document, key, onWindow) : undefined;
  const names = new Proxy(Object.create(Object.getPrototypeOf(globalThis)), {
    has: (base, key) => key in base || itemOf(key) !== undefined,
    get: (base, key, receiver) => (key in base ? Reflect.get(base, key, receiver) : itemOf(key)),
  });
  Object.setPrototypeOf(globalThis, names);
}

const getters = new WeakSet<object>();

/** On a document or a frame's window each name is a getter. Unlike a browser's, it hides no member. */
function reviewName(holder: object, document: Document, name: string | null | undefined, find: Finder): void {
  if (!name) return;
  if (find(document, name).length === 0) {
    if (getters.has(Object.getOwnPropertyDescriptor(holder, name)?.get as object)) Reflect.deleteProperty(holder, name);
  } else if (!(name in holder)) {
    const get = (): unknown => namedItem(document, name, find);
    const set = (value: unknown): void => void Object.defineProperty(holder, name, { value, writable: true });
    getters.add(get);
    Object.defineProperty(holder, name, { get, set, enumerable: holder === document, configurable: true });
  }
}

/** Enters a connected element in its document's index under its id and name, or takes it out. */
export function indexElement(element: Element, action: "add" | "delete"): void {
  const document = element[$.ownerDocument];
  const id = element[$.id];
  const name = isExposedByName(element) ? element.getAttributeNS(null, "name") : null;
  if (!id && !name) return;
  if (id) document[$.elementIndex].ids[action](id, element);
  if (name) document[$.elementIndex].names[action](name, element);
  const view = document[$.defaultView];
  for (const key of [id, name]) {
    if (isExposedByName(element)) reviewName(document, document, key, onDocument);
    if (view && view !== mainWindow()) reviewName(view, document, key, onWindow);
  }
}
