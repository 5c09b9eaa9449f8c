// What generated pages are made of. In a listener, `a` is the field and `on` listens to it.

export const TEXTS = [
  "abc",
  "one two three",
  "Hello, world!",
  "a-b c_d/e",
  "it's 3.14 now",
  "me@example.com",
  "  two  gaps ",
  "f(x) = y...",
  "naïve café",
  "a😀b 👩‍💻",
  "🇩🇪🇫🇷 👍🏽",
  "e\u0301e\u0301 x",
  "日本語 text",
  "12345",
];

export const WORDS = "a in the line wraps little willow mammoth well-known Today, 2024 incomprehensibilities".split(
  " ",
);
export const FONTS = ["16px monospace", "16px Arial", "15px/24px serif", "14px system-ui"];

export const SELECTED_NODES = `...["anchor", "focus"].map((end) => {
  const selection = document.getSelection(), node = selection[end + "Node"];
  return (node?.data ?? node?.nodeName) + "@" + selection[end + "Offset"];
})`;

export const NUMBER_FIELDS = [
  "",
  "",
  "value=5",
  "value=1.5",
  "value=9 min=0 max=10",
  "value=0.2 step=0.1",
  "min=3 max=7 step=2",
  "value=4 min=1 step=5",
  "value=50 max=10",
  "value=-3 min=0",
  "value=2.5 step=any",
  "max=-2",
  "value=7 readonly",
];

export const DATE_FIELDS = [
  "type=date",
  "type=date",
  "type=date value=2024-01-31",
  "type=date value=2023-12-05 min=2020-01-01 max=2030-12-31",
  "type=date value=2024-06-15 min=2024-03-01 max=2024-09-30",
  "type=date value=2024-02-29 readonly",
  "type=time",
  "type=time",
  "type=time value=11:59",
  "type=time value=23:05:30",
  "type=time step=1",
  "type=time value=09:30 step=900",
  "type=time value=10:00 min=09:00 max=17:00",
  "type=month",
  "type=month value=2024-12",
  "type=week",
  "type=week value=2024-W52",
  "type=datetime-local",
  "type=datetime-local value=2024-03-15T00:30",
];

export const EDITABLE_CONTENT = [
  "",
  "",
  "<br>",
  "one <b>two</b> three",
  "<b>bold</b>",
  "<i>a</i><u>b</u>",
  "ab<br>cd",
  "<div>ab</div><div>cd</div>",
  "<p>one two</p><p>three</p>",
  "<p><br></p>",
  "<p>ab</p><p><br></p><p>cd</p>",
  "<h2>Title</h2><p>text</p>",
  "<ul><li>ab</li><li>cd</li></ul>",
  "hi <span contenteditable=false>@ada</span> x",
  "\n  <p>ab cd</p>\n",
];

export const SHARED_LISTENERS = [
  `on("beforeinput", (e) => /\\d|x/.test(e.data ?? "") && e.preventDefault());`,
  `on("beforeinput", (e) => e.inputType.startsWith("delete") && e.preventDefault());`,
  `on("beforeinput", (e) => log(e.inputType, e.data, e.cancelable, e.dataTransfer?.getData("text/plain")));`,
  `on("keydown", (e) => e.key === "Backspace" && e.preventDefault());`,
  `on("keypress", (e) => e.key === " " && e.preventDefault());`,
  `on("paste", (e) => { e.preventDefault(); log(e.clipboardData.getData("text")); });`,
  `on("copy", (e) => { e.preventDefault(); e.clipboardData.setData("text/plain", "own"); });`,
  `on("cut", (e) => e.preventDefault());`,
  `on("compositionstart", (e) => e.preventDefault());`,
  `on("input", () => (a.value ?? a.textContent).length === 4 && document.querySelector("#b").focus());`,
  `on("keydown", (e) => e.key === "Enter" && a.blur());`,
  `on("change", () => log("change", a.value));`,
  `on("keydown", (e) => { if (e.key === "Enter") { e.preventDefault(); a["value" in a ? "value" : "textContent"] = ""; } });`,
];

