import { QCOMPARE, QTEST_MAIN, QTRY_COMPARE, QTest, mount } from "qtest-dom";

const GREEN = "rgb(0, 128, 0)";
const styleOf = (css, pseudo) =>
  getComputedStyle(
    mount(`<div class=outer><style>${css}</style><div class=inner><p id=p title=T></p></div></div>`).querySelector("p"),
    pseudo,
  );

class TestCascade {
  winner_data() {
    return Object.entries({
      "a layer": "@layer a { p { color: green } }",
      "the order of layers": "@layer a, b; @layer b { p { color: green } } @layer a { #p { color: red } }",
      "a layer after those in it": "@layer a { p { color: green } @layer b { #p { color: red } } }",
      "an important layer": "@layer a { p { color: green !important } } #p { color: red !important }",
      "revert-layer": "@layer a { p { color: green } } p { color: red; color: revert-layer }",
      "a nested variant": "p { color: red; &:is(.outer *) { @media (width > 1px) { color: green } } }",
      "declarations after a nested rule": "p { & { color: red } color: green }",
      "the nearer scope": "@scope (.inner) { p { color: green } } @scope (.outer) { p { color: red } }",
      "the limit of a scope": "p { color: green } @scope (.outer) to (.inner) { #p { color: red } }",
      "a scope without a start": "@scope { :scope > div > p { color: green } }",
      "@supports": "@supports (color: oklch(0 0 0)) and (not (display: -moz-box)) { p { color: green } }",
      "an unknown media feature": "p { color: green } @media not (unknown: 1) { p { color: red } }",
      "a style query": ".outer { --on: yes } @container style(--on: yes) { p { color: green } }",
      "a size query":
        ".outer { container-type: inline-size; width: 99px } @container (width < 100px) { p { color: green } }",
      "an invalid selector in a list": "p { color: green } #p, :-moz-focusring { color: red }",
      "an invalid value": "p { color: green; color: 12px }",
      "a variable that makes a value invalid": "div { color: green } p { --a: 1px; color: red; color: var(--a) }",
      "a cycle of variables": "p { --a: var(--b, red); --b: var(--a, red); color: var(--a, green) }",
      "an escape in a variable's name": "p { --a-1\\.5: green; color: var(--a-1\\.5) }",
      "a property that is not inherited": `@property --a { syntax: "<color>"; inherits: false; initial-value: green }
        div { --a: red } p { color: var(--a) }`,
      "light-dark()": "p { color-scheme: dark; color: light-dark(red, green) }",
      "the last frame": "@keyframes a { to { color: green } } p { color: red; animation: a 0s forwards }",
    }).map(([tag, css]) => ({ tag, css }));
  }

  winner({ css }) {
    QCOMPARE(styleOf(css).color, GREEN);
  }

  value_data() {
    return [
      ["color: hsl(120 50% 50% / 33.3%)", "color", "rgba(64, 191, 64, 0.333)"],
      ["color: oklch(57.7% 0.245 27.325)", "color", "oklch(0.577 0.245 27.325)"],
      [
        "color: color-mix(in oklab, oklch(63.7% .237 25.331) 50%, transparent)",
        "color",
        "oklab(0.637 0.214213 0.1014 / 0.5)",
      ],
      ["color: color-mix(in hsl, red 20%, blue)", "color", "color(srgb 0.4 0 1)"],
      ["color: rgb(from red r g calc(b + 51) / .5)", "color", "color(srgb 1 0 0.2 / 0.5)"],
      ["color: red; border: thin solid", "border-top", "1px solid rgb(255, 0, 0)"],
      ["color: red; box-shadow: inset 0 1em", "box-shadow", "rgb(255, 0, 0) 0px 16px 0px 0px inset"],
      ["text-decoration: line-through", "text-decoration-line", "line-through"],
      ["background: right 2px top / cover #fff", "background-position", "calc(100% - 2px) 0%"],
      ["font: italic bold 150%/2 Open Sans, serif", "font", 'italic 700 24px / 48px "Open Sans", serif'],
      ["transition: opacity 200ms, color 1s 2s", "transition-delay", "0s, 2s"],
      ["--gap: 1px 2px; direction: rtl; margin-inline: var(--gap)", "margin", "16px 1px 16px 2px"],
      ["max-width: calc(50% - 2 * 1rem)", "max-width", "calc(50% - 32px)"],
      ["grid-area: 1 / span 2", "grid-column", "span 2"],
      ["float: left; display: inline-flex", "display", "flex"],
      ["position: relative; left: 2px", "right", "-2px"],
      ["all: initial", "display", "inline"],
    ].map(([css, name, expected]) => ({ tag: css, css, name, expected }));
  }

  value({ css, name, expected }) {
    QCOMPARE(styleOf(`p { ${css} }`).getPropertyValue(name), expected);
  }

  aPseudoElementHasItsOwnStyle() {
    const { content, color, width } = styleOf(
      `p { color: green } p::after { content: "*" attr(title); display: block; width: 3em }`,
      "::after",
    );
    QCOMPARE([content, color, width], ['"*T"', GREEN, "48px"]);
  }

  unitsOfAFontFollowItsFace() {
    QCOMPARE(styleOf("p { font: 100px Times New Roman; width: 1ch }").width, "50px");
  }

  async stylesFollowWhatIsTypedAtOnce() {
    const form = mount(`<form><style>:placeholder-shown { top: 1px } :invalid { left: 1px }</style>
      <input type=number placeholder=a></form>`);
    const [input, seen] = [form.lastChild, []];
    const note = () => seen.push([getComputedStyle(input).top, getComputedStyle(form).left].join());
    input.addEventListener("input", note);
    note();
    await QTest.keyClicks(input, "1e");
    input.value = "";
    note();
    QCOMPARE(seen, ["1px,auto", "auto,auto", "auto,1px", "1px,auto"]);
  }

  async aTransitionOfColourEnds() {
    const box = mount(
      "<div><style>p { transition: background-color 20ms } .lit { background: red }</style><p></p></div>",
    );
    const [p, ended] = [box.lastChild, []];
    box.addEventListener("transitionend", ({ propertyName }) => ended.push(propertyName));
    QCOMPARE(getComputedStyle(p).backgroundColor, "rgba(0, 0, 0, 0)");
    p.className = "lit";
    await QTRY_COMPARE(() => ended, ["background-color"]);
  }

  aStyleMapHasComputedValues() {
    const map = mount("<p style='width: 50%; margin-top: 2em'></p>").computedStyleMap();
    QCOMPARE([map.get("width").unit, map.get("margin-top").value, map.get("display").value], ["percent", 32, "block"]);
  }

  partsAreForwardedAndOuterRulesWin() {
    const outer = mount("<div><style>::part(label) { color: green }</style></div>").attachShadow({ mode: "open" });
    outer.innerHTML = "<div exportparts='text: label'></div>";
    const inner = outer.firstChild.attachShadow({ mode: "open" });
    inner.innerHTML = "<b part=text style='color: red'></b>";
    QCOMPARE(getComputedStyle(inner.firstChild).color, GREEN);
  }

  async anImportKeepsItsLayer() {
    const style = styleOf(`@import "data:text/css,%23p{color:red;top:1px}" layer(a); p { color: green }`);
    await QTRY_COMPARE(() => style.top, "1px");
    QCOMPARE(style.color, GREEN);
  }
}

QTEST_MAIN(TestCascade);
