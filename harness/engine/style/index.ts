// A cascade for the properties that shape boxes. It is cached, and knows shorthands, variables, layers and shadow trees.

import { geometryOf } from "../state/geometry.js";
import { pageState } from "../tree/page-state.js";
import type { ComputedStyle } from "./computed.js";
import { DocumentStyles, NOT_ON_PAGE } from "./document-styles.js";

export { watchStyles } from "./changes.js";
export { NOT_ON_PAGE };
export type { ComputedStyle, DocumentStyles };

const documentStylesOf = pageState((document) => new DocumentStyles(document));

/** The document's styles, brought up to date. For many questions in a row, this saves `computedStyle`'s check. */
export function stylesOf(document: Document): DocumentStyles {
  const styles = documentStylesOf(document);
  styles.refresh();
  return styles;
}

export function computedStyle(element: Element): ComputedStyle {
  if (!element.isConnected) return NOT_ON_PAGE;
  const styles = stylesOf(element.ownerDocument);
  const style = styles.styleOf(element);
  if (!styles.containers.areQueried) return style;
  geometryOf(element.ownerDocument)?.layOut();
  return styles.styleOf(element);
}