export const FIELD_LISTENERS = [
  `on("input", () => { a.value = a.value.toUpperCase(); });`,
  `on("input", () => { a.value = a.value.replace(/\\W/g, ""); });`,
  `on("input", () => { a.value = String(a.value); });`,
  `on("input", () => { const at = a.selectionStart; a.value = a.value.toUpperCase(); a.setSelectionRange(at, at); });`,
  `on("input", () => { Promise.resolve().then(() => { a.value = a.value.slice(0, 4); }); });`,
  `const kept = a.value; on("input", () => { a.value = kept; });`,
  `on("focus", () => a.select());`,
  `on("focus", () => a.setSelectionRange(1, 2));`,
  `on("blur", () => { a.value = a.value.trim(); });`,
  `on("keydown", (e) => { if (e.key === "x") { e.preventDefault(); a.setRangeText("<>", a.selectionStart, a.selectionEnd, "end"); } });`,
  `on("keydown", (e) => { if (e.key === "a") a.selectionStart = a.selectionEnd = 0; });`,
  `on("beforeinput", (e) => { if (e.data === " ") { e.preventDefault(); document.execCommand("insertText", false, "_"); } });`,
  `on("compositionend", () => { a.value += "!"; });`,
  `on("select", () => log("select", a.selectionStart, a.selectionEnd));`,
  `a.value = "set by script";`,
  `a.setSelectionRange(1, 3, "backward");`,
];

export const NUMBER_LISTENERS = [
  `on("input", () => { if (a.valueAsNumber > 20) a.value = 20; });`,
  `on("input", () => { a.value = a.value; });`,
  `on("input", () => { a.setAttribute("value", a.value); });`,
  `on("input", () => { a.value = a.value.slice(0, 2); });`,
  `on("change", () => { a.valueAsNumber = Math.round(a.valueAsNumber); });`,
  `on("keydown", (e) => /^[e+-]$/i.test(e.key) && e.preventDefault());`,
  `on("keydown", (e) => { if (e.key === "a") a.stepUp(); });`,
  `on("focus", () => a.select());`,
];

export const DATE_LISTENERS = [
  `on("input", () => { a.value = a.value; });`,
  `on("input", () => { a.setAttribute("value", a.value); });`,
  `const kept = a.value; on("input", () => { a.value = kept; });`,
  `on("change", () => a.value && document.querySelector("#b").focus());`,
  `on("change", () => log(a.valueAsNumber, a.validity.valid));`,
  `on("keydown", (e) => e.key === "1" && e.preventDefault());`,
  `on("keydown", (e) => { if (e.key === "Delete") a.value = ""; });`,
  `on("keypress", (e) => e.key === "2" && e.preventDefault());`,
  `on("blur", () => log(a.value, a.validity.badInput));`,
];

const NEXT = "a.form.elements[[...a.form.elements].indexOf(a) + 1]";
const PREVIOUS = "a.form.elements[[...a.form.elements].indexOf(a) - 1]";

