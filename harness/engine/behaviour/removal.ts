import { runNow } from "../events/steps.js";
import { layersOf, removeLayer } from "../state/top-layer.js";
import { composedParent } from "../tree/flat-tree.js";
import { encloses } from "../tree/nodes.js";
import { inputState } from "../tree/page-state.js";
import { releaseFocusIn } from "./focus/focus.js";
import { pointersOf } from "./pointer.js";

type RemovalListener = (removed: Node, parent: Element | null) => void;

/** The devices listen, to let go of what they point at. */
export const removalListenersOf = inputState(() => new Set<RemovalListener>());

/** Called just before a node leaves its page. */
export function willRemove(node: Node): void {
  const document = node.ownerDocument!;
  runNow(releaseFocusIn(document, node));
  const parent = composedParent(node);
  for (const listener of removalListenersOf(document)) listener(node, parent);
  for (const pointer of pointersOf(document).values()) pointer.forget(node, parent);
  for (const layer of layersOf(document).filter((each) => encloses(node, each.element))) removeLayer(layer);
}
