// Makes random changes to small trees, and logs all that a page can see of each: two hosts must log the same.
import { QTEST_MAIN, QVERIFY, mount, qInfo } from "qtest-dom";

const [TREES, STEPS] = [60, 25];
const MARKUP = "<p>one<b>two<i>three</i></b><!--four--></p>five<u></u><s>six<a></a>seven</s>";

function story(seed) {
  const below = (count) => (seed = (seed * 48271) % 0x7fffffff) % count;
  const pick = (items) => items[below(items.length)];
  const root = Object.assign(mount(document.createElement("div")), { innerHTML: MARKUP });
  const nodes = [];
  const idOf = (node) => node && (nodes.includes(node) ? nodes.indexOf(node) : nodes.push(node) - 1);
  const describe = (node) => [idOf(node), node.nodeValue ?? Array.from(node.childNodes, describe)];
  const node = () => nodes[1 + below(nodes.length - 1)];
  const point = (at = pick(nodes)) => [at, below((at.length ?? at.childNodes.length) + 1)];
  const text = () => pick(nodes.filter((each) => each instanceof Text));
  const fresh = () => document.createElement("q");
  describe(root);

  const ranges = [new Range(), new Range()];
  const select = (range) => [range.setStart(...point()), range.setEnd(...point())];
  ranges.forEach(select);
  const iterator = document.createNodeIterator(root);
  const observer = new MutationObserver(() => {});
  observer.observe(root, { subtree: true, childList: true, attributes: true });

  const actions = {
    select: () => void select(pick(ranges)),
    insertBefore: (parent = pick(nodes)) => void parent.insertBefore(node(), parent.childNodes[below(3)] ?? null),
    replaceWith: () => node().replaceWith?.(fresh(), "x"),
    remove: () => node().remove?.(),
    replaceData: (at = text()) => at.replaceData(point(at)[1], below(3), "yz"),
    splitText: (at = text()) => at.parentNode && idOf(at.splitText(point(at)[1])),
    compare: ([a, b] = ranges) => [
      a.compareBoundaryPoints(below(4), b),
      a.comparePoint(...point()),
      a.intersectsNode(node()),
    ],
    cloneContents: () => describe(pick(ranges).cloneContents()),
    extractContents: () => describe(pick(ranges).extractContents()),
    deleteContents: () => pick(ranges).deleteContents(),
    insertNode: () => pick(ranges).insertNode(fresh()),
    surroundContents: () => pick(ranges).surroundContents(fresh()),
    iterate: () => [iterator.nextNode(), iterator.nextNode(), below(2) ? iterator.previousNode() : null].map(idOf),
  };

  return Array.from({ length: STEPS }, () => {
    const name = pick(Object.keys(actions));
    let result;
    try {
      result = actions[name]();
    } catch (error) {
      result = error.name;
    }
    const ends = ranges.map((each) => [
      idOf(each.startContainer),
      each.startOffset,
      idOf(each.endContainer),
      each.endOffset,
      String(each),
    ]);
    // Chromium takes the parts of a range in another order than the standard does.
    const records = observer
      .takeRecords()
      .map((each) => [each.target, ...each.addedNodes, null, ...each.removedNodes].map(idOf))
      .sort();
    return JSON.stringify([name, result, describe(root), ends, idOf(iterator.referenceNode), records]);
  });
}

class TestRandomChanges {
  stories() {
    for (let seed = 1; seed <= TREES; seed++) {
      const lines = story(seed * 7919);
      QVERIFY(lines.length === STEPS);
      qInfo(lines.map((line, step) => `${seed}.${step} ${line}`).join("\n"));
    }
  }
}

QTEST_MAIN(TestRandomChanges);
