// What the classes that are still happy-dom's expect of our nodes.
import { DocumentTimeline } from "../../adapters/bundle/tree.js";
import { SHEET_STEPS } from "../../adapters/bundled.js";
import * as $ from "../idl/keys.js";
import type { Document } from "../core/document.js";
import type { Element } from "../core/element.js";
import { mixin } from "../core/mixins.js";
import { insert, replaceAll } from "../core/mutation.js";
import type { Node } from "../core/node.js";
import { trees } from "../core/version.js";

function keep<Value>(holder: object, key: symbol, value: Value): Value {
  Object.defineProperty(holder, key, { value, writable: true, configurable: true });
  return value;
}

export const nodeSupport = mixin<Node>({
  [$.clearCache]() {
    trees.version++;
  },
  [$.appendChild](node: Node) {
    insert(node, this);
  },
});

const MEASURES = [
  $.scrollTop,
  $.scrollLeft,
  $.scrollWidth,
  $.scrollHeight,
  $.offsetTop,
  $.offsetLeft,
  $.offsetWidth,
  $.offsetHeight,
  $.clientTop,
  $.clientLeft,
  $.clientWidth,
  $.clientHeight,
];

export const elementSupport = mixin<Element>({
  get [$.animations]() {
    return keep(this, $.animations, []);
  },
  get [$.pointerCaptures]() {
    return keep(this, $.pointerCaptures, new Set());
  },
});

Object.assign(elementSupport, Object.fromEntries(MEASURES.map((key) => [key, 0])), {
  [$.accessKey]: "",
  [$.shadowRoot]: null,
});

export const documentSupport = mixin<Document>({
  get [$.timeline]() {
    return keep(this, $.timeline, new DocumentTimeline());
  },
  /** When its window closes. Elements that load or hold anything let go of it as they leave. */
  [$.destroy]() {
    replaceAll(null, this);
    this[$.defaultView] = null;
  },
});

export const styleSupport = mixin<Element & { [SHEET_STEPS]?(): void }>({
  [$.childrenChanged]() {
    this[SHEET_STEPS]?.();
  },
});
