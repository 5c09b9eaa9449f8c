// What a browser gives HTML before any author does. Controls have Chromium's measures and colours on Linux.

const BUTTONS = "button, input:is([type=button], [type=submit], [type=reset])";
const DATES = "input:is([type=date], [type=time], [type=datetime-local], [type=month], [type=week])";
const LIST_BOX = `select:is([multiple], [size]:not([size="1"], [size="0"]))`;

const STRUCTURE = `
html, body, address, article, aside, blockquote, center, dd, details, dialog, dir, div, dl, dt, fieldset, figcaption,
figure, footer, form, h1, h2, h3, h4, h5, h6, header, hgroup, hr, legend, main, menu, nav, ol, optgroup, option, p, pre,
search, section, summary, ul { display: block }
address, article, aside, bdi, blockquote, caption, center, dd, div, dl, dt, figcaption, figure, footer, form, h1, h2,
h3, h4, h5, h6, header, hgroup, hr, legend, li, main, menu, nav, ol, output, p, pre, search, section, summary, table,
tbody, td, tfoot, th, thead, tr, ul, [dir] { unicode-bidi: isolate }
area, base, datalist, head, link, meta, noscript, param, rp, script, source, style, template, title, track,
dialog:not([open]), audio:not([controls]) { display: none }
[hidden]:not([hidden=until-found]) { display: none }
bdo { unicode-bidi: isolate-override }
[hidden=until-found] { content-visibility: hidden }
input[type=hidden] { display: none !important }
slot { display: contents }
li { display: list-item }
details > summary:first-of-type { display: list-item; list-style: disclosure-closed inside }
details[open] > summary:first-of-type { list-style-type: disclosure-open }
[dir]:dir(rtl), bdi:dir(rtl) { direction: rtl }
[dir]:dir(ltr), bdi:dir(ltr) { direction: ltr }
[draggable=true] { user-select: none }
[inert] { interactivity: inert }
[contenteditable]:not([contenteditable=false]) { overflow-wrap: break-word; -webkit-user-modify: read-write }
:is(a, button, input, select, textarea, summary, [tabindex], [contenteditable]):focus-visible {
  outline: auto 1px #101010
}
`;

const TEXT = `
body { margin: 8px }
p, dl, ol, ul, menu, pre { margin: 1em 0 }
blockquote, figure { margin: 1em 40px }
dd { margin-inline-start: 40px }
ol, ul, menu { padding-inline-start: 40px }
ol { list-style-type: decimal }
ul, menu { list-style-type: disc }
:is(ol, ul, menu) :is(ul, menu) { list-style-type: circle }
:is(ol, ul, menu) :is(ol, ul, menu) :is(ul, menu) { list-style-type: square }
:is(ol, ul, menu, dl) ol, :is(ol, ul, menu, dl) ul { margin-block: 0 }
hr { margin: 0.5em auto; border-width: 1px; border-style: inset; overflow: hidden; color: gray }
h1 { font-size: 2em; margin: 0.67em 0 }
h2 { font-size: 1.5em; margin: 0.83em 0 }
h3 { font-size: 1.17em; margin: 1em 0 }
h4 { margin: 1.33em 0 }
h5 { font-size: 0.83em; margin: 1.67em 0 }
h6 { font-size: 0.67em; margin: 2.33em 0 }
h1, h2, h3, h4, h5, h6, th { font-weight: bold }
b, strong { font-weight: bolder }
address, cite, dfn, em, i, var { font-style: italic }
code, kbd, pre, samp, tt { font-family: monospace }
pre { white-space: pre }
nobr { white-space: nowrap }
small, sub, sup { font-size: smaller }
big { font-size: larger }
sub { vertical-align: sub }
sup { vertical-align: super }
center, caption { text-align: center }
u, ins { text-decoration: underline }
s, strike, del { text-decoration: line-through }
abbr[title] { text-decoration: underline dotted }
mark { background-color: mark; color: marktext }
a[href] { color: linktext; cursor: pointer; text-decoration: underline }
q::before { content: open-quote }
q::after { content: close-quote }
ruby > rt { font-size: 50% }
::placeholder { color: #757575 }
`;

