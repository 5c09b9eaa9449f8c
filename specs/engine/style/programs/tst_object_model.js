import { QCOMPARE, QTEST_MAIN, QTest, mount } from "qtest-dom";
import { make, thrown } from "../../dom/programs/answers.js";

function page(css = "") {
  const box = mount(`<div><style>${css}</style><p></p></div>`);
  const [style, p] = box.children;
  return { box, style, sheet: style.sheet, top: () => getComputedStyle(p).top };
}

const nextEvent = (target) =>
  new Promise((resolve) => ["load", "error"].forEach((type) => target.addEventListener(type, () => resolve(type))));

class TestObjectModel {
  inlineStyle_data() {
    return Object.entries({
      "COLOR:#F00;top:0;left:1;unknown:1": "color: rgb(255, 0, 0); top: 0px;",
      "margin-top:1px;margin-bottom:1px;margin-inline:0;padding:1px 2px 1px":
        "margin-top: 1px; margin-bottom: 1px; margin-inline: 0px; padding: 1px 2px;",
      "top:1px!important;top:2px;--A: {a;b} ": "--A: {a;b}; top: 1px !important;",
      "flex:1;-webkit-transform:ROTATE(0)": "flex: 1 1 0%; transform: rotate(0deg);",
      "border:1px solid;border-top-color:red":
        "border-width: 1px; border-style: solid; border-color: red currentcolor currentcolor; border-image: none;",
      "background:url(a.png) center/cover red": 'background: url("a.png") center center / cover red;',
      "width:calc(1em + 2px*3 - 10%)": "width: calc(-10% + 1em + 6px);",
      "padding:var(--a)": "padding: var(--a);",
      "transition:all 200ms ease 0s,color 1s 2s": "transition: 200ms, color 1s 2s;",
      'grid-template:"a b" 10px "c d"/1fr 2fr': 'grid-template: "a b" 10px "c d" / 1fr 2fr;',
    }).map(([written, expected]) => ({ tag: written, written, expected }));
  }

  inlineStyle({ written, expected }) {
    const element = make("p");
    element.style.cssText = written;
    QCOMPARE(element.getAttribute("style"), expected);
  }

  settersIgnoreWhatIsInvalid() {
    const { style } = make("p");
    Object.assign(style, { width: "5px", height: 5, zIndex: 5, cssFloat: "left", webkitLineClamp: 2 });
    style.width = "1px !important";
    style.setProperty("--a", "1", "important");
    style.float = null;
    QCOMPARE([...style], ["width", "z-index", "-webkit-line-clamp", "--a"]);
    QCOMPARE(
      [style[0], style.width, style.getPropertyPriority("--a"), "msTransform" in style],
      ["width", "5px", "important", false],
    );
  }

  aLonghandLeavesTheRestOfAShorthandWithAVariable() {
    const p = mount("<p style='--a: 3px; padding: var(--a)'></p>");
    p.style.paddingTop = "1px";
    QCOMPARE(getComputedStyle(p).padding, "1px 3px 3px");
  }

  aLongLengthKeepsItsDigitsForLayout() {
    const p = mount("<p></p>");
    p.style.height = "1234567px";
    QCOMPARE([p.style.height, p.offsetHeight], ["1.23457e+06px", 1234567]);
  }

  insertedRule_data() {
    return Object.entries({
      "p{top:1px}": "p { top: 1px; }",
      "@layer a{p{top:1px}}": "@layer a {\n  p { top: 1px; }\n}",
      "div{left:0;>p{top:1px}}": "div {\n  left: 0px;\n  & > p { top: 1px; }\n}",
      "@media ALL and (min-width:1px){p{top:1px}}": "@media (min-width: 1px) {\n  p { top: 1px; }\n}",
      "@supports (top:0){p{top:1px}}": "@supports (top:0) {\n  p { top: 1px; }\n}",
      "@scope(div){p{top:1px}}": "@scope (div) {\n  p { top: 1px; }\n}",
    }).map(([rule, expected]) => ({ tag: rule, rule, expected }));
  }

