// Sequential focus navigation. A document, a shadow root, a slot and a popover each order their own elements by
// tabindex, and each takes its owner's place in the order around it.

import type { Steps } from "../../events/steps.js";
import { radioGroupOf } from "../../state/controls/radio-group.js";
import { focusedElement, focusStateOf, type StartingPoint } from "../../state/focus.js";
import { layersOf, popoverLayerOf } from "../../state/top-layer.js";
import { isRendered } from "../../style/rendering.js";
import { isInput } from "../../tree/elements.js";
import { composedParent, flatChildElements, flatDescendants } from "../../tree/flat-tree.js";
import { isElement, isShadowRoot, shadowRootOf } from "../../tree/nodes.js";
import { moveFocus } from "./focus.js";
import { explicitTabIndex, isFocusable, isMouseFocusable, isScroller } from "./focusable.js";

type Direction = "forward" | "backward";

const popoverShownBy = (element: Element): Element | undefined =>
  layersOf(element.ownerDocument).find((layer) => layer.invoker === element && !layer.element.contains(element))
    ?.element;

function invokerOf(element: Element): Element | undefined {
  const invoker = popoverLayerOf(element)?.invoker;
  return invoker?.isConnected && popoverShownBy(invoker) === element ? invoker : undefined;
}

const hasInnerTree = (element: Element): boolean => element.localName === "slot" || !!shadowRootOf(element);

const ownsScope = (element: Element): boolean => hasInnerTree(element) || !!popoverShownBy(element);

function ownerOf(element: Element): Element | null {
  const parent = composedParent(element);
  return invokerOf(element) ?? (!parent || hasInnerTree(parent) ? parent : ownerOf(parent));
}

function membersOf(document: Document, owner: Element | null): Element[] {
  const members: Element[] = [];
  const add = (element: Element): void => {
    members.push(element);
    if (!hasInnerTree(element)) addChildren(element);
  };
  const addChildren = (parent: Element): void =>
    flatChildElements(parent).forEach((child) => invokerOf(child) || add(child));
  const popover = owner ? popoverShownBy(owner) : document.documentElement;
  if (owner && hasInnerTree(owner)) addChildren(owner);
  if (popover) add(popover);
  return members;
}

/** Tab stops once in a group of radio buttons: at the checked one, or else at the one that had focus last. */
function isRadioStop(radio: HTMLInputElement): boolean {
  const others = radioGroupOf(radio).filter((each) => each !== radio);
  if (others.includes(focusedElement(radio.ownerDocument) as HTMLInputElement)) return radio.checked;
  const { lastVisits } = focusStateOf(radio.ownerDocument);
  const rankOf = (each: HTMLInputElement): number => (each.checked ? Infinity : (lastVisits.get(each) ?? 0));
  return !others.some((each) => rankOf(each) > rankOf(radio) && isMouseFocusable(each) && tabIndexOf(each) >= 0);
}

function isTabStop(element: Element): boolean {
  const index = explicitTabIndex(element);
  if (index === undefined ? element.localName === "dialog" : index < 0) return false;
  if (isMouseFocusable(element)) return !isInput(element, "radio") || isRadioStop(element);
  return isScroller(element) && ![...flatDescendants(element)].some(isTabStop);
}

const tabIndexOf = (element: Element): number =>
  explicitTabIndex(element) ?? (ownsScope(element) || isFocusable(element) ? 0 : -1);

/** The members of a scope that come after `from`, in the order in which Tab tries them. */
function candidatesAfter(members: Element[], from: Element | null, direction: Direction): Element[] {
  const rankOf = (element: Element): number => explicitTabIndex(element) || Number.MAX_SAFE_INTEGER;
  const isInTreeOrder = from && tabIndexOf(from) < 0;
  const order = members.filter((element) => element === from || rankOf(element) > 0);
  if (!isInTreeOrder) order.sort((a, b) => rankOf(a) - rankOf(b));
  if (direction === "backward") order.reverse();
  return order.slice(from ? order.indexOf(from) + 1 : 0);
}

function searchScope(
  document: Document,
  owner: Element | null,
  from: Element | null,
  direction: Direction,
): Element | undefined {
  return firstStopAmong(candidatesAfter(membersOf(document, owner), from, direction), direction);
}

function firstStopAmong(candidates: Element[], direction: Direction): Element | undefined {
  for (const element of candidates) {
    const itself = isTabStop(element) ? element : undefined;
    if (itself && direction === "forward") return itself;
    const found =
      (ownsScope(element) && isRendered(element) && searchScope(element.ownerDocument, element, null, direction)) ||
      itself;
    if (found) return found;
  }
}

function nextStop(document: Document, from: Element | null, direction: Direction): Element | undefined {
  if (!from) return searchScope(document, null, null, direction);
  let found = direction === "forward" && ownsScope(from) ? searchScope(document, from, null, direction) : undefined;
  for (let current: Element | null = from; current && !found;) {
    const owner = ownerOf(current);
    found = searchScope(document, owner, current, direction);
    if (!found && owner && direction === "backward" && isTabStop(owner)) return owner;
    // From outside the order with nothing after it, Chromium starts again at the elements without a positive tabindex.
    if (!found && !owner && direction === "forward" && tabIndexOf(current) < 0) {
      return (
        firstStopAmong(
          membersOf(document, null).filter((each) => !explicitTabIndex(each)),
          direction,
        ) ?? searchScope(document, null, null, direction)
      );
    }
    current = owner;
  }
  return found;
}

/** The element to go on from. For a gap, that is its neighbour on the side that Tab comes from. */
function resolve(point: StartingPoint | null, direction: Direction): Element | null {
  if (!point || "nodeType" in point) return point?.isConnected ? point : null;
  const { parent, after } = point;
  if (!parent.isConnected) return null;
  if (direction === "forward") {
    let before = after;
    while (before && !isElement(before)) before = before.previousSibling;
    while (isElement(before) && before.lastElementChild) before = before.lastElementChild;
    return (before as Element | null) ?? (isShadowRoot(parent) ? parent.host : isElement(parent) ? parent : null);
  }
  let next = after ? after.nextSibling : parent.firstChild;
  while (next && !isElement(next)) next = next.nextSibling;
  const outer = isShadowRoot(parent) ? parent.host : parent;
  return (
    (next as Element | null) ?? (outer.parentNode && resolve({ parent: outer.parentNode, after: outer }, direction))
  );
}

/** Tab or Shift+Tab. Past the last stop focus leaves the page, and the next Tab starts again. */
export function* advanceFocus(document: Document, direction: Direction): Steps {
  const state = focusStateOf(document);
  const request = { cause: "keyboard", direction } as const;
  const next = nextStop(document, focusedElement(document) ?? resolve(state.startingPoint, direction), direction);
  yield* moveFocus(document, next ?? null, request);
  if (next) return;
  state.startingPoint = null;
  // Each exit takes a step through the browser's own controls, so one in the other direction comes straight back.
  state.stepsOutside += direction === "forward" ? 1 : -1;
  const first = !state.stepsOutside && !focusedElement(document) && nextStop(document, null, direction);
  if (first) yield* moveFocus(document, first, request);
}
