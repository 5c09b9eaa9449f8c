// What a browser gives HTML before any author does, as far as boxes go. Controls have Chromium's measures on Linux.

export const DEFAULT_SHEET = `
html, body, address, article, aside, blockquote, center, dd, details, dialog, div, dl, dt, fieldset, figcaption, figure,
footer, form, h1, h2, h3, h4, h5, h6, header, hgroup, hr, legend, main, menu, nav, ol, optgroup, option, p, pre, search,
section, summary, ul { display: block }
area, base, datalist, head, link, meta, noscript, param, rp, script, source, style, template, title, track,
dialog:not([open]), audio:not([controls]) { display: none }
[hidden]:not([hidden=until-found]) { display: none }
[hidden=until-found] { content-visibility: hidden }
input[type=hidden] { display: none !important }
slot { display: contents }
li, details > summary:first-of-type { display: list-item }
[dir=rtl] { direction: rtl }
[dir=ltr] { direction: ltr }

body { margin: 8px }
p, dl, ol, ul, menu, pre { margin: 1em 0 }
blockquote, figure { margin: 1em 40px }
dd { margin-inline-start: 40px }
ol, ul, menu { padding-inline-start: 40px }
:is(ol, ul, menu, dl) ol, :is(ol, ul, menu, dl) ul { margin-block: 0 }
hr { margin: 0.5em auto; border: 1px inset; overflow: hidden }
h1 { font-size: 2em; margin: 0.67em 0 }
h2 { font-size: 1.5em; margin: 0.83em 0 }
h3 { font-size: 1.17em; margin: 1em 0 }
h4 { margin: 1.33em 0 }
h5 { font-size: 0.83em; margin: 1.67em 0 }
h6 { font-size: 0.67em; margin: 2.33em 0 }
h1, h2, h3, h4, h5, h6, th, b, strong { font-weight: bold }
address, cite, dfn, em, i, var { font-style: italic }
code, kbd, pre, samp, tt { font-family: monospace }
pre { white-space: pre }
nobr { white-space: nowrap }
small, sub, sup { font-size: smaller }
big { font-size: larger }
sub { vertical-align: sub }
sup { vertical-align: super }
center, caption { text-align: center }

table { display: table; box-sizing: border-box; border-spacing: 2px; border-collapse: separate; text-indent: 0 }
caption { display: table-caption }
colgroup { display: table-column-group }
col { display: table-column }
thead { display: table-header-group; vertical-align: middle }
tbody { display: table-row-group; vertical-align: middle }
tfoot { display: table-footer-group; vertical-align: middle }
tr { display: table-row; vertical-align: inherit }
table > tr { vertical-align: middle }
td, th { display: table-cell; padding: 1px; vertical-align: inherit }
th { text-align: center }

input, button, select, textarea {
  display: inline-block; font: 13.3333px Arial; letter-spacing: normal; word-spacing: 0; text-transform: none;
  text-indent: 0; text-align: start
}
input { padding: 1px 2px; border: 2px inset }
button, input:is([type=button], [type=submit], [type=reset]) {
  box-sizing: border-box; padding: 1px 6px; border: 2px outset; text-align: center
}
input[type=search] { box-sizing: border-box }
input:is([type=checkbox], [type=radio]) { box-sizing: border-box; padding: 0; border: 0 }
input[type=checkbox] { margin: 3px 3px 3px 4px }
input[type=radio] { margin: 3px 3px 0 5px }
input[type=range] { margin: 2px }
input:is([type=range], [type=file], [type=image]) { padding: 0; border: 0 }
input[type=color] { box-sizing: border-box; width: 50px; height: 27px; border-width: 1px }
input:is([type=date], [type=time], [type=datetime-local], [type=month], [type=week]) {
  padding: 0 0 0 1px; font-family: monospace
}
select { box-sizing: border-box; border: 1px solid; white-space: pre }
select:is([multiple], [size]:not([size="1"], [size="0"])) { overflow: hidden scroll; vertical-align: text-bottom }
option { padding: 0 2px 1px; min-height: 1.2em; white-space: nowrap }
textarea { padding: 2px; border: 1px solid; font-family: monospace; white-space: pre-wrap; overflow: auto; overflow-wrap: break-word }
progress, meter { display: inline-block; box-sizing: border-box; height: 1em; vertical-align: -0.2em }
progress { width: 10em }
meter { width: 5em }
fieldset { margin: 0 2px; padding: 0.35em 0.75em 0.625em; border: 2px groove; min-width: min-content }
legend { padding: 0 2px }
iframe { border: 2px inset }
[contenteditable]:not([contenteditable=false]) { overflow-wrap: break-word }
svg, symbol { overflow: hidden }
svg * { transform-origin: 0 0 }
foreignObject { display: block; overflow: hidden }

dialog {
  position: absolute; inset-inline: 0; width: fit-content; height: fit-content; margin: auto; border: solid; padding: 1em
}
dialog:modal {
  position: fixed; inset-block: 0; max-width: calc(100% - 6px - 2em); max-height: calc(100% - 6px - 2em);
  overflow: auto; visibility: visible
}
[popover] {
  position: fixed; inset: 0; width: fit-content; height: fit-content; margin: auto; border: solid; padding: 0.25em;
  overflow: auto
}
[popover]:not(:popover-open, dialog[open]) { display: none }
dialog:popover-open { display: block }
::backdrop { display: block; position: fixed; inset: 0 }
[popover]:popover-open::backdrop { pointer-events: none !important }
`;

const SIZED = new Set(["img", "video", "iframe", "embed", "object", "table", "td", "th", "col", "tr", "hr"]);

const PRESENTATION = `fill fill-rule clip-rule clip-path stroke stroke-width stroke-linecap vector-effect pointer-events
  display visibility overflow font-family font-size font-style font-weight text-anchor dominant-baseline`.split(/\s+/);

export const HINT_ATTRIBUTES = ["width", "height", "cellpadding", "cellspacing", "border", ...PRESENTATION];

/** The declarations that old attributes such as `width` stand for. */
export function hintsOf(element: Element): string {
  const tag = element.localName;
  const isSvg = element.namespaceURI === "http://www.w3.org/2000/svg";
  if (!isSvg && !SIZED.has(tag)) return "";
  const hint = (property: string, source: Element | null, attribute = property): string => {
    const value = source?.getAttribute(attribute)?.trim();
    return value ? `${property}:${value}${Number.isNaN(Number(value)) || property === "font-weight" ? "" : "px"};` : "";
  };
  const size = hint("width", element) + hint("height", element);
  if (isSvg) return (tag === "svg" ? size : "") + PRESENTATION.map((name) => hint(name, element)).join("");
  if (tag !== "table" && tag !== "td" && tag !== "th") return size;
  const table = element.closest("table");
  const border = Number(table?.getAttribute("border"));
  if (tag === "table")
    return size + hint("border-spacing", table, "cellspacing") + (border ? `border:${border}px outset` : "");
  return size + hint("padding", table, "cellpadding") + (border ? "border:1px inset" : "");
}
