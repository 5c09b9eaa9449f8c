import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { describe, expect, test } from "vitest";
import { computedStyle } from "../../../harness/engine/style/index.js";

const HOSTS = { "happy-dom": () => new Window({ width: 1024, height: 768 }), jsdom: () => new JSDOM().window };

describe.each(Object.entries(HOSTS))("the cascade on %s", (_name, open) => {
  function page(html) {
    const window = open();
    const { document } = window;
    document.body.innerHTML = html;
    return { document };
  }

  test("keeps up with any run of changes, as a fresh page shows", () => {
    const selectors = `.a:has(.b) ; :has(> .a > :checked) ; .b:has(+ .a) * ; :has(~ .c .a) ; :root:has(.a.b.c) .a ;
      :is(.a, .b) > :not(:has(input)) ; :where(.c .a, input):first-child ; :checked + * .b ; .a :has(:focus) ;
      .b:has(:empty) + * ; :is(.a, [title]):is(.b, div) ; .c > :focus ~ *`.split(";");
    const sheet = selectors.map((selector, index) => `${selector} { --rule${index}: on }`).join("");
    const branch = (depth) =>
      depth ? `<div><input type=checkbox>${branch(depth - 1).repeat(2)}</div>` : "<div></div>";
    const { document } = page(`<style>${sheet}</style>${branch(3)}`);
    const fresh = page("").document;
    const all = (scope, selector = "div, input") => Array.from(scope.querySelectorAll(selector));
    const matches = (scope) =>
      all(scope).map((element) => selectors.filter((_, index) => computedStyle(element).get(`--rule${index}`)));
    const seen = new Set();
    let seed = 1;
    const any = (list) => list[(seed = (seed * 48271) % 0x7fffffff) % list.length];
    for (let step = 0; step < 120; step++) {
      const [one, other, input] = [any(all(document, "div")), any(all(document, "div")), any(all(document, "input"))];
      any([
        () => one.classList.toggle(any(["a", "b", "c"])),
        () => other.classList.toggle(any(["a", "b", "c"])),
        () => one.toggleAttribute("title"),
        () => (input.checked = !input.checked),
        () => input.focus(),
        () => other.contains(one) || one.append(other),
      ])();
      fresh.body.innerHTML = document.body.innerHTML;
      for (const [index, original] of all(document, "input").entries()) {
        const copy = Object.assign(all(fresh, "input")[index], { checked: original.checked });
        if (original === document.activeElement) copy.focus();
      }
      const actual = matches(document);
      expect(actual, `step ${step}`).toEqual(matches(fresh));
      for (const selector of actual.flat()) seen.add(selector);
    }
    expect(selectors.filter((selector) => !seen.has(selector))).toEqual([]);
  });
});
