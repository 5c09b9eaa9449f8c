// Going backwards or sideways, happy-dom's TreeWalker loses its place inside a node that the filter skips. Focus
// managers walk so to find the previous control.

import { HappyDom } from "../../adapters/happy-dom.js";
import { STOCK_HAPPY_DOM, replace, type Repair } from "../../adapters/patch.js";

const [ACCEPT, REJECT] = [1, 2];

type Filter = (node: Node) => number;

/** The last accepted node in or below a node. */
function lastWithin(node: Node, filter: Filter): Node | null {
  const verdict = filter(node);
  for (let child = verdict === REJECT ? null : node.lastChild; child; child = child.previousSibling) {
    const found = lastWithin(child, filter);
    if (found) return found;
  }
  return verdict === ACCEPT ? node : null;
}

function nodeBefore({ root, currentNode }: TreeWalker, filter: Filter): Node | null {
  for (let node: Node | null = currentNode; node && node !== root;) {
    for (let sibling = node.previousSibling; sibling; sibling = sibling.previousSibling) {
      const found = lastWithin(sibling, filter);
      if (found) return found;
    }
    node = node.parentNode;
    if (node && filter(node) === ACCEPT) return node;
  }
  return null;
}

type Way = "nextSibling" | "previousSibling";

/** The first accepted node from `start` onwards, looking into those that are skipped. */
function firstAlong(start: Node | null, way: Way, filter: Filter): Node | null {
  for (let node = start; node; node = node[way]) {
    const verdict = filter(node);
    if (verdict === ACCEPT) return node;
    const found =
      verdict !== REJECT && firstAlong(way === "nextSibling" ? node.firstChild : node.lastChild, way, filter);
    if (found) return found;
  }
  return null;
}

function nodeBeside({ root, currentNode }: TreeWalker, way: Way, filter: Filter): Node | null {
  for (let node: Node | null = currentNode; node && node !== root;) {
    const found = firstAlong(node[way], way, filter);
    if (found) return found;
    node = node.parentNode;
    if (node && node !== root && filter(node) === ACCEPT) break;
  }
  return null;
}

export const treeWalkerRepairs: Repair<HappyDom> = {
  for: STOCK_HAPPY_DOM,
  prototypes(window, emulator) {
    const { prototype } = window.TreeWalker;
    const step = (find: (walker: TreeWalker, filter: Filter) => Node | null) =>
      function (this: TreeWalker): Node | null {
        const found = find(this, (node) => emulator.filterNode(this, node));
        if (found) this.currentNode = found;
        return found;
      };
    replace(prototype, {
      previousNode: step(nodeBefore),
      nextSibling: step((walker, filter) => nodeBeside(walker, "nextSibling", filter)),
      previousSibling: step((walker, filter) => nodeBeside(walker, "previousSibling", filter)),
    });
  },
};
