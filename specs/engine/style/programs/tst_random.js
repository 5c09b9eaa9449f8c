// Logs which rules apply after each of many random changes. The log must be the one that Chromium gives.
import { QTEST_MAIN, mount } from "qtest-dom";

const SELECTORS =
  `.a; .a .b; .a > .c; .b + *; .a ~ .c *; .c > :first-child; .a:nth-child(odd) > *; :nth-last-child(2 of .b);
  .b:empty; :not(.a *); :is(.a, [title]) :where(.b .c); .a:has(.b); .b:has(> :checked); div:has(+ .a) > *; :last-child > .b; :has(> .b:first-child); :disabled + *; :lang(de) > .a; :checked + * .b;
  .c:focus-within; .a :focus; .a.b.c *; [title] > .b:only-of-type; .c::before; :host(.a) *; ::slotted(.b); .a::part(c)`.split(
    /;\s+/,
  );

const WRAPPERS = [
  (rule) => rule,
  (rule) => rule,
  (rule) => `@layer one { ${rule} }`,
  (rule) => `@layer two { ${rule} }`,
  (rule) => `.b { ${rule.replace(/^(?=.*(::|host))/, ".none ")} }`,
  (rule) => `@scope (.a) to (.c) { ${rule.replace(/^(?=.*(::|host))/, ".none ")} }`,
];

const PROPERTIES = ["order", "z-index", "widows"];

const branch = (depth) => (depth ? `<div><input type=checkbox>${branch(depth - 1).repeat(2)}</div>` : "<div></div>");

class TestRandomStyles {
  changes_data() {
    return [1, 2, 3, 4, 5, 6].map((seed) => ({ tag: `seed ${seed}`, seed }));
  }

  changes({ seed }) {
    const below = (count) => (seed = (seed * 48271) % 0x7fffffff) % count;
    const any = (list) => list[below(list.length)];
    const page = mount(`<section><style></style>${branch(3)}</section>`);
    const shadow = page.querySelector("div div").attachShadow({ mode: "open" });
    shadow.innerHTML = "<style></style><div part=c><slot></slot></div><div></div>";
    const all = (selector) => [page, shadow].flatMap((root) => [...root.querySelectorAll(selector)]);
    const sheets = all("style").map(({ sheet }) => sheet);
    let value = 0;
    const insert = (sheet) => {
      const rule = `${any(SELECTORS)} { ${any(PROPERTIES)}: ${++value} ${below(6) ? "" : "!important"} }`;
      sheet.insertRule(any(WRAPPERS)(rule), below(sheet.cssRules.length + 1));
    };
    for (let count = 0; count < 12; count++) insert(any(sheets));

    function change() {
      const [one, other, input, sheet] = [any(all("div")), any(all("div")), any(all("input")), any(sheets)];
      const mayMove = one.getRootNode() === document && other.getRootNode() === document && !other.contains(one);
      const toggle = () => one.classList.toggle(any(["a", "b", "c"]));
      any([
        toggle,
        toggle,
        toggle,
        toggle,
        () => one.toggleAttribute("title"),
        () => (input.checked = !input.checked),
        () => input.toggleAttribute("disabled", input !== input.getRootNode().activeElement && !input.disabled),
        () => one.setAttribute("lang", any(["de", "en"])),
        () => input.focus(),
        () => mayMove && !other.contains(document.activeElement) && one[any(["append", "prepend"])](other),
        () => insert(sheet),
        () => sheet.cssRules.length && sheet.deleteRule(below(sheet.cssRules.length)),
      ])();
    }

    for (let step = 0; step < 60; step++) {
      for (let count = below(3); count >= 0; count--) change();
      // Some elements are left unasked, so that changes also meet elements that have no style yet.
      const styles = all("div").flatMap((each) => (below(4) ? getComputedStyle(each, below(8) ? "" : "::before") : []));
      console.log(step, styles.map((style) => PROPERTIES.map((name) => style.getPropertyValue(name)).join()).join(" "));
    }
  }
}

QTEST_MAIN(TestRandomStyles);
