// In happy-dom no range follows changes to the page. This moves the selection's range as the DOM standard says, so
// that the caret is where a browser has it after a script has rewritten editable content.

import { HappyDom } from "../../adapters/happy-dom.js";
import { STOCK_HAPPY_DOM, descriptorOf, JSDOM, ownerOf, replace, type Repair } from "../../adapters/patch.js";
import { ownRangeOf } from "../../behaviour/editing/page-selection.js";
import { indexOf, type BoundaryPoint } from "../../behaviour/editing/rich/nodes.js";
import { isText } from "../../tree/nodes.js";

/** Replaces each end of the selection for which `move` gives a new place. */
type Follow = (changed: Node, move: (end: BoundaryPoint) => BoundaryPoint | false) => void;

function followerFor(emulator: HappyDom): Follow {
  return (changed, move) => {
    const range = ownRangeOf(changed.ownerDocument && emulator.existingSelectionOf(changed.ownerDocument));
    if (range) emulator.moveRange(range, move);
  };
}

function followText(texts: CharacterData, follow: Follow): void {
  const setData = descriptorOf(texts, "data")!.set!;
  const splice = (node: CharacterData, start: number, count: number, text: string): void => {
    const { data } = node;
    const end = Math.min(start + count, data.length);
    follow(node, ({ node: holder, offset }) => {
      if (holder !== node || offset <= start) return false;
      return { node, offset: offset <= end ? start : offset + text.length - (end - start) };
    });
    setData.call(node, data.slice(0, start) + text + data.slice(end));
  };
  replace(texts, {
    set data(text: string) {
      splice(this as CharacterData, 0, Infinity, String(text));
    },
    appendData(text: string) {
      splice(this, this.length, 0, String(text));
    },
    insertData(offset: number, text: string) {
      splice(this, offset, 0, String(text));
    },
    deleteData(offset: number, count: number) {
      splice(this, offset, count >>> 0, "");
    },
    replaceData(offset: number, count: number, text: string) {
      splice(this, offset, count >>> 0, String(text));
    },
  });
}

function followSplits(texts: Text, follow: Follow): void {
  const { splitText } = texts;
  replace(texts, {
    splitText(at: number) {
      if (!this.parentNode || at < 0 || at > this.length) return splitText.call(this, at);
      const rest = this.parentNode.insertBefore(
        this.ownerDocument.createTextNode(this.data.slice(at)),
        this.nextSibling,
      );
      follow(this, ({ node, offset }) => {
        if (node === this.parentNode) return offset === indexOf(rest) && { node, offset: offset + 1 };
        return node === this && offset > at && { node: rest, offset: offset - at };
      });
      this.deleteData(at, this.length - at);
      return rest;
    },
  });
}

/** The place that a spot has once the texts around it are one. */
function joined({ node, offset }: BoundaryPoint): BoundaryPoint {
  const spot = { node, offset };
  for (let each = node.previousSibling; isText(node) && isText(each); each = each.previousSibling) {
    if (each.length) Object.assign(spot, { node: each, offset: spot.offset + each.length });
  }
  return spot;
}

function followJoins(nodes: Node, follow: Follow): void {
  const { normalize } = nodes;
  replace(nodes, {
    normalize() {
      const spots: BoundaryPoint[] = [];
      follow(this, (end) => {
        spots.push(joined(end));
        return false;
      });
      normalize.call(this);
      follow(this, () => {
        const spot = spots.shift()!;
        return isText(spot.node) && spot.node.isConnected && this.contains(spot.node) && spot;
      });
    },
  });
}

function holds(ancestor: Node, node: Node): boolean {
  for (let each: Node | null = node; each; each = each.parentNode) if (each === ancestor) return true;
  return false;
}

function followChildren({ hooks }: HappyDom, follow: Follow): void {
  hooks.beforeRemove((child, parent) =>
    follow(child, ({ node, offset }) => {
      if (node === parent) return offset > 0 && offset > indexOf(child) && { node, offset: offset - 1 };
      return holds(child, node) && { node: parent, offset: indexOf(child) };
    }),
  );
  // What is appended moves nothing.
  hooks.afterInsertBefore((child, parent) =>
    follow(child, ({ node, offset }) => node === parent && offset > indexOf(child) && { node, offset: offset + 1 }),
  );
}

export const liveSelectionRepairs: Repair<HappyDom> = {
  for: STOCK_HAPPY_DOM,
  prototypes({ CharacterData, Node, Text }, emulator) {
    const follow = followerFor(emulator);
    followText(CharacterData.prototype, follow);
    followSplits(ownerOf(Text.prototype, "splitText"), follow);
    followJoins(ownerOf(Node.prototype, "normalize"), follow);
    followChildren(emulator, follow);
  },
};

/** jsdom's ranges are live, but `normalize()` drops an end that lies in a text which it joins to another. */
export const joinedSelectionRepairs: Repair = {
  for: JSDOM,
  prototypes({ Node }) {
    followJoins(Node.prototype, (changed, move) => {
      const range = ownRangeOf(changed.ownerDocument?.getSelection() ?? null);
      if (!range) return;
      const start = move({ node: range.startContainer, offset: range.startOffset });
      const end = move({ node: range.endContainer, offset: range.endOffset });
      if (start) range.setStart(start.node, start.offset);
      if (end) range.setEnd(end.node, end.offset);
    });
  },
};
