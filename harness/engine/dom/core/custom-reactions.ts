// A custom element's callbacks wait until the call that caused them is about to return.
import * as $ from "../idl/keys.js";
import type { Element } from "./element.js";
import { queueMicrotask, reportException } from "./realm.js";
import type { CallbackName } from "./custom-definition.js";

/** The standard's stack of element queues, laid end to end. Each call in progress knows where its own begins. */
const waiting: Element[] = [];
let isBackupQueued = false;

export const reactionMark = (): number => waiting.length;

export function runReactionsSince(mark: number): void {
  if (waiting.length <= mark) return;
  for (let index = mark; index < waiting.length; index++) {
    const element = waiting[index];
    for (let reaction; (reaction = element[$.reactions]!.shift());) {
      try {
        reaction();
      } catch (error) {
        reportException(error, element[$.window]);
      }
    }
  }
  waiting.length = mark;
}

export function withReactions<Result>(steps: () => Result): Result {
  const mark = reactionMark();
  try {
    return steps();
  } finally {
    runReactionsSince(mark);
  }
}

export function enqueueReaction(element: Element, reaction: () => void): void {
  (element[$.reactions] ??= []).push(reaction);
  waiting.push(element);
  if (isBackupQueued) return;
  // For changes that no call of the page's has made.
  isBackupQueued = true;
  queueMicrotask(() => {
    isBackupQueued = false;
    runReactionsSince(0);
  });
}

export function enqueueCallback(element: Element, name: CallbackName, ...args: unknown[]): void {
  const definition = element[$.definition];
  const callback = definition?.callbacks[name];
  if (!callback || (name === "attributeChangedCallback" && !definition.observedAttributes.has(args[0] as string)))
    return;
  enqueueReaction(element, () => Reflect.apply(callback, element, args));
}
