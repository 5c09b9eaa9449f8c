// An accessible name is dear to work out, and a query by role works out one for each element of that role.
// This drops, from the markup alone, the elements that cannot have the wanted name. Testing Library judges the rest.
import { childrenOf, descendantsOf } from "../engine/tree/nodes.js";

/** These can take a name from a value, a label or a slot. A custom element may have labels too. */
const NAMED_FROM_ELSEWHERE = /^(input|select|textarea|meter|progress|output|optgroup|slot)$|-/;
const SILENT_ROLES = /^(img|none|presentation)$/;
/** What Testing Library asks for: the role as an attribute, or any of the tags that may have it. */
const ROLE_SELECTOR = /^\*\[role~="[\w-]+"\](,[a-z\d]+)*$/;

function isLabelled(element: Element, labelledIds: Set<string | null>): boolean {
  if (labelledIds.has(element.id)) return true;
  for (let around = element.parentElement; around; around = around.parentElement) {
    if (around.localName === "label") return true;
  }
  return false;
}

/** All that a name can be made of, in order. Nothing, if some of it may come from outside the markup of `element`. */
function nameSourcesOf(element: Element, labelledIds: Set<string | null>, isInner = false): string[] | undefined {
  const { localName } = element;
  if (NAMED_FROM_ELSEWHERE.test(localName)) return undefined;
  if (localName === "button" && isLabelled(element, labelledIds)) return undefined;
  const material: string[] = [];
  for (const name of element.getAttributeNames()) {
    if (name === "aria-labelledby" || name === "aria-owns") return undefined;
    if (name === "role" && isInner && !SILENT_ROLES.test(element.getAttribute(name)!)) return undefined;
    if (name === "aria-label" || name === "alt" || name === "title") material.push(element.getAttribute(name)!);
  }
  let followsText = false;
  for (const child of childrenOf(element)) {
    const { nodeType } = child;
    if (nodeType === 3) material.push((followsText ? material.pop()! : "") + child.nodeValue!);
    followsText = nodeType === 3;
    if (nodeType !== 1) continue;
    const inner = nameSourcesOf(child as Element, labelledIds, true);
    if (!inner) return undefined;
    for (const part of inner) material.push(part);
  }
  return material;
}

function isSubsequence(letters: string, text: string): boolean {
  let from = 0;
  for (const letter of letters) {
    from = text.indexOf(letter, from) + 1;
    if (from === 0) return false;
  }
  return true;
}

function selectByRole(container: Element, selector: string): Element[] {
  if (!ROLE_SELECTOR.test(selector)) return Array.from(container.querySelectorAll(selector));
  const tags = new Set(selector.split(",").slice(1));
  return descendantsOf(
    container,
    (element) => tags.has(element.localName) || (element.hasAttribute("role") && element.matches(selector)),
  );
}

/** The elements in `container` that match `selector`, without those whose accessible name cannot match. */
export function filterByName(container: Element, selector: string, name: string | RegExp): Element[] {
  const labels = descendantsOf(container.getRootNode(), ({ localName }) => localName === "label");
  const labelledIds = new Set(labels.map((label) => label.getAttribute("for")));
  const letters = typeof name === "string" ? name.replace(/\s/g, "") : "";
  return selectByRole(container, selector).filter((element) => {
    const material = nameSourcesOf(element, labelledIds);
    if (!material) return true;
    // Hidden parts drop out of a name, and spaces come between its parts.
    if (typeof name === "string") return isSubsequence(letters, material.join(""));
    if (material.length > 1) return true;
    return [material[0] ?? "", ""].some((text) => text.trim().replace(/\s\s+/g, " ").search(name) >= 0);
  });
}
