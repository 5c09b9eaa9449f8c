// Questions about geometry, by subject. Each is a name, a page, and an expression that may use the helpers of ask.ts.

type Question = [name: string, html: string, expression: string];

const svg = (content: string, attributes = ""): string => `<svg width=300 height=300 ${attributes}>${content}</svg>`;
const STAR = "M100 10 L160 190 L10 70 L190 70 L40 190 Z";
const LINE = `d="M50 50 H150" stroke=red stroke-width=20`;
const ALONG_LINE = "hits(100,58, 100,65, 45,50, 42,42, 155,50)";

const DRAWINGS: Question[] = [
  ["an arc", svg(`<path id=a d="M270,150 A120,120,0,1,0,187,264 L150,150 Z"/>`), "hits(90,160, 220,200, 35,35)"],
  ["arc flags without spaces", svg(`<path id=a d="M10 50a40 40 0 1180 0z"/>`), "[hits(50,30, 50,70), bbox()]"],
  [
    "curves",
    svg(`<path id=a d="M0 100 C0 0 100 0 100 100 s100 100 100 0 q25 -80 50 0 t50 0"/>`),
    "[bbox(), a.getTotalLength()]",
  ],
  ["a path up to its error", svg(`<path id=a d="M10 10 H90 V90 L NaN 4"/>`), "bbox()"],
  ["the nonzero rule", svg(`<path id=a d="${STAR}"/>`), "hits(100,100, 100,40)"],
  ["the evenodd rule", svg(`<g fill-rule=evenodd><path id=a d="${STAR}"/></g>`), "hits(100,100, 100,40)"],
  [
    "a ring",
    svg(`<circle id=a cx=100 cy=100 r=50 fill=none stroke=red stroke-width=10 />`),
    "hits(100,100, 153,100, 158,100)",
  ],
  ["a flat end", svg(`<path id=a ${LINE} />`), ALONG_LINE],
  ["a round end", svg(`<path id=a ${LINE} stroke-linecap=round />`), ALONG_LINE],
  ["a square end", svg(`<path id=a ${LINE} stroke-linecap=square />`), ALONG_LINE],
  [
    "a stroke that is not painted",
    svg(`<path id=a d="M50 50 H150" stroke-width=20 pointer-events=stroke />`),
    ALONG_LINE,
  ],
  [
    "no fill, from a sheet",
    `<style>rect { fill: none }</style>${svg("<rect id=a width=99 height=99 />")}`,
    "hits(50,50)",
  ],
  [
    "a hidden shape",
    svg(
      `<rect id=a width=99 height=99 visibility=hidden /><rect id=b y=99 width=99 height=99 visibility=hidden pointer-events=all />`,
    ),
    "hits(50,50, 50,150)",
  ],
  [
    "round corners",
    svg(`<rect id=a x=10 y=10 width=50% height=80 rx=30 />`),
    "[hits(12,12, 40,12), bbox(), a.getTotalLength()]",
  ],
  [
    "a view box",
    svg(`<circle id=a cx=5 cy=5 r=4 />`, `viewBox="0 0 20 10" preserveAspectRatio="xMinYMax"`),
    "[rect(), matrix(a.getScreenCTM())]",
  ],
  [
    "transforms",
    svg(`<g transform="translate(100 50) rotate(90)"><ellipse id=a rx=40 ry=10 transform="scale(2)"/></g>`),
    "[rect(), bbox(), matrix(a.getCTM()), hits(100,120, 150,50)]",
  ],
  [
    "a transform from a style",
    svg(`<rect id=a x=50 y=50 width=40 height=20 style="scale:2;transform-box:fill-box;transform-origin:center"/>`),
    "rect()",
  ],
  [
    "a group",
    svg(
      `<g id=a><line x1=10 y1=20 x2=50 y2=20 /><polygon points="30,40 80,40 80,90"/><defs><rect width=200 height=200 /></defs></g>`,
    ),
    "bbox()",
  ],
  [
    "a symbol",
    svg(
      `<symbol id=s viewBox="0 0 10 10"><circle cx=5 cy=5 r=5 /></symbol><use id=a href=#s x=100 y=100 width=50 height=50 />`,
    ),
    "[hits(125,125, 102,102), bbox()]",
  ],
  ["a use of itself", svg(`<g id=g><rect id=b width=9 height=9 /><use id=a href=#g x=20 /></g>`), "hits(5,5, 100,100)"],
  [
    "an inner svg",
    svg(`<svg x=50 y=50 width=40 height=40><rect id=a width=99 height=99 /></svg>`),
    "[hits(60,60, 120,60), rect()]",
  ],
  ["overflow", svg(`<rect id=a x=280 width=99 height=99 />`, "style=overflow:visible"), "hits(350,50)"],
  [
    "a clip path",
    svg(`<clipPath id=c><rect width=50 height=50 /></clipPath><rect id=a width=99 height=99 clip-path="url(#c)"/>`),
    "hits(20,20, 70,70)",
  ],
  [
    "a foreign object",
    svg(
      `<g transform="scale(2)"><foreignObject x=10 y=20 width=100 height=50><p id=a style="margin:0;height:30px"></p></foreignObject></g>`,
    ),
    "[rect(), hits(30,50)]",
  ],
  [
    "a point along a path",
    svg(`<polyline id=a points="0,0 30,40 30,90"/>`),
    "[a.getTotalLength(), ...[25, 75, 999].map((at) => point(a.getPointAtLength(at)))]",
  ],
  [
    "points in fill and stroke",
    svg(`<circle id=a cx=50 cy=50 r=20 stroke-width=4 stroke=red />`),
    "[50, 71, 80].map((x) => [a.isPointInFill(new window.DOMPoint(x, 50)), a.isPointInStroke(new window.DOMPoint(x, 50))])",
  ],
  [
    "from the screen to a drawing",
    svg("", `id=a viewBox="0 0 30 30" style="margin:20px"`),
    "point(Object.assign(a.createSVGPoint(), { x: 70, y: 120 }).matrixTransform(a.getScreenCTM().inverse()))",
  ],
  [
    "text",
    svg(
      `<text id=a x=150 y=50 font-family=Arial font-size=20 text-anchor=middle> First <tspan id=b font-weight=bold>quarter</tspan> </text>`,
    ),
    "[bbox(), a.getComputedTextLength(), a.getNumberOfChars(), a.getSubStringLength(1, 3), hits(110,45, 180,45, 150,70)]",
  ],
  [
    "lines of text",
    svg(
      `<text id=a y=20 font-family=Arial dominant-baseline=central><tspan x=9>One</tspan><tspan x=9 dy=1.5em>More</tspan></text>`,
    ),
    "bbox()",
  ],
];

