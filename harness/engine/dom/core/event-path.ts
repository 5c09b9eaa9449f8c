// The objects that an event passes, from its target outwards.
import * as $ from "../idl/keys.js";
import type { Document } from "./document.js";
import type { ShadowRoot } from "./shadow-root.js";
import type { Node } from "./node.js";
import { DOCUMENT_NODE, isNode, isShadowRoot, retarget, rootOf } from "./walk.js";
import type { Window } from "./realm.js";
import type { Event } from "./event.js";
import type { EventTarget } from "./event-target.js";

/** One object on the way, with the target and the related target as its listeners may see them. */
export interface Stop {
  currentTarget: EventTarget;
  target: EventTarget;
  related: EventTarget | null;
  isInShadowTree: boolean;
  /** The closed shadow roots that it was in when the event set out. */
  closedRoots?: ShadowRoot[];
}

export const isWindow = (target: EventTarget): target is Window => target[$.window] === target;

export function pathOf(origin: EventTarget, event: Event, stopsAt?: (node: Node) => boolean): Stop[] {
  const relatedTarget = event.relatedTarget ?? null;
  const hidden = isNode(relatedTarget) && isShadowRoot(rootOf(relatedTarget)) ? relatedTarget : null;
  if (!isNode(origin))
    return [
      {
        currentTarget: origin,
        target: origin,
        related: hidden ? retarget(hidden, null) : relatedTarget,
        isInShadowTree: false,
      },
    ];

  const path: Stop[] = [];
  let target = origin;
  let passesClosedRoot = false;
  let isInShadowTree = isShadowRoot(rootOf(origin));
  for (let node: Node | null | undefined = origin; node && !stopsAt?.(node);) {
    const related = hidden ? retarget(hidden, node) : relatedTarget;
    if (related === target && (target !== origin || related !== relatedTarget)) break;
    path.push({ currentTarget: node, target, related, isInShadowTree });
    if (isShadowRoot(node)) {
      passesClosedRoot ||= node[$.mode] === "closed";
      const leavesTarget: boolean = node === rootOf(target);
      if (leavesTarget && !event[$.composed]) break;
      node = node[$.host];
      if (leavesTarget) target = node;
      isInShadowTree = isShadowRoot(rootOf(node));
      continue;
    }
    if (node[$.nodeType] === DOCUMENT_NODE && (node as Document)[$.defaultView] && event[$.type] !== "load")
      path.push({ currentTarget: node[$.window], target, related, isInShadowTree });
    const slot: Node | undefined = node[$.assignedToSlot];
    if (slot) isInShadowTree = true;
    node = slot ?? node[$.parentNode];
  }
  if (passesClosedRoot) for (const stop of path) stop.closedRoots = closedRootsAround(stop.currentTarget);
  return path;
}

function closedRootsAround(target: EventTarget): ShadowRoot[] {
  const root = isNode(target) && rootOf(target);
  if (!root || !isShadowRoot(root)) return [];
  return [...(root[$.mode] === "closed" ? [root] : []), ...closedRootsAround(root[$.host])];
}

/** The path without what is inside closed shadow trees that the viewer is outside of. */
export function visiblePath(path: Stop[], viewer: EventTarget | null): EventTarget[] {
  const known = path.find((stop) => stop.currentTarget === viewer)?.closedRoots ?? [];
  const visible = path.filter(({ closedRoots }) => closedRoots?.every((root) => known.includes(root)) ?? true);
  return visible.map((stop) => stop.currentTarget);
}
