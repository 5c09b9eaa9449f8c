import { QTEST_MAIN } from "qtest-dom";
import { answering, make, thrown, tick, xml } from "./answers.js";

const SVG = "http://www.w3.org/2000/svg";
const XLINK = "http://www.w3.org/1999/xlink";

const ROWS = {
  "a document may start with a control": [
    "",
    () =>
      ["<input>", "<select></select>", "<option>", "<hr>"].map(
        (text) => new DOMParser().parseFromString(text, "text/html").body.innerHTML,
      ),
    ["<input>", "<select></select>", "<option></option>", "<hr>"],
  ],
  "invalid insertions name their fault": [
    "<p id=a><b id=b></b></p>",
    ({ a, b }) =>
      [
        () => b.append(a),
        () => a.insertBefore(make("i"), a),
        () => document.append(make("p")),
        () => a.append(document.doctype),
        () => a.appendChild({}),
        () => b.removeChild(a),
      ].map(thrown),
    [
      "HierarchyRequestError",
      "NotFoundError",
      "HierarchyRequestError",
      "HierarchyRequestError",
      "TypeError",
      "NotFoundError",
    ],
  ],
  "siblings can be put after and before themselves": [
    "<i id=i></i><u id=u></u><b id=b></b>",
    ({ box, i, u, b }) => {
      i.after(b, "x", u);
      u.before(i, u);
      return box.innerHTML.replace(/ id="."/g, "");
    },
    "<b></b>x<i></i><u></u>",
  ],
  "Node's getters work on any node": [
    "<q id=q>hi</q>",
    ({ q }) =>
      ["nodeName", "textContent"].flatMap((name) =>
        [q, q.firstChild].map((node) => Object.getOwnPropertyDescriptor(Node.prototype, name).get.call(node)),
      ),
    ["Q", "#text", "hi", "hi"],
  ],
  "nodes are instances of the window's classes": [
    "<p id=a>x</p>",
    ({ a }) => [
      a instanceof EventTarget,
      a.attachShadow({ mode: "open" }) instanceof DocumentFragment,
      a.firstChild.constructor === Text,
      String(a),
      new Image() instanceof Image,
    ],
    [true, true, true, "[object HTMLParagraphElement]", true],
  ],
  "names are checked": [
    "",
    () =>
      [
        () => make("1a"),
        () => make("a b"),
        () => make("p").setAttribute("a=b", ""),
        () => document.createElementNS(null, "x:y"),
        () => make("p").setAttribute("@click", ""),
      ].map(thrown),
    ["InvalidCharacterError", "InvalidCharacterError", "InvalidCharacterError", "NamespaceError", undefined],
  ],
  "attributes keep their namespace and case": [
    "<svg id=s viewbox='0 0 1 1'><use id=u xlink:href=#a /></svg>",
    ({ s, u }) => [
      s.getAttributeNames(),
      s.hasAttribute("viewbox"),
      u.getAttributeNS(XLINK, "href"),
      u.attributes[1].prefix,
      u.lookupNamespaceURI(null),
    ],
    [["id", "viewBox"], false, "#a", "xlink", SVG],
  ],
  "an attribute's node is live": [
    "<p id=a title=x></p>",
    ({ a }, log) => {
      const node = a.getAttributeNode("title");
      a.title = "y";
      log.push(
        node.value,
        thrown(() => make("p").setAttributeNode(node)),
      );
      node.value = "z";
      log.push(a.title, a.attributes.title === node, a.removeAttributeNode(node).ownerElement);
    },
    ["y", "InUseAttributeError", "z", true, null],
  ],
  "collections are live, and have names": [
    "<p id=a class=x></p>",
    ({ box, a }, log) => {
      const lists = [box.getElementsByClassName("x"), box.getElementsByTagName("P"), box.children, box.childNodes];
      box.append(a.cloneNode());
      log.push(
        lists.map((list) => list.length),
        lists[0].a === a,
        Object.keys(lists[2]),
      );
    },
    [[2, 2, 2, 2], true, ["0", "1"]],
  ],
  "a token list is a set": [
    "<p id=a class=' b a b'></p>",
    ({ a }, log) => {
      log.push(
        [...a.classList],
        thrown(() => a.classList.add("x y")),
        a.classList.replace("a", "c"),
        a.className,
      );
    },
    [["b", "a"], "InvalidCharacterError", true, "b c"],
  ],
  "MathML has a style, and any element parts": [
    "<math id=m part='a b' data-x=1></math>",
    ({ m }) => {
      m.style.color = "red";
      return [m instanceof MathMLElement, m.getAttribute("style"), m.dataset.x, [...m.part]];
    },
    [true, "color: red;", "1", ["a", "b"]],
  ],
  "a frame's page runs microtasks between scripts, and modules before DOMContentLoaded": [
    "",
    async ({ box }) => {
      const srcdoc = `<script>log = []; Promise.resolve().then(() => log.push("microtask"))</script>
      <script type=module>log.push(last.id)</script>
      <script>log.push("script"); document.write("<b id=written></b>"); log.push(written.id); onload = () => log.push("load");
      document.addEventListener("DOMContentLoaded", () => log.push("parsed"))</script><p id=last>`;
      const frame = box.appendChild(Object.assign(make("iframe"), { srcdoc }));
      await new Promise((resolve) => (frame.onload = resolve));
      return [...frame.contentWindow.log];
    },
    ["microtask", "script", "written", "last", "parsed", "load"],
  ],
  "an SVG link has its class": [
    "<svg><a id=a xlink:href=/x></a></svg>",
    ({ a }) => [a instanceof SVGAElement, a.href.baseVal],
    [true, "/x"],
  ],
  "dataset converts its names": [
    "<p id=a data-user-id=1 data-empty></p>",
    ({ a }) => [{ ...a.dataset }, thrown(() => (a.dataset["x-y"] = 1))],
    [{ userId: "1", empty: "" }, "SyntaxError"],
  ],
  "the first of equal ids is found": [
    "<p id=a></p>",
    ({ a }) => {
      const twin = a.cloneNode();
      a.before(twin);
      return [document.getElementById("a") === twin, window.a.length];
    },
    [true, 2],
  ],
  "forms are named on the document and the window": [
    "<form id=f name=signup></form>",
    ({ f }, log) => {
      log.push(document.signup === f, signup === f);
      f.remove();
      log.push("signup" in document, typeof signup);
    },
    [true, true, false, "undefined"],
  ],
  "adoption takes the whole subtree": [
    "<p id=a title=x><b id=b></b></p>",
    ({ a, b }) => {
      const other = document.implementation.createHTMLDocument("T");
      other.body.append(a);
      return [
        b.ownerDocument === other,
        a.attributes[0].ownerDocument === other,
        other.getElementById("b") === b,
        other.title,
        other.location,
      ];
    },
    [true, true, true, "T", null],
  ],
  "an XML document keeps case": [
    "",
    () => {
      const other = document.implementation.createDocument(SVG, "svg");
      return [
        other.contentType,
        other.createElement("aB").tagName,
        other.createCDATASection("x").nodeType,
        String(other),
      ];
    },
    ["image/svg+xml", "aB", 4, "[object XMLDocument]"],
  ],
  "a template's content is inert": [
    "<template id=t><img></template>",
    ({ t }) => [
      t.firstChild,
      t.content.firstChild.ownerDocument.defaultView,
      t.cloneNode(true).innerHTML,
      thrown(() => t.content.append(t)),
    ],
    [null, null, "<img>", "HierarchyRequestError"],
  ],

  "the parser mends bad markup": [
    "",
    ({ box }) =>
      ["a <5b> &notit;", "<b>1<p>2</b>3", "<table>x<tr><td>y", "<textarea><b></textarea>", "<p><div></p>"].map(
        (markup) => Object.assign(box, { innerHTML: markup }).innerHTML,
      ),
    [
      "a &lt;5b&gt; ¬it;",
      "<b>1</b><p><b>2</b>3</p>",
      "x<table><tbody><tr><td>y</td></tr></tbody></table>",
      "<textarea>&lt;b&gt;</textarea>",
      "<p></p><div><p></p></div>",
    ],
  ],
  "a select can hold any markup": [
    "<select id=s><button>x</button><div><option><b>1</b><option>2<hr></div><input>",
    ({ box, s }) => [s.innerHTML, box.lastChild.localName],
    ["<button>x</button><div><option><b>1</b></option><option>2</option><hr></div>", "input"],
  ],
  "markup is read in its context": [
    "<table><tr id=r></table><svg id=s></svg>",
    ({ r, s }) => {
      r.insertAdjacentHTML("beforeEnd", "<td>1");
      s.innerHTML = "<clippath/>";
      return [r.innerHTML, s.firstChild.namespaceURI, s.firstChild.localName];
    },
    ["<td>1</td>", SVG, "clipPath"],
  ],
  "serialising escapes what it must": [
    "<p title='\"<&'>&nbsp;&lt;</p><style>a>b{}</style>",
    ({ box }) => box.innerHTML,
    '<p title="&quot;&lt;&amp;">&nbsp;&lt;</p><style>a>b{}</style>',
  ],
  "only a contextual fragment's scripts run": [
    "",
    ({ box }) => {
      const script = (name) => `<script>document.body.dataset.ran += "${name}"</script>`;
      document.body.dataset.ran = "";
      box.innerHTML = script("inner");
      box.append(new Range().createContextualFragment(script("range")));
      return document.body.dataset.ran;
    },
    "range",
  ],
  "a document can be written in pieces": [
    "",
    (_, log) => {
      const other = document.implementation.createHTMLDocument();
      other.write("<p>a</p><b ti");
      other.write("tle=x>b");
      log.push(other.readyState, other.body.innerHTML);
      other.close();
      log.push(other.compatMode);
    },
    ["loading", '<p>a</p><b title="x">b</b>', "BackCompat"],
  ],
  "XML goes there and back": [
    "",
    () => {
      const text =
        '<!DOCTYPE r SYSTEM "r.dtd"><r xmlns="u:a" xmlns:b="u:b"><b:c b:d="&lt;"/><![CDATA[1 < 2]]><?p q?></r>';
      return new XMLSerializer().serializeToString(xml(text)) === text;
    },
    true,
  ],
  "bad XML has a parsererror": [
    "",
    () => ["<a><b></a>", "", "<a x=1/>", "<a/>"].map((text) => !!xml(text).querySelector("parsererror")),
    [true, true, true, false],
  ],
  "XML declares the namespaces that it needs": [
    "<svg id=s><use xlink:href=#a /></svg>",
    ({ s }) => new XMLSerializer().serializeToString(s),
    `<svg xmlns="${SVG}" id="s"><use xmlns:xlink="${XLINK}" xlink:href="#a"/></svg>`,
  ],

  "an observer gets one record for a replacement": [
    "<p id=a title=x>1<b></b></p>",
    async ({ a }, log) => {
      const observer = new MutationObserver((records) =>
        log.push(...records.map((each) => [each.addedNodes.length, each.removedNodes.length, each.oldValue])),
      );
      observer.observe(a, { childList: true, attributeOldValue: true });
      a.innerHTML = "<i></i><i></i><i></i>";
      a.title = "y";
      await tick();
    },
    [
      [3, 2, null],
      [0, 0, "x"],
    ],
  ],
  "an observer follows a removed node until its next call": [
    "<p id=a></p>",
    async ({ box, a }, log) => {
      new MutationObserver((records) => log.push(records.length)).observe(box, {
        subtree: true,
        childList: true,
        attributes: true,
      });
      a.remove();
      a.title = "heard";
      await tick();
      a.title = "not heard";
      await tick();
    },
    [2],
  ],
  "a walker skips and rejects": [
    "<p><b></b></p><u><i></i></u><s></s>",
    ({ box }, log) => {
      const verdicts = { p: NodeFilter.FILTER_SKIP, u: NodeFilter.FILTER_REJECT };
      const walker = document.createTreeWalker(
        box,
        NodeFilter.SHOW_ELEMENT,
        (node) => verdicts[node.localName] ?? NodeFilter.FILTER_ACCEPT,
      );
      for (const move of ["nextNode", "nextSibling", "previousNode", "parentNode"]) log.push(walker[move]().localName);
    },
    ["b", "s", "b", "div"],
  ],
  "the selection has a direction, and follows its text": [
    "<p id=a>hello</p>",
    ({ a: { firstChild: text } }) => {
      const selection = getSelection();
      selection.setBaseAndExtent(text, 4, text, 1);
      text.insertData(0, "__");
      return [selection.direction, selection.anchorOffset, String(selection), thrown(() => selection.getRangeAt(1))];
    },
    ["backward", 6, "ell", "IndexSizeError"],
  ],
};

QTEST_MAIN(answering(ROWS));
