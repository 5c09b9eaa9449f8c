// Names elements and arguments in messages.

import { isElement } from "./nodes.js";

const LONGEST_TEXT = 24;

/** Such as `<input#name>`, `<div.overlay>` or `<button "Save">`. */
export function describeElement(element: Element): string {
  const [id, className] = [element.getAttribute("id"), element.classList[0]];
  if (id || className) return `<${element.localName}${id ? `#${id}` : `.${className}`}>`;
  const text = element.children.length ? "" : element.textContent.trim().replace(/\s+/g, " ");
  return `<${element.localName}${text && text.length <= LONGEST_TEXT ? ` "${text}"` : ""}>`;
}

export function describeValue(value: unknown): string {
  if (isElement(value)) return describeElement(value);
  if (Array.isArray(value)) return `[${value.map(describeValue).join(", ")}]`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || !value) return String(value);
  if ("nodeName" in value) return String(value.nodeName).replace("#", "");
  if ("then" in value) return "a promise";
  if ("name" in value && "size" in value) return `File(${JSON.stringify(value.name)})`;
  if (Object.getPrototypeOf(value) !== Object.prototype) return `a ${value.constructor?.name ?? "plain object"}`;
  return `{ ${Object.entries(value)
    .map(([name, each]) => `${name}: ${describeValue(each)}`)
    .join(", ")} }`;
}
