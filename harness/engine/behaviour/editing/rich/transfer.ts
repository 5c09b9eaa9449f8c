// Rich text on its way to and from the clipboard.

import { isText } from "../../../tree/nodes.js";
import { childHolding, NBSP } from "./nodes.js";
import { ATOM, endOf, TextMap, type Line } from "./text-map.js";

export function plainTextOf(map: TextMap, start: number, end: number): string {
  const lines = map.lines.filter((line) => line.start <= end && endOf(line) >= start);
  const pieces = lines.map((line, index) => {
    const atoms = line.runs.filter((run) => !isText(run.node) && line.start + run.column >= start);
    const text = line.text.slice(Math.max(0, start - line.start), end - line.start);
    const gap = line.isLast && line.text && line.block.localName === "p" ? "\n\n" : "\n";
    return text.replaceAll(ATOM, () => atoms.shift()?.node.textContent ?? "") + (index < lines.length - 1 ? gap : "");
  });
  return pieces.join("");
}

/** Copies of what a line shows between two offsets, inside copies of their inline elements. */
export function inlineCopyOf(line: Line, start = line.start, end = endOf(line)): Node[] {
  const copies = new Map<Node, Node>();
  const tops = new Set<Node>();
  for (const { node, offset, column, length } of line.runs) {
    const [from, to] = [Math.max(start - line.start - column, 0), Math.min(end - line.start - column, length)];
    if (from >= to) continue;
    if (!isText(node)) copies.set(node, node.cloneNode(true));
    else {
      if (!copies.has(node)) copies.set(node, node.ownerDocument.createTextNode(""));
      (copies.get(node) as Text).appendData(node.data.slice(offset + from, offset + to));
    }
    for (let each = node; each.parentNode !== line.block; each = each.parentNode!) {
      const parent = each.parentNode!;
      if (!copies.has(parent)) copies.set(parent, parent.cloneNode(false));
      copies.get(parent)!.appendChild(copies.get(each)!);
    }
    tops.add(copies.get(childHolding(line.block, node))!);
  }
  return [...tops];
}

function htmlOf(map: TextMap, start: number, end: number): string {
  const document = map.root.ownerDocument;
  const holder = document.createElement("div");
  const lines = map.lines.filter((line) => line.start <= end && endOf(line) >= start);
  for (const line of lines) {
    const name = /^(?:p|h[1-6])$/.exec(line.block.localName)?.[0] ?? "div";
    const block = lines.length > 1 ? holder.appendChild(document.createElement(name)) : holder;
    const nodes = inlineCopyOf(line, start, end);
    block.append(...(nodes.length ? nodes : [document.createElement("br")]));
  }
  // A space at the edge of a line would be lost when the markup is read again.
  return holder.innerHTML.replace(/(?<=^|<(?:div|p|h\d)>) | (?=$|<\/(?:div|p|h\d)>)/g, "&nbsp;");
}

export const contentsOf = (map: TextMap, start: number, end: number): Map<string, string> =>
  new Map([
    ["text/plain", plainTextOf(map, start, end).replaceAll(NBSP, " ")],
    ["text/html", htmlOf(map, start, end)],
  ]);

/** The lines of pasted markup, without the scripts that a browser would strip. */
export function linesOfHtml(document: Document, html: string): Line[] {
  const holder = document.createElement("div");
  holder.innerHTML = html;
  for (const element of holder.querySelectorAll("*")) {
    for (const name of element.getAttributeNames()) if (name.startsWith("on")) element.removeAttribute(name);
    if (element.localName === "script") element.remove();
  }
  return new TextMap(holder).lines;
}
