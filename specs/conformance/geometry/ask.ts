// Asks a question of a page. Its text also runs in Chromium, so it refers to nothing outside itself.

export function ask(document, expression) {
  const [a, b] = ["a", "b"].map((id) => document.getElementById(id));
  const helpers = {
    box: ({ x, y, width, height }) => [x, y, width, height],
    point: ({ x, y }) => [x, y],
    matrix: (m) => [m.a, m.b, m.c, m.d, m.e, m.f],
    rect: (element = a) => helpers.box(element.getBoundingClientRect()),
    bbox: () => helpers.box(a.getBBox()),
    pairs: (numbers) => numbers.flatMap((x, index) => (index % 2 ? [] : [[x, numbers[index + 1]]])),
    hits: (...numbers) =>
      helpers.pairs(numbers).map(([x, y]) => ((hit) => hit.id || hit.localName)(document.elementFromPoint(x, y))),
    carets: (...numbers) =>
      helpers.pairs(numbers).map(([x, y]) => {
        const { offsetNode, offset } = document.caretPositionFromPoint(x, y);
        return `${offsetNode.data ?? offsetNode.localName} ${offset}`;
      }),
    characters(start, end) {
      const range = document.createRange();
      range.setStart(a.firstChild, start);
      range.setEnd(a.firstChild, end);
      return Array.from(range.getClientRects(), helpers.box);
    },
  };
  const scope = { ...helpers, a, b, document, window: document.defaultView };
  return new Function(...Object.keys(scope), `return ${expression}`)(...Object.values(scope));
}
