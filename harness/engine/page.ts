// What the harness needs from the input engine beyond its public calls.

import { resetEditing } from "./behaviour/editing/index.js";
import { findEmulator } from "./adapters/index.js";
import { markChain, setKeyActive } from "./state/interaction.js";
import { prepareDocument } from "./prepare.js";
import { forgetState } from "./tree/page-state.js";

/** Makes an emulator's window behave as Chromium's does. It is safe to call again, and leaves a real browser alone. */
export function prepareWindow(window: { document: Document }): void {
  if (findEmulator(window.document)) prepareDocument(window.document);
}

/** Forgets all that is held, hovered, dragged, composed or copied, and ends the call in progress. No event is sent. */
export function resetInput(document: Document): void {
  if (findEmulator(document)) {
    markChain(document, "hover", null);
    markChain(document, "active", null);
    setKeyActive(document, null);
    resetEditing(document);
  }
  forgetState(document);
}
