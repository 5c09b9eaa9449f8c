import { QTEST_MAIN } from "qtest-dom";
import { idsOf, Probes, thrownBy } from "./probes.js";

const set = (element, members) => Object.assign(element, members);
const textOf = (html, expected) => [`<div id=a>${html}</div>`, ({ a }) => a.innerText, expected];

const heightsOf = (rows, expected) => [
  `<table id=a style="height:400px;border-spacing:0;font:16px/20px sans-serif" cellpadding=0>${rows}</table>`,
  ({ a }) => Array.from(a.rows, (row) => row.offsetHeight),
  expected,
];

const ROWS = {
  "a keyword ignores case, and has a default": [
    "<form id=a method=POST enctype=other></form>",
    ({ a }) => [a.method, a.enctype],
    ["post", "application/x-www-form-urlencoded"],
  ],
  "a number is read as far as it goes, and clamped": [
    "<table><tr><td id=a colspan=' 2000px' rowspan=-1></table>",
    ({ a }) => [a.colSpan, a.rowSpan],
    [1000, 1],
  ],
  "a length cannot be negative": [
    "<input id=a>",
    ({ a }) => [a.maxLength, thrownBy(() => (a.maxLength = -2))],
    [-1, "IndexSizeError"],
  ],
  "an address is resolved": ["<q id=a cite=/x></q>", ({ a }) => a.cite === `${location.origin}/x`, true],
  "null removes a nullable attribute": [
    "<img id=a crossorigin role=img>",
    ({ a }) => [a.crossOrigin, set(a, { crossOrigin: null, role: null }).getAttributeNames()],
    ["anonymous", ["id"]],
  ],
  "translate is inherited": ["<p translate=no><b id=a translate=other></b></p>", ({ a }) => a.translate, false],
  "autocomplete knows its fields": [
    "<input id=a>",
    ({ a }) => [" Shipping  EMAIL", "nonsense"].map((autocomplete) => set(a, { autocomplete }).autocomplete),
    ["shipping email", ""],
  ],
  "ARIA names elements by id, or holds them": [
    "<p id=a aria-controls='c b'></p><p id=b></p><p id=c></p>",
    ({ a, b }) => [
      idsOf(a.ariaControlsElements),
      idsOf(set(a, { ariaControlsElements: [b] }).ariaControlsElements),
      a.getAttribute("aria-controls"),
    ],
    ["c b", "b", ""],
  ],
  "tabIndex goes by the element's name": [
    "<a id=a></a><p id=b contenteditable></p><p id=c tabindex=' 2x'></p>",
    ({ a, b, c }) => [a.tabIndex, b.tabIndex, c.tabIndex, b.contentEditable],
    [0, -1, 2, "true"],
  ],
  "of details with one name, the first stays open": [
    "<details id=a name=n open></details><details id=b name=n open></details>",
    ({ a, b }) => [a.open, b.open],
    [true, false],
  ],
  "a link supports module preloading": [
    "<link id=a>",
    ({ a }) => [a.relList.supports("modulepreload"), a.relList.supports("other")],
    [true, false],
  ],
  "a link takes its address apart": [
    "<a id=a href='https://example.org:8/p?q#h'></a>",
    ({ a }) => [a.port, a.search, String(set(a, { hash: "", pathname: "x y" }))],
    ["8", "?q", "https://example.org:8/x%20y?q"],
  ],
  "a table's rows start with its head": [
    "<table id=a><tfoot><tr id=f><tbody><tr id=b><thead><tr id=h></table>",
    ({ a, f }) => [idsOf(a.rows), f.rowIndex, f.sectionRowIndex],
    ["h b f", 2, 0],
  ],
  "an empty table makes a body for a row": [
    "<table id=a></table>",
    ({ a }) => {
      a.insertRow().insertCell();
      a.createTHead();
      a.createCaption();
      return a.innerHTML;
    },
    "<caption></caption><thead></thead><tbody><tr><td></td></tr></tbody>",
  ],
  "a row must exist to be deleted": [
    "<table id=a><tr></table>",
    ({ a }) => thrownBy(() => a.deleteRow(1)),
    "IndexSizeError",
  ],
  "a table's spare height goes to its body": heightsOf(
    "<thead><tr><td>a<tbody><tr><td>b<tr><td>c<br>d<tfoot><tr><td>e",
    [20, 120, 240, 20],
  ),
  "a row with a height gets no more": heightsOf("<tr style=height:50px><td>a<tr><td>b", [50, 350]),
  "a row's percentage comes first": heightsOf("<tr><td>a<tr><td style=height:100%>b", [20, 380]),
  "SVG transforms can be joined": [
    "<svg><g id=a transform='translate(1 2) scale(3)'/></svg>",
    ({ a }) => [a.transform.baseVal.consolidate().matrix.a, a.transform.baseVal.length],
    [3, 1],
  ],
  "SVG lengths can be relative": [
    "<svg id=a style=width:300px><rect id=b width=50% /></svg>",
    ({ a, b }) => [a.width.baseVal.value, b.width.baseVal.value, b.width.baseVal.valueInSpecifiedUnits],
    [300, 150, 50],
  ],
  "an SVG element's className is no text": [
    "<svg id=a class=x></svg>",
    ({ a }) => {
      a.className.baseVal += " y";
      return a.getAttribute("class");
    },
    "x y",
  ],
  "a link in SVG leads into closed details": [
    "<svg><a id=a href=#c></a></svg><details id=b><p id=c></details>",
    ({ a, b }) => (a.dispatchEvent(new MouseEvent("click")), [location.hash, b.open]),
    ["#c", true],
  ],
  "a modal dialog closes on request": [
    "<dialog id=a></dialog>",
    ({ a }) => {
      const seen = [a.closedBy];
      a.showModal();
      seen.push(a.closedBy);
      a.close(1);
      return [...seen, a.returnValue];
    },
    ["none", "closerequest", "1"],
  ],
  "innerText collapses white space": textOf(" a \n <b> b </b> <br> c ", "a b\nc"),
  "innerText breaks lines around blocks": textOf("a<div>b</div><p>c</p><ul><li>d<li>e</ul>", "a\nb\n\nc\n\nd\ne"),
  "innerText leaves out what is not drawn": textOf(
    "a<i hidden>b</i><i style='visibility:hidden'>c</i><style></style><textarea>d</textarea><details><summary>e</summary>f</details>",
    "a\ne",
  ),
  "innerText has tabs between cells": textOf("<table><thead><tr><th>a<th>b<tbody><tr><td>c<td>d</table>", "a\tb\nc\td"),
  "innerText follows the text's style": textOf(
    "<pre>a  b\n</pre><span style='text-transform:capitalize'>it's o<b>k</b></span>",
    "a  b\n\nIt's Ok",
  ),
  "innerText of a hidden element is its source": ["<p id=a hidden> a  b </p>", ({ a }) => a.innerText, " a  b "],
  "innerText writes line breaks": ["<p id=a></p>", ({ a }) => set(a, { innerText: "a\r\nb" }).innerHTML, "a<br>b"],
  "outerText joins its neighbours": [
    "<p id=a>x<b id=b></b>z</p>",
    ({ a, b }) => (set(b, { outerText: "y" }), Array.from(a.childNodes, (node) => node.data)),
    ["xyz"],
  ],
};

class TestElements extends Probes {
  _rows() {
    return ROWS;
  }
}

QTEST_MAIN(TestElements);
