// `matches`, `closest`, `querySelector` and `querySelectorAll`, on our selector engine.

import type { HappyDom } from "../../adapters/happy-dom.js";
import { HAPPY_DOM, JSDOM, ownerOf, replace, type Repair } from "../../adapters/patch.js";
import { Query } from "../../style/selectors/query.js";
import { isElement, isShadowRoot, windowOf } from "../../tree/nodes.js";
import { needs } from "./interfaces.js";

function queryOf(node: Node, method: string, given: ArrayLike<unknown>): Query {
  needs(1, given);
  const text = `${given[0]}`;
  const query = Query.of(text);
  if (query) return query;
  const owner = isElement(node)
    ? "Element"
    : node.ownerDocument || isShadowRoot(node)
      ? "DocumentFragment"
      : "Document";
  const fault = text ? `'${text}' is not a valid selector.` : "The provided selector is empty.";
  throw new (windowOf(node).DOMException)(`Failed to execute '${method}' on '${owner}': ${fault}`, "SyntaxError");
}

const ELEMENT_MEMBERS: ThisType<Element> & object = {
  matches(_selectors: string): boolean {
    return queryOf(this, "matches", arguments).matches(this);
  },
  webkitMatchesSelector(_selectors: string): boolean {
    return queryOf(this, "webkitMatchesSelector", arguments).matches(this);
  },
  closest(_selectors: string): Element | null {
    return queryOf(this, "closest", arguments).closest(this);
  },
};

export const selectorRepairs: Repair<HappyDom> = {
  for: HAPPY_DOM,
  prototypes(window, emulator) {
    const listOf = emulator.staticNodeLists();
    replace(window.Element.prototype, ELEMENT_MEMBERS);
    // A user's happy-dom gives each window a subclass of Document and of DocumentFragment. Ours has no such members yet.
    for (const { prototype } of [window.Element, window.Document, window.DocumentFragment]) {
      replace<Node>(emulator.isBundled ? prototype : ownerOf(prototype, "querySelector"), {
        querySelector(_selectors: string): Element | null {
          return queryOf(this, "querySelector", arguments).first(this);
        },
        querySelectorAll(_selectors: string): NodeList {
          return listOf([...queryOf(this, "querySelectorAll", arguments).all(this)]);
        },
      });
    }
  },
};

/** Only jsdom can make its own lists of nodes, so it keeps its queries. */
export const matchingRepairs: Repair = {
  for: JSDOM,
  prototypes: (window) => replace(window.Element.prototype, ELEMENT_MEMBERS),
};
