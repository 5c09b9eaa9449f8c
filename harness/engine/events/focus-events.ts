// focusin and focusout. Chromium holds them back until the end of some operations, while focus and blur go out at once.

import { fire } from "./fire.js";
import { inputState } from "../tree/page-state.js";
import type { Steps } from "./steps.js";

const holdOf = inputState(() => ({ held: undefined as Steps<unknown>[] | undefined }));

export function* fireFocusEvent(target: Element, type: string, relatedTarget: Element | null): Steps {
  const document = target.ownerDocument;
  const sending = fire(target, type, { relatedTarget, view: document.defaultView });
  const { held } = holdOf(document);
  if (held && (type === "focusin" || type === "focusout")) held.push(sending);
  else yield* sending;
}

export function* deferringFocusEvents<T>(document: Document, operation: Steps<T>): Steps<T> {
  const hold = holdOf(document);
  if (hold.held) return yield* operation;
  const held: Steps<unknown>[] = (hold.held = []);
  try {
    return yield* operation;
  } finally {
    hold.held = undefined;
    for (const sending of held) yield* sending;
  }
}
