// Which dialogs are modal and which popovers show. This belongs to the page, so it outlives a reset of the devices.

import { pageState } from "../tree/page-state.js";

export interface Layer {
  element: HTMLElement;
  kind: "modal" | "dialog" | "auto" | "hint" | "manual";
  /** Where focus returns to. */
  previousFocus: Element | null;
  /** The button that showed a popover. */
  invoker?: Element;
  isClosing?: boolean;
}

/** The open dialogs and popovers, the topmost last. */
export const layersOf = pageState((): Layer[] => []);

export const isDialogLayer = (layer: Layer): boolean => layer.kind === "modal" || layer.kind === "dialog";

export const popoverLayerOf = (element: Element): Layer | undefined =>
  layersOf(element.ownerDocument).find((layer) => layer.element === element && !isDialogLayer(layer));

export const dialogLayerOf = (element: Element): Layer | undefined =>
  layersOf(element.ownerDocument).find((layer) => layer.element === element && isDialogLayer(layer));

export function removeLayer(layer: Layer): void {
  const list = layersOf(layer.element.ownerDocument);
  if (list.includes(layer)) list.splice(list.indexOf(layer), 1);
}

export const topModalOf = (document: Document): HTMLElement | undefined =>
  layersOf(document).findLast(({ kind, element }) => kind === "modal" && element.hasAttribute("open"))?.element;
