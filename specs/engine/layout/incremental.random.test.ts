import { expect, test } from "vitest";
import { generate } from "../../conformance/boxes/generate.js";
import { openPage } from "./page.js";

const rectsOf = (document) =>
  Array.from(document.querySelectorAll("body *"), (element) => element.getBoundingClientRect().toJSON());

test.each([0, 1, 2, 3, 4, 5, 6, 7])(
  "a page that is changed bit by bit is laid out as a fresh one is (seed %i)",
  (seed) => {
    const { document } = openPage(generate("mixed", seed) + generate("text", seed) + generate("tables", seed));
    const styles = Array.from(openPage(generate("mixed", seed + 100)).document.querySelectorAll("div"), (div) =>
      div.getAttribute("style"),
    );
    for (let step = 0; step < 9; step++) {
      rectsOf(document);
      const boxes = document.querySelectorAll("div");
      const [one, other] = [boxes[(step * 7 + seed) % boxes.length], boxes[(step * 13 + 3) % boxes.length]];
      if (step % 3 === 0) one.setAttribute("style", styles[step % styles.length]);
      else if (step % 3 === 1) one.append(" more words ");
      else if (!other.contains(one)) one.prepend(other);
      const fresh = openPage("").document;
      fresh.body.replaceChildren(...Array.from(document.body.childNodes, (node) => fresh.importNode(node, true)));
      expect(rectsOf(document)).toEqual(rectsOf(fresh));
    }
  },
);
