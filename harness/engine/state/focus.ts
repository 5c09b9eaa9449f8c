import { emulatorOf } from "../adapters/index.js";
import { inputState } from "../tree/page-state.js";

export type FocusCause = "keyboard" | "mouse" | "script";

/** Where Tab goes on from while nothing has focus: an element, or the gap that a removed one left. */
export type StartingPoint = Element | { parent: Node; after: Node | null };

export const focusStateOf = inputState(() => ({
  startingPoint: null as StartingPoint | null,
  forcedVisible: undefined as boolean | undefined,
  /** Counts moves of focus, so that what belongs to one visit can end with it. */
  visit: 0,
  /** The last visit to each element. */
  lastVisits: new WeakMap<Element, number>(),
  /** How often Tab has left the page forwards, less how often backwards. */
  stepsOutside: 0,
  autofocusDone: false,
  autofocusCheckedAt: -1,
}));

/** The element that has focus, inside shadow roots too. Null when only the page has it. */
export const focusedElement = (document: Document): Element | null => emulatorOf(document).focused();
