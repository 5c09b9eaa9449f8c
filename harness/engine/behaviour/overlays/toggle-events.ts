import { fire } from "../../events/fire.js";
import type { Steps } from "../../events/steps.js";
import { queueTask } from "../../events/tasks.js";

const pending = new WeakMap<Element, { oldState: string; newState: string; source: Element | null }>();

const statesOf = (opens: boolean): { oldState: string; newState: string } =>
  opens ? { oldState: "closed", newState: "open" } : { oldState: "open", newState: "closed" };

/** Gives false if a listener refused, which it can only for an opening. */
export const fireBeforeToggle = (element: Element, opens: boolean, source: Element | null = null): Steps<boolean> =>
  fire(element, "beforetoggle", { ...statesOf(opens), source, cancelable: opens });

/** Changes that follow each other within a task are told in one `toggle` event. */
export function queueToggle(element: Element, opens: boolean, source: Element | null = null): void {
  const fields = { ...statesOf(opens), source };
  fields.oldState = pending.get(element)?.oldState ?? fields.oldState;
  pending.set(element, fields);
  queueTask(element.ownerDocument, function* () {
    if (pending.get(element) !== fields) return;
    pending.delete(element);
    yield* fire(element, "toggle", fields);
  });
}
