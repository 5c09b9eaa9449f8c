import { requireDocument } from "../queries/document.js";
import { onRowEnd } from "../runner/services.js";

function parse(document: Document, html: string): Node {
  const template = document.createElement("template");
  template.innerHTML = html.trim();
  return template.content;
}

/** Several nodes, or bare text, need one element to stand for them. */
function asOneElement(document: Document, node: Node): Element {
  if (node.nodeType === 1) return node as Element;
  const parts = Array.from(node.childNodes).filter(
    ({ nodeType, textContent }) => nodeType === 1 || (nodeType === 3 && textContent?.trim()),
  );
  if (parts.length === 1 && parts[0].nodeType === 1) return parts[0] as Element;
  const wrapper = document.createElement("div");
  wrapper.append(node);
  return wrapper;
}

/**
 * Puts HTML or a node into the body until the row ends, or until the class ends if `initTestCase` calls it.
 * Gives the mounted element. Several top-level elements are wrapped in a `div`, and that is given.
 */
export function mount<Mounted extends Element = HTMLElement>(content: string | DocumentFragment | Text): Mounted;
export function mount<Mounted extends Element = HTMLElement>(
  content: string | Mounted | DocumentFragment | Text,
): Mounted;
export function mount(content: string | Node): Element {
  const document = requireDocument("mount()");
  if (typeof content !== "string" && typeof content?.nodeType !== "number") {
    throw new TypeError(
      `mount() needs HTML text or a DOM node, not ${content === null ? "null" : typeof content}. ` +
        `Render a framework's component into an element, as in createRoot(mount("<div></div>")).`,
    );
  }
  const element = asOneElement(document, typeof content === "string" ? parse(document, content) : content);
  document.body.append(element);
  onRowEnd(() => element.remove());
  return element;
}
