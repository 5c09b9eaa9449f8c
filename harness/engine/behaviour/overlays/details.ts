import { rootOf } from "../../tree/nodes.js";

/** Of the details elements with one name, only one is open. */
export function closeOtherDetails(details: Element): void {
  const name = details.getAttribute("name");
  if (!name || !details.hasAttribute("open")) return;
  for (const other of (rootOf(details) as ParentNode).querySelectorAll("details[open]")) {
    if (other !== details && other.getAttribute("name") === name) other.removeAttribute("open");
  }
}
