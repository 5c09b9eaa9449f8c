import { isInert } from "../../state/inert.js";
import { isVisible, styleOf } from "../../style/rendering.js";
import { editingHostOf, hasDefaultSummary, isDisabled, isLink, isMainSummary } from "../../tree/elements.js";
import { flatDescendants } from "../../tree/flat-tree.js";
import { leadingInteger } from "../../tree/microsyntax.js";
import { shadowRootOf } from "../../tree/nodes.js";

const ALWAYS_FOCUSABLE = new Set(["button", "input", "select", "textarea", "iframe", "dialog"]);

/** The `tabindex` attribute, if it holds a number. */
export function explicitTabIndex(element: Element): number | undefined {
  const index = leadingInteger(element.getAttribute("tabindex"));
  return index === (index | 0) ? index | 0 : undefined;
}

const WITH_TAB_INDEX = /^(a|area|audio|button|frame|iframe|input|object|select|textarea|video)$/;

/** What scripts read. It goes by the element's name, and not by whether it can take focus. */
export const tabIndexOf = (element: Element): number =>
  explicitTabIndex(element) ?? (WITH_TAB_INDEX.test(element.localName) || isMainSummary(element) ? 0 : -1);

export const delegatesFocus = (element: Element): boolean => !!shadowRootOf(element)?.delegatesFocus;

export function isFocusableByKind(element: Element): boolean {
  const name = element.localName;
  if (ALWAYS_FOCUSABLE.has(name) || isMainSummary(element) || hasDefaultSummary(element)) return true;
  if (name === "audio" || name === "video") return element.hasAttribute("controls");
  if (isLink(element)) return !editingHostOf(element);
  return element.hasAttribute("contenteditable") && editingHostOf(element) === element;
}

const isReachable = (element: Element): boolean =>
  !isDisabled(element) && isVisible(element) && styleOf(element, "display") !== "contents" && !isInert(element);

export const isMouseFocusable = (element: Element): boolean =>
  (explicitTabIndex(element) !== undefined || isFocusableByKind(element)) &&
  !delegatesFocus(element) &&
  isReachable(element);

/** A box whose content overflows and scrolls takes focus too, so that keys can scroll it. */
export function isScroller(element: Element): boolean {
  const scrolls = (axis: string): boolean => /auto|scroll/.test(styleOf(element, `overflow-${axis}`));
  if (element.localName === "html" || element.localName === "body") return false;
  const overflows =
    (scrolls("y") && element.scrollHeight > element.clientHeight) ||
    (scrolls("x") && element.scrollWidth > element.clientWidth);
  return overflows && isReachable(element);
}

export const isFocusable = (element: Element): boolean => isMouseFocusable(element) || isScroller(element);

/** The descendant that asks for focus with `autofocus`, or else, unless `mustAsk`, the first that can take it. */
export function focusDelegateOf(container: Element, mustAsk = false): Element | undefined {
  const resolve = (element: Element): Element | undefined =>
    delegatesFocus(element) ? focusDelegateOf(element) : isFocusable(element) ? element : undefined;
  const root = container.localName === "dialog" ? null : shadowRootOf(container);
  const descendants = root ? [...root.querySelectorAll("*")] : [...flatDescendants(container)];
  for (const element of descendants) {
    const found = element.hasAttribute("autofocus") && resolve(element);
    if (found) return found;
  }
  for (const element of mustAsk ? [] : descendants) {
    const found = resolve(element);
    if (found) return found;
  }
}