const TABLES = `
table { display: table; box-sizing: border-box; border-spacing: 2px; border-collapse: separate; text-indent: 0 }
caption { display: table-caption }
colgroup { display: table-column-group }
col { display: table-column }
thead { display: table-header-group; vertical-align: middle }
tbody { display: table-row-group; vertical-align: middle }
tfoot { display: table-footer-group; vertical-align: middle }
tr { display: table-row; vertical-align: inherit }
thead, tbody, tfoot, tr { border-color: inherit }
table > tr { vertical-align: middle }
td, th { display: table-cell; padding: 1px; vertical-align: inherit }
th { text-align: center }
`;

const CONTROLS = `
input, button, select, textarea {
  display: inline-block; font: 13.3333px Arial; letter-spacing: normal; word-spacing: 0; text-transform: none;
  text-indent: 0; text-align: start; text-shadow: none; text-rendering: auto;
  appearance: auto; color: fieldtext; cursor: default
}
input { padding: 1px 2px; border: 2px inset #767676; background-color: field; cursor: text }
${BUTTONS} {
  box-sizing: border-box; padding: 1px 6px; border: 2px outset buttonborder; text-align: center;
  background-color: buttonface; cursor: default
}
input[type=search] { box-sizing: border-box }
input:is([type=checkbox], [type=radio]) { box-sizing: border-box }
input[type=checkbox] { margin: 3px 3px 3px 4px }
input[type=radio] { margin: 3px 3px 0 5px }
input[type=range] { margin: 2px }
input:is([type=checkbox], [type=radio], [type=range], [type=file], [type=image]) { padding: 0; border: 0; cursor: default }
input:is([type=checkbox], [type=radio], [type=file], [type=image]) { background-color: transparent }
input[type=color] { box-sizing: border-box; width: 50px; height: 27px; border-width: 1px }
${DATES} { padding: 0 0 0 1px; font-family: monospace; cursor: default }
select { box-sizing: border-box; border: 1px solid #767676; white-space: pre; background-color: buttonface }
${LIST_BOX} { overflow: hidden scroll; vertical-align: text-bottom; background-color: field }
option { padding: 0 2px 1px; min-height: 1.2em; white-space: nowrap; font-weight: normal }
optgroup { font-weight: bolder }
textarea {
  padding: 2px; border: 1px solid #767676; font-family: monospace; white-space: pre-wrap; overflow: auto;
  overflow-wrap: break-word; background-color: field; cursor: text; resize: both
}
input:disabled, textarea:disabled {
  color: #545454; background-color: rgba(239, 239, 239, 0.3); border-color: rgba(118, 118, 118, 0.3); cursor: default
}
:is(${BUTTONS}):disabled {
  color: rgba(16, 16, 16, 0.3); background-color: rgba(239, 239, 239, 0.3); border-color: rgba(118, 118, 118, 0.3)
}
select:disabled { color: #6d6d6d; opacity: 0.7; border-color: rgba(118, 118, 118, 0.3) }
label { cursor: default }
progress, meter { display: inline-block; box-sizing: border-box; height: 1em; vertical-align: -0.2em; appearance: auto }
progress { width: 10em }
meter { width: 5em }
fieldset { margin: 0 2px; padding: 0.35em 0.75em 0.625em; border: 2px groove threedface; min-width: min-content }
legend { padding: 0 2px }
iframe { border: 2px inset }
video { object-fit: contain }
svg, symbol { overflow: hidden }
svg * { transform-origin: 0 0 }
foreignObject { display: block; overflow: hidden }
`;

const OVERLAYS = `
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
dialog, [popover] { color: canvastext; background-color: canvas }
[popover]:not(:popover-open, dialog[open]) { display: none }
dialog:popover-open { display: block }
::backdrop { display: block; position: fixed; inset: 0 }
dialog::backdrop { background-color: rgba(0, 0, 0, 0.1) }
[popover]:popover-open::backdrop { pointer-events: none !important; background-color: transparent }
`;

export const DEFAULT_SHEET = STRUCTURE + TEXT + TABLES + CONTROLS + OVERLAYS;
