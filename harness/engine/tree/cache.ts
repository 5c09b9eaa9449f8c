// One click asks the same questions of the same elements dozens of times. These keep the answers while they hold.

import { treeEdits, stylesOf, watchStyles } from "../style/index.js";
import { topModalOf } from "../state/top-layer.js";
import { findEmulator } from "../adapters/index.js";

/** Only happy-dom tells of each change as it happens. */
function reportsEdits(node: Node): boolean {
  const emulator = findEmulator(node.ownerDocument ?? (node as Document));
  return emulator?.name === "happy-dom" && watchStyles(emulator.window);
}

/** For what follows from the tree and its attributes alone. */
export function untilTreeChanges<Key extends Node, Answer>(ask: (node: Key) => Answer): (node: Key) => Answer {
  const answers = new WeakMap<Key, { edits: number; answer: Answer }>();
  return (node) => {
    const known = answers.get(node);
    if (known?.edits === treeEdits.count) return known.answer;
    const answer = ask(node);
    if (known || reportsEdits(node)) answers.set(node, { edits: treeEdits.count, answer });
    return answer;
  };
}

/** For what also follows from styles and the modal dialog. */
export function untilPageChanges<Answer>(ask: (element: Element) => Answer): (element: Element) => Answer {
  const slotOf = untilTreeChanges<Element, { version?: number; modal?: Element; answer?: Answer }>(() => ({}));
  return (element) => {
    const document = element.ownerDocument;
    const [slot, { version }, modal] = [slotOf(element), stylesOf(document), topModalOf(document)];
    if (slot.version !== version || slot.modal !== modal) Object.assign(slot, { answer: ask(element), version, modal });
    return slot.answer!;
  };
}
