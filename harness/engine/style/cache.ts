import { topModalOf } from "../state/top-layer.js";
import { untilTreeChanges } from "../tree/mutations.js";
import { stylesOf } from "./index.js";

/** Keeps the answers of a function, for what follows from the tree, the styles and the modal dialog. */
export function untilPageChanges<Answer>(ask: (element: Element) => Answer): (element: Element) => Answer {
  const slotOf = untilTreeChanges<Element, { version?: number; modal?: Element; answer?: Answer }>(() => ({}));
  return (element) => {
    const document = element.ownerDocument;
    const [slot, { version }, modal] = [slotOf(element), stylesOf(document), topModalOf(document)];
    if (slot.version !== version || slot.modal !== modal) Object.assign(slot, { answer: ask(element), version, modal });
    return slot.answer!;
  };
}
