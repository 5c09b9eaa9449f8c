import { QCOMPARE, QTEST_MAIN, mount } from "qtest-dom";
import { thrown } from "../../dom/programs/answers.js";

const PAGE = `<div><ul id=list lang=de-AT><li id=a class="x 1:y" title="(new)"></li><li id=b class=X dir=rtl><i id=i></i></li>
  <li id=c class=x data-v="one two">text</li></ul><form id=form><input id=on type=CHECKBOX checked>
  <input id=far type=number max=3 value=4 required><input id=hint placeholder=a><button id=go></button></form>
  <svg id=svg><linearGradient id=fade /></svg></div>`;

const rowsOf = (table) => Object.entries(table).map(([tag, expected]) => ({ tag, selector: tag, expected }));

class TestSelectors {
  finds_data() {
    return rowsOf({
      ".x": "a c",
      ".\\31 \\:y": "a",
      'li:not([lang="de"])[title="(new)"]': "a",
      "[data-v~=two]": "c",
      '[class="x" i]': "b c",
      "[type=checkbox]": "on",
      '[title="(new)': "a",
      "#a ~ li": "b c",
      "ul>#a+li": "b",
      ":scope > * > :first-child": "a on fade",
      "li:nth-child(-n + 2)": "a b",
      ":nth-last-child(2 of .x)": "a",
      "input:nth-of-type(even)": "far",
      "li:empty": "a",
      ":has(> li i)": "list",
      "li:has(+ .x)": "b",
      ":is(#i, :unknown)": "i",
      "li:lang(de):dir(rtl)": "b",
      ":default": "on go",
      ":out-of-range:invalid:required": "far",
      ":placeholder-shown": "hint",
      linearGradient: "fade",
      "*|svg": "svg",
      "li::before": "",
    });
  }

  finds({ selector, expected }) {
    QCOMPARE(Array.from(mount(PAGE).querySelectorAll(selector), ({ id }) => id).join(" "), expected);
  }

  refuses_data() {
    const selectors = `:visible; li:first; :eq(0); :contains(a); [a!=b]; [a=1]; #1; > li; li >; li,; a|b; :not(:visible);
      :has(:has(a)); :nth-child(n of); :nth-child(+ 2); ::unknown; ::before li; ::before:hover; :not(::before); :lang()`;
    return selectors.split(/;\s+/).map((selector) => ({ tag: selector, selector }));
  }

  refuses({ selector }) {
    const methods = ["matches", "closest", "querySelector", "querySelectorAll"];
    QCOMPARE(new Set(methods.map((method) => thrown(() => document.body[method](selector)))), new Set(["SyntaxError"]));
  }

  writes_data() {
    return rowsOf({
      "a>b  ,*.c": "a > b, .c",
      "[a=b i]:NTH-CHILD(odd of p)": '[a="b" i]:nth-child(2n+1 of p)',
      "p:before": "p::before",
      ":has(+a)::part(b  c)": ":has(+ a)::part(b c)",
    });
  }

  writes({ selector, expected }) {
    const sheet = new CSSStyleSheet();
    sheet.insertRule(`${selector} {}`);
    QCOMPARE(sheet.cssRules[0].selectorText, expected);
  }

  queriesFollowStateThatNoAttributeShows() {
    const page = mount(PAGE);
    QCOMPARE(page.querySelectorAll(":checked").length, 1);
    page.querySelector("#on").checked = false;
    QCOMPARE(page.querySelectorAll(":checked").length, 0);
  }

  aQueryInAShadowRootReachesItsHostAndNoFurther() {
    const shadow = mount("<div class=card></div>").attachShadow({ mode: "open" });
    shadow.innerHTML = "<p></p>";
    const found = [":host(.card) > p", ".card p", "body p", ":host:has(> p) p"].map(
      (selector) => shadow.querySelectorAll(selector).length,
    );
    QCOMPARE(found, [1, 0, 0, 1]);
  }
}

QTEST_MAIN(TestSelectors);
