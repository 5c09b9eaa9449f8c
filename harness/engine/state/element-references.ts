// Attributes that name other elements, such as `popovertarget` and `aria-controls`. A script may give the elements
// themselves instead, which leaves the attribute empty.

import { tokensOf } from "../tree/microsyntax.js";
import { encloses, rootOf } from "../tree/nodes.js";

interface References {
  given?: Element[];
  /** The last answer. The property gives the same array while its elements stay the same. */
  found?: readonly Element[];
}

const states = new WeakMap<Element, Record<string, References>>();

function stateOf(element: Element, attribute: string): References {
  if (!states.has(element)) states.set(element, {});
  return (states.get(element)![attribute] ??= {});
}

export function setReferences(element: Element, attribute: string, given: Element[] | null): void {
  stateOf(element, attribute).given = given ?? undefined;
  if (given) element.setAttribute(attribute, "");
  else element.removeAttribute(attribute);
}

/** Null without the attribute. An element can refer out of its shadow tree, but not into another. */
export function referencesOf(element: Element, attribute: string, isList = false): readonly Element[] | null {
  const ids = element.getAttribute(attribute);
  if (ids === null) return null;
  const state = stateOf(element, attribute);
  if (ids) state.given = undefined;
  const root = rootOf(element) as Partial<Document>;
  const found =
    state.given?.filter((each) => encloses(rootOf(each), element)) ??
    (isList ? tokensOf(ids) : [ids]).flatMap((id) => root.getElementById?.(id) ?? []);
  const isSame = state.found?.length === found.length && found.every((each, index) => each === state.found![index]);
  return isSame ? state.found! : (state.found = Object.freeze(found));
}
