// The objects that an event passes, from its target outwards.
import * as $ from "../idl/keys.js";
import type { Document } from "./document.js";
import type { Node } from "./node.js";
import { DOCUMENT_NODE, encloses, isNode, isShadowRoot, retarget, rootOf } from "./walk.js";
import type { Window } from "./realm.js";
import type { Event } from "./event.js";
import type { EventTarget } from "./event-target.js";

/** One object on the way, with the target and the related target as its listeners may see them. */
export interface Stop {
  currentTarget: EventTarget;
  target: EventTarget;
  related: EventTarget | null;
}

export const isWindow = (target: EventTarget): target is Window => target[$.window] === target;

export function pathOf(origin: EventTarget, event: Event, stopsAt?: (node: Node) => boolean): Stop[] {
  const relatedTarget = event.relatedTarget ?? null;
  const hidden = isNode(relatedTarget) && isShadowRoot(rootOf(relatedTarget)) ? relatedTarget : null;
  if (!isNode(origin))
    return [{ currentTarget: origin, target: origin, related: hidden ? retarget(hidden, null) : relatedTarget }];

  const path: Stop[] = [];
  let target = origin;
  for (let node: Node | null | undefined = origin; node && !stopsAt?.(node);) {
    const related = hidden ? retarget(hidden, node) : relatedTarget;
    if (related === target && target !== relatedTarget) break;
    path.push({ currentTarget: node, target, related });
    if (isShadowRoot(node)) {
      const leavesTarget: boolean = node === rootOf(target);
      if (leavesTarget && !event[$.composed]) break;
      node = node[$.host];
      if (leavesTarget) target = node;
      continue;
    }
    if (node[$.nodeType] === DOCUMENT_NODE && (node as Document)[$.defaultView] && event[$.type] !== "load")
      path.push({ currentTarget: node[$.window], target, related });
    node = node[$.assignedToSlot] ?? node[$.parentNode];
  }
  return path;
}

function isHiddenFrom(viewer: EventTarget | null, target: EventTarget): boolean {
  for (let root = isNode(target) && rootOf(target); root && isShadowRoot(root); root = rootOf(root[$.host]))
    if (root[$.mode] === "closed" && !(isNode(viewer) && encloses(root, viewer))) return true;
  return false;
}

/** The path without what is inside closed shadow trees that the viewer is outside of. */
export function visiblePath(path: Stop[], viewer: EventTarget | null): EventTarget[] {
  const targets = path.map((stop) => stop.currentTarget);
  const hasClosed = targets.some((each) => isNode(each) && isShadowRoot(each) && each[$.mode] === "closed");
  return hasClosed ? targets.filter((each) => !isHiddenFrom(viewer, each)) : targets;
}