  insertedRule({ rule, expected }) {
    const { sheet, top } = page();
    QCOMPARE(top(), "auto");
    sheet.insertRule(rule);
    QCOMPARE([sheet.cssRules[0].cssText, top()], [expected, "1px"]);
    sheet.deleteRule(0);
    QCOMPARE(top(), "auto");
  }

  refusedRules() {
    const { sheet } = page("p {} ::-moz-placeholder {}");
    const rules = [["::-moz-placeholder {}"], ["a {} b {}"], ["a {}", 2], ["@import 'a.css';", 1]];
    QCOMPARE(
      rules.map((args) => thrown(() => sheet.insertRule(...args))),
      ["SyntaxError", "SyntaxError", "IndexSizeError", "HierarchyRequestError"],
    );
  }

  anEditStaysInItsOwnSheet() {
    const css = "@media all { p { top: 1px } }";
    const { box, sheet, top } = page(css);
    const twin = box.appendChild(Object.assign(make("style"), { textContent: css, media: "print" })).sheet;
    const [rule] = sheet.cssRules[0].cssRules;
    rule.style.top = "2px";
    QCOMPARE([top(), twin.cssRules[0].cssRules[0].style.top], ["2px", "1px"]);
    rule.selectorText = "b";
    QCOMPARE(top(), "auto");
    twin.media.appendMedium("screen");
    QCOMPARE(top(), "1px");
    twin.disabled = true;
    QCOMPARE(top(), "auto");
  }

  newTextMakesANewSheet() {
    const { style, sheet, top } = page();
    sheet.insertRule("p { top: 1px }");
    QCOMPARE(top(), "1px");
    style.append("b {}");
    QCOMPARE([top(), sheet.ownerNode, [...document.styleSheets].includes(style.sheet)], ["auto", null, true]);
  }

  anAdoptedSheetReachesEveryRoot() {
    const sheet = new CSSStyleSheet();
    const hosts = [...mount("<div><div></div><div></div></div>").children];
    for (const host of hosts) host.attachShadow({ mode: "open" }).adoptedStyleSheets.push(sheet);
    const tops = () => hosts.map((host) => getComputedStyle(host).top);
    QCOMPARE(tops(), ["auto", "auto"]);
    sheet.replaceSync(":host { top: 1px }");
    hosts[1].shadowRoot.adoptedStyleSheets = [];
    QCOMPARE(tops(), ["1px", "auto"]);
    QCOMPARE(
      thrown(() => document.adoptedStyleSheets.push(page().sheet)),
      "NotAllowedError",
    );
  }

  async aLinkLoadsItsSheetAndWhatThatImports() {
    const css = (text) => () => new Response(text, { headers: { "content-type": "text/css" } });
    QTest.answerRequest("/css/a.css", css("@import 'b.css';"));
    QTest.answerRequest("/css/b.css", css("p { top: 1px }"));
    const { box, top } = page();
    const link = box.appendChild(Object.assign(make("link"), { rel: "stylesheet", href: "/css/a.css" }));
    QCOMPARE([await nextEvent(link), top(), link.sheet.cssRules[0].styleSheet.cssRules.length], ["load", "1px", 1]);
    link.disabled = true;
    QCOMPARE(top(), "auto");
  }

  theCssObject() {
    const conditions = ["(display: grid) and (top: var(--a))", "selector(:has(a))", "top: 1", "selector(:visible)"];
    QCOMPARE(
      conditions.map((each) => CSS.supports(each)),
      [true, true, false, false],
    );
    QCOMPARE([CSS.escape("1a:b"), `${CSS.px(2)}`], ["\\31 a\\:b", "2px"]);
    CSS.registerProperty({ name: "--length", syntax: "<length>", inherits: false, initialValue: "0px" });
    QCOMPARE(getComputedStyle(mount("<p style='--length: 2em'></p>")).getPropertyValue("--length"), "32px");
  }
}

QTEST_MAIN(TestObjectModel);
