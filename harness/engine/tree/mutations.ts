// One click asks the same questions of the same elements dozens of times. The answers are kept until a tree changes.

import { findEmulator } from "../adapters/index.js";
import { wrap } from "../adapters/patch.js";
import { documentOf } from "./nodes.js";

/** Rises with each change to any tree of this process, since a node may move from one page to another. */
let treeVersion = 0;

export function noteTreeChange(): void {
  treeVersion++;
}

const watched = new WeakSet<object>();

/** Starts to count changes. Gives false where they cannot be told at once. */
function watchMutations(document: Document): boolean {
  const emulator = findEmulator(document);
  if (emulator?.name !== "happy-dom") return false;
  if (watched.has(emulator.hooks)) return true;
  watched.add(emulator.hooks);
  emulator.hooks.afterMutation!(noteTreeChange);
  wrap<Element["attachShadow"]>(
    emulator.window.Element.prototype,
    "attachShadow",
    (attach) =>
      function (this: Element, init) {
        noteTreeChange();
        return attach.call(this, init);
      },
  );
  return true;
}

/** Keeps the answers of a function, for what follows from the tree and its attributes alone. */
export function untilTreeChanges<Key extends Node, Answer>(ask: (node: Key) => Answer): (node: Key) => Answer {
  const answers = new WeakMap<Key, { version: number; answer: Answer }>();
  return (node) => {
    const known = answers.get(node);
    if (known?.version === treeVersion) return known.answer;
    const answer = ask(node);
    if (known || watchMutations(documentOf(node))) answers.set(node, { version: treeVersion, answer });
    return answer;
  };
}
