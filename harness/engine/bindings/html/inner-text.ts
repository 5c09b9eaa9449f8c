// `innerText` and `outerText`. happy-dom keeps the source's white space, and knows only two kinds of block.

import { HAPPY_DOM, type Repair, replace } from "../../adapters/patch.js";
import { renderedTextOf } from "../../style/rendered-text.js";
import { createHtml, domError, isText } from "../../tree/nodes.js";

/** The text, with a `<br>` for each line break. */
function nodesFor(element: Element, text: unknown): Node[] {
  const pieces = (text === null ? "" : `${text}`).match(/\r\n?|\n|[^\r\n]+/g) ?? [];
  return pieces.map((piece) =>
    /[\r\n]/.test(piece) ? createHtml(element, "br") : element.ownerDocument.createTextNode(piece),
  );
}

function joinWithNext(node: Node | null | undefined): void {
  const next = node?.nextSibling;
  if (!isText(node) || !isText(next)) return;
  node.appendData(next.data);
  next.remove();
}

export const innerTextRepairs: Repair = {
  for: HAPPY_DOM,
  prototypes(window) {
    replace(window.HTMLElement.prototype, {
      get innerText() {
        return renderedTextOf(this as Element);
      },
      set innerText(text: unknown) {
        (this as Element).replaceChildren(...nodesFor(this as Element, text));
      },
      get outerText() {
        return renderedTextOf(this as Element);
      },
      set outerText(text: unknown) {
        const element = this as Element;
        if (!element.parentNode) throw domError(element, "NoModificationAllowedError", "The element has no parent.");
        const { previousSibling, nextSibling } = element;
        const nodes = nodesFor(element, text);
        element.replaceWith(...(nodes.length ? nodes : [""]));
        joinWithNext(nextSibling?.previousSibling);
        joinWithNext(previousSibling);
      },
    });
  },
};
