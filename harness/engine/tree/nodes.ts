// The flat tree: the page as it is drawn, with shadow trees in place of their hosts' children and slots filled.

export const isElement = (node: Node): node is Element => node.nodeType === 1;
export const isShadowRoot = (node: Node): node is ShadowRoot => node.nodeType === 11 && "host" in node;

/** One of the symbols under which happy-dom keeps its state, found by name so that jsdom users need not install it. */
export function internalKey(object: object, name: string): symbol | undefined {
  for (let owner: object | null = object; owner; owner = Object.getPrototypeOf(owner)) {
    const key = Object.getOwnPropertySymbols(owner).find((symbol) => symbol.description === name);
    if (key) return key;
  }
  return undefined;
}

const UNKNOWN = Symbol("unknown");
const keys = { nodeArray: UNKNOWN as symbol, shadowRoot: UNKNOWN as symbol, proxy: UNKNOWN as symbol };
const internal = <T>(node: Node, key: symbol): T | undefined => (node as unknown as Record<symbol, T>)[key];

/** Learns happy-dom's short cuts. Its `childNodes` is a proxy, and its `nextSibling` searches the parent. */
export function learnInternals(document: Document): void {
  if (keys.nodeArray !== UNKNOWN) return;
  const sample = document.createElement("div");
  for (const name of ["nodeArray", "shadowRoot"] as const) keys[name] = internalKey(sample, name) ?? UNKNOWN;
}

/** happy-dom hands out forms and selects as proxies, but calls their methods on the object behind. */
export function publicNode<T>(node: T): T {
  const { localName } = node as Element;
  if (localName !== "form" && localName !== "select") return node;
  if (keys.proxy === UNKNOWN) keys.proxy = internalKey(node as Element, "proxy") ?? UNKNOWN;
  return internal<T>(node as Element, keys.proxy) ?? node;
}

export function childrenOf(node: Node): readonly Node[] {
  const known = internal<Node[]>(node, keys.nodeArray);
  if (known) return known;
  const children: Node[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

export const shadowOf = (element: Element): ShadowRoot | null =>
  internal<ShadowRoot>(element, keys.shadowRoot) ?? element.shadowRoot;

/** The parent element, or the host of the shadow root that holds `node`. */
export function parentOrHost(node: Node): Element | null {
  const parent = node.parentNode;
  if (!parent || isElement(parent)) return parent;
  return isShadowRoot(parent) ? parent.host : null;
}

export function treeRootOf(node: Node): Node {
  while (node.parentNode) node = node.parentNode;
  return node;
}

export function slotOf(node: Node, shadow: ShadowRoot): Element | null {
  const name = isElement(node) ? (node.getAttribute("slot") ?? "") : "";
  for (const slot of shadow.querySelectorAll("slot")) if ((slot.getAttribute("name") ?? "") === name) return slot;
  return null;
}

function assignedTo(slot: Element): readonly Node[] {
  const root = treeRootOf(slot);
  if (!isShadowRoot(root)) return [];
  return childrenOf(root.host).filter(
    (node) => (isElement(node) || node.nodeType === 3) && slotOf(node, root) === slot,
  );
}

export function flatChildren(element: Element): readonly Node[] {
  const assigned = element.localName === "slot" ? assignedTo(element) : undefined;
  return assigned?.length ? assigned : childrenOf(shadowOf(element) ?? element);
}

/** Null for the root, and for a node that no slot takes. */
export function flatParent(node: Node): Element | null {
  const parent = node.parentNode;
  if (!parent || !isElement(parent)) return parentOrHost(node);
  const shadow = shadowOf(parent);
  if (shadow) return slotOf(node, shadow);
  return parent.localName === "slot" && assignedTo(parent).length ? null : parent;
}

export function flatContains(ancestor: Element, node: Element | null): boolean {
  while (node && node !== ancestor) node = flatParent(node);
  return node !== null;
}
