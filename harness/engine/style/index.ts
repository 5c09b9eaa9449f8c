// The one cascade, behind `getComputedStyle`, layout and input.

import { geometryOf } from "../state/geometry.js";
import { pageState } from "../tree/page-state.js";
import { NOT_ON_PAGE, type ComputedStyle } from "./cascade/computed-style.js";
import { DocumentStyles } from "./cascade/document-styles.js";

export { watchStyles } from "./cascade/changes.js";
export { NOT_ON_PAGE };
export type { ComputedStyle, DocumentStyles };

const documentStylesOf = pageState((document) => new DocumentStyles(document));

/** The document's styles, brought up to date. For many questions in a row, this saves `computedStyle`'s check. */
export function stylesOf(document: Document): DocumentStyles {
  const styles = documentStylesOf(document);
  styles.refresh();
  return styles;
}

/** `pseudo` is the name of a pseudo-element, without colons. */
export function computedStyle(element: Element, pseudo = ""): ComputedStyle {
  if (!element.isConnected) return NOT_ON_PAGE;
  const styles = stylesOf(element.ownerDocument);
  const read = (): ComputedStyle => (pseudo ? styles.anyPseudoStyleOf(element, pseudo) : styles.styleOf(element));
  const style = read();
  if (!styles.containers.areQueried) return style;
  geometryOf(element.ownerDocument)?.layOut();
  return read();
}