const text = (content: string, style = ""): string =>
  `<div id=a style="width:120px;font:16px/20px Arial;${style}">${content}</div>`;

const CARETS: Question[] = [
  [
    "a character",
    text("little willow mammoth"),
    "[carets(2,9, 30,9, 119,9, 20,30), characters(3, 4), characters(9, 18)]",
  ],
  ["across elements", text("one <b>two</b><br>three"), "carets(10,9, 40,9, 110,9, 110,30)"],
  ["between paragraphs", text("<p>one</p><p>two</p>", "padding:9px"), "carets(20,2, 20,50, 20,100)"],
  ["collapsed spaces", text("  a    b  c"), "[carets(1,9, 14,9, 99,9), characters(7, 8)]"],
  ["kept spaces", text("aaaaaaaaaaaaa   bb\ncc", "white-space:pre-wrap"), "[characters(16, 18), carets(99,30, 99,50)]"],
  ["a long word", text("an incomprehensibilities", "overflow-wrap:break-word"), "characters(0, 24)"],
  [
    "capitals and spacing",
    text("small words", "text-transform:uppercase;letter-spacing:2px"),
    "[characters(2, 4), carets(40,9)]",
  ],
  [
    "centred and scaled",
    text("middle", "text-align:center;scale:2;transform-origin:0 0"),
    "[characters(1, 3), carets(120,20)]",
  ],
  ["an image", text("a<img width=40 height=10>b"), "carets(15,9, 45,9)"],
  ["an empty block", text("", "height:20px"), "carets(9,9)"],
  [
    "a textarea",
    `<textarea id=a style="font:16px monospace;width:100px;height:80px">one two three four</textarea>`,
    "carets(25,9, 25,30)",
  ],
  ["a password", `<input id=a type=password value=secret style="font:16px monospace">`, "carets(35,9)"],
  [
    "a field's range",
    `<p style=margin:0><input id=a value=text></p>`,
    "[document.caretRangeFromPoint(9, 9).startContainer.nodeName, document.caretRangeFromPoint(-9, 9)]",
  ],
  ["a caret's rectangle", text("one two"), "box(document.caretPositionFromPoint(30, 9).getClientRect())"],
  [
    "a field's scroll",
    `<input id=a value="${"long ".repeat(9)}" style="font:16px monospace;width:100px">`,
    "[(a.scrollLeft = 50, a.scrollLeft), carets(9,9)]",
  ],
];

const FONTS: Question[] = ["Arial", "serif", "monospace", "system-ui", "Courier New"].map((family) => [
  `the font ${family}`,
  `<span id=a style="font:16px ${family}">Today “café” – 12 € <b>Way</b></span>`,
  "rect()",
]);

const vertical = (mode: string, content: string, style = ""): string =>
  `<div id=b style="writing-mode:${mode};font:16px/21px Arial;${style}">${content}</div>`;
const BLOCKS = `<div style="width:30px"></div><div id=a style="width:40px;height:50px;margin:1px 2px 3px 4px"></div>`;

const BOXES: Question[] = [
  ...["vertical-rl", "vertical-lr", "sideways-lr"].flatMap((mode): Question[] => [
    [`blocks in ${mode}`, vertical(mode, BLOCKS, "width:200px;height:100px"), "[rect(), a.offsetWidth]"],
    [`text in ${mode}`, vertical(mode, "one<br><span id=a>two words</span>"), "[rect(), rect(b)]"],
    [
      `scrolling in ${mode}`,
      vertical(mode, BLOCKS, "width:20px;height:20px;overflow:hidden"),
      "(a.scrollIntoView(), [b.scrollLeft, b.scrollTop])",
    ],
  ]),
  [
    "horizontal text in vertical",
    vertical(
      "vertical-rl",
      `<p style="writing-mode:horizontal-tb;margin:0;width:99px">a <b id=a>b</b></p>`,
      "width:200px",
    ),
    "rect()",
  ],
  ["a list's marker", `<ul id=b style=margin:0><li id=a>One</ul>`, "hits(26,9, 35,9, 9,9)"],
  [
    "a table's client size",
    `<table id=a style="border:5px solid;width:99px;height:40px"><caption style=height:20px>`,
    "[a.clientWidth, a.clientHeight]",
  ],
  [
    "a smooth scroll, at once",
    `<div id=a style="height:9px;overflow:auto;scroll-behavior:smooth"><p style=height:99px></div>`,
    "(a.scrollTop = 30, a.scrollTop)",
  ],
];

export const QUESTIONS = [...DRAWINGS, ...CARETS, ...FONTS, ...BOXES];
