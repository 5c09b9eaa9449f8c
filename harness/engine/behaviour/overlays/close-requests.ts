// Escape closes the newest dialog or popover. So that a page cannot trap a person, what it opened without their help
// closes together, and it can refuse only once for each thing they do.

import { inputState } from "../../tree/page-state.js";
import type { Steps } from "../../events/steps.js";

interface Closable {
  isOpen(): boolean;
  /** Gives false if the page refused, which it may only if `canRefuse`. */
  requestClose(canRefuse: boolean): Steps<boolean>;
}

const managerOf = inputState(() => ({ groups: [] as Closable[][], allowed: 1, mayGrow: true, isActivated: false }));

function openGroupsOf(document: Document): Closable[][] {
  const manager = managerOf(document);
  manager.groups = manager.groups.map((group) => group.filter((each) => each.isOpen())).filter((group) => group.length);
  return manager.groups;
}

/** Notes a press of a key, a button or a finger. */
export function noteUserActivation(document: Document): void {
  const manager = managerOf(document);
  if (manager.mayGrow) manager.allowed++;
  manager.mayGrow = false;
  manager.isActivated = true;
}

export function watchForClose(document: Document, closable: Closable): void {
  const manager = managerOf(document);
  const groups = openGroupsOf(document);
  if (groups.length < manager.allowed) groups.push([closable]);
  else groups.at(-1)!.push(closable);
  manager.mayGrow = true;
}

export function* processCloseRequest(document: Document): Steps {
  const manager = managerOf(document);
  for (const closable of openGroupsOf(document).at(-1)?.toReversed() ?? []) {
    const canRefuse = manager.isActivated && openGroupsOf(document).length < manager.allowed;
    if (!closable.isOpen() || (yield* closable.requestClose(canRefuse))) continue;
    manager.isActivated = false;
    break;
  }
  if (manager.allowed > 1) manager.allowed--;
}
