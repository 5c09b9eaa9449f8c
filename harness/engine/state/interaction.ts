// What the person is doing to a page, as its selectors and close requests see it.

import { noteStateChange } from "./changes.js";
import { inputState } from "../tree/page-state.js";
import { flatChain } from "../tree/flat-tree.js";

export const interactionOf = inputState(
  () => ({
    hover: new Set<Element>(),
    active: new Set<Element>(),
    /** The control that Space is held down on. */
    keyActive: null as Element | null,
    /** While focus moves between two elements, what holds both still matches `:focus-within`. */
    aroundMovingFocus: undefined as Element | undefined,
    lastFocusWasByMouse: false,
    hadKeyboardEvent: false,
    /** Controls that a person has changed and left, or tried to submit. */
    touched: new WeakSet<Element>(),
  }),
  ({ hover, active, keyActive }) => noteStateChange([...hover, ...active, ...(keyActive ? [keyActive] : [])]),
);

/** Makes `:hover` or `:active` match an element, its ancestors, and the controls of labels among them. */
export function markChain(document: Document, state: "hover" | "active", element: Element | null): void {
  const interaction = interactionOf(document);
  const chain = flatChain(element);
  const [before, after] = [interaction[state], new Set(chain)];
  for (const each of chain) {
    const control = each.localName === "label" && (each as HTMLLabelElement).control;
    if (control) after.add(control);
  }
  interaction[state] = after;
  noteStateChange([...before, ...after].filter((each) => before.has(each) !== after.has(each)));
}

export function setKeyActive(document: Document, element: Element | null): void {
  const interaction = interactionOf(document);
  noteStateChange([interaction.keyActive, element].filter((each) => !!each));
  interaction.keyActive = element;
}

export function keepFocusWithin(document: Document, element: Element | undefined): void {
  const interaction = interactionOf(document);
  const released = interaction.aroundMovingFocus;
  interaction.aroundMovingFocus = element;
  if (released) noteStateChange(flatChain(released));
}