/** Fields as applications wire them: masks, code boxes, tags, completion and controlled values. */
export const FORM_FIELDS: { html: string; script?: string }[] = [
  { html: "<input required minlength=3>" },
  { html: "<input type=email>" },
  { html: "<input type=password value=secret>" },
  { html: "<input type=number min=0 max=99>" },
  { html: "<input type=time>" },
  { html: "<input type=date value=2024-05-17>" },
  { html: "<input value=fixed readonly>" },
  { html: "<textarea maxlength=6></textarea>" },
  { html: "<input type=search>", script: `on("keydown", (e) => e.key === "Escape" && a.blur());` },
  {
    html: "<input maxlength=1>",
    script: `on("input", () => a.value && ${NEXT}.focus()); on("focus", () => a.select());
      on("keydown", (e) => e.key === "Backspace" && !a.value && ${PREVIOUS}?.focus());`,
  },
  { html: "<input maxlength=2>", script: `on("keyup", () => a.value.length === 2 && ${NEXT}.focus());` },
  { html: "<input>", script: `on("keypress", () => a.value.length === 2 && ${NEXT}.focus());` },
  { html: "<input>", script: `on("beforeinput", (e) => e.data === " " && ${NEXT}.focus());` },
  {
    html: "<input type=tel>",
    script: `on("input", () => { a.value = a.value.replace(/\\D/g, "").replace(/(...)(?=.)/g, "$1-"); });`,
  },
  {
    html: "<input value=7>",
    script: `on("blur", () => { a.value = "$" + a.value; }); on("focus", () => { a.value = a.value.replace("$", ""); });`,
  },
  {
    html: "<input>",
    script: `on("keydown", (e) => { if (e.key === "," || e.key === "Enter") { e.preventDefault(); log(a.value); a.value = ""; } });`,
  },
  {
    html: "<input>",
    script: `on("input", (e) => { const at = a.value.length;
      if (e.data && "about 12".startsWith(a.value)) { a.value = "about 12"; a.setSelectionRange(at, 8); } });`,
  },
  {
    html: "<input type=email>",
    script: `on("input", () => { const next = a.value.toLowerCase(); if (a.value !== next) a.value = next; a.defaultValue = next; });`,
  },
  {
    html: "<textarea>note</textarea>",
    script: `on("input", () => { a.defaultValue = a.value; }); on("keydown", (e) => e.key === "Escape" && a.form.reset());`,
  },
  {
    html: "<input>",
    script: `on("input", () => { const text = a.value; a.value = ""; window.setTimeout(() => { a.value = text; }); });`,
  },
  { html: "<input>", script: `on("input", () => { a.disabled = a.value.length > 2; });` },
  { html: "<input>", script: `on("beforeinput", (e) => { if (e.data === "2") a.value = "two"; });` },
  { html: "<input type=password>", script: `on("keyup", (e) => { if (e.key === "2") a.type = "text"; });` },
  {
    html: "<input value=1.50>",
    script: `on("focus", () => { a.type = "number"; }); on("blur", () => { a.type = "text"; });`,
  },
  { html: "<input type=number>", script: `on("change", () => { a.value = Number(a.value).toFixed(2); });` },
];

const spot = (owner: string, node: string, offset: string): string =>
  `${owner}.${node}?.nodeValue ?? ${owner}.${node}?.nodeName, ${owner}.${offset}`;

const SELECTION = "window.getSelection()";

export const EDITABLE_SNAPSHOTS = [
  "a.innerHTML",
  "a.textContent",
  `${spot(SELECTION, "anchorNode", "anchorOffset")}, ${spot(SELECTION, "focusNode", "focusOffset")}`,
];

const LOG_RANGES = `on("beforeinput", (e) => { for (const r of e.getTargetRanges())
  log(e.inputType, ${spot("r", "startContainer", "startOffset")}, ${spot("r", "endContainer", "endOffset")}); });`;

export const EDITABLE_LISTENERS = [
  LOG_RANGES,
  LOG_RANGES,
  LOG_RANGES,
  LOG_RANGES,
  `on("focus", () => ${SELECTION}.selectAllChildren(a));`,
  `on("input", () => { a.textContent = a.textContent.toUpperCase(); ${SELECTION}.collapse(a, a.childNodes.length); });`,
  `on("paste", (e) => { e.preventDefault(); document.execCommand("insertText", false, e.clipboardData.getData("text")); });`,
  `on("keydown", (e) => { if (e.key === "Enter") { e.preventDefault(); document.execCommand("insertLineBreak"); } });`,
  `on("keydown", (e) => { if (e.key !== "x") return; e.preventDefault(); const range = ${SELECTION}.getRangeAt(0);
    range.deleteContents(); range.insertNode(document.createTextNode(":)")); ${SELECTION}.collapseToEnd(); });`,
];
