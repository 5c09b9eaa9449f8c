import { QTEST_MAIN } from "qtest-dom";
import { idsOf, Probes, thrownBy } from "./probes.js";

const set = (element, members) => Object.assign(element, members);
const messageOf = (attributes, value, expected) => [
  `<input id=a ${attributes}>`,
  ({ a }) => set(a, { value }).validationMessage,
  expected,
];

const ROWS = {
  "a value moves to the attribute with the type": [
    "<input id=a>",
    ({ a }) => set(a, { value: "x", type: "hidden" }).getAttribute("value"),
    "x",
  ],
  "a value must suit a new type": [
    "<input id=a>",
    ({ a }) => [set(a, { value: "x", type: "range" }).value, set(a, { type: "date" }).value],
    ["50", ""],
  ],
  "a slider stays where a limit has pushed it": [
    "<input id=a type=range>",
    ({ a }) => set(set(a, { value: 80, max: 10 }), { max: 100 }).value,
    "10",
  ],
  "a colour is any of CSS": [
    "<input id=a type=color>",
    ({ a }) => ["#ABC", "teal", "nonsense"].map((value) => set(a, { value }).value),
    ["#aabbcc", "#008080", "#000000"],
  ],
  "a file input can only be emptied": [
    "<input id=a type=file>",
    ({ a }) => thrownBy(() => (a.value = "x")),
    "InvalidStateError",
  ],
  "files come from a DataTransfer, and are no array": [
    "<input id=a type=file>",
    ({ a }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([], "a.txt"));
      a.files = transfer.files;
      return [a.value, a.files.map, thrownBy(() => (a.files = []))];
    },
    ["C:\\fakepath\\a.txt", undefined, "TypeError"],
  ],
  "a date steps by whole days": ["<input id=a type=date step=1.6>", ({ a }) => (a.stepUp(), a.value), "1970-01-03"],
  "a number has no selection": [
    "<input id=a type=number>",
    ({ a }) => [a.selectionStart, thrownBy(() => a.setSelectionRange(0, 0))],
    [null, "InvalidStateError"],
  ],
  "a copy keeps the value and the checkedness": [
    "<input id=a><input id=b type=checkbox>",
    ({ a, b }) => [set(a, { value: "x" }).cloneNode().value, set(b, { checked: true }).cloneNode().checked],
    ["x", true],
  ],
  "a textarea follows its text until it has a value": [
    "<textarea id=a>\nx</textarea>",
    ({ a }) => [a.value, set(a, { textContent: "\ny" }).value, set(a, { value: "z", textContent: "w" }).value],
    ["x", "\ny", "z"],
  ],
  "the last checked radio button wins": [
    "<input id=a type=radio name=r checked><input id=b type=radio name=r checked>",
    ({ a, b }) => [a.checked, b.checked],
    [false, true],
  ],
  "a radio button that joins a group takes over": [
    "<input id=a type=radio name=r checked><input id=b type=radio name=s checked>",
    ({ a, b }) => (set(b, { name: "r" }), a.checked),
    false,
  ],
  "a drop-down list keeps its option when one is put first": [
    "<select id=a><option>x</select>",
    ({ a }) => (a.prepend(new Option("y")), a.value),
    "x",
  ],
  "a selected option that is added wins": [
    "<select id=a><option>x<option selected>y</select>",
    ({ a }) => (a.add(new Option("z", "z", true, true), 0), a.value),
    "z",
  ],
  "removing the selected option selects the first enabled one": [
    "<select id=a><option disabled>x<option>y<option selected>z</select>",
    ({ a }) => (a.remove(2), a.value),
    "y",
  ],
  "an unknown value leaves a select blank": [
    "<select id=a><option>x</select>",
    ({ a }) => set(a, { value: "y" }).selectedIndex,
    -1,
  ],
  "a select that stops being multiple keeps its first choice": [
    "<select id=a multiple><option>x<option selected>y<option selected>z</select>",
    ({ a }) => Array.from(set(a, { multiple: false }).selectedOptions, (option) => option.text),
    ["y"],
  ],
  "options can be assigned by index and length": [
    "<select id=a></select>",
    ({ a }) => {
      a.options[2] = new Option("x");
      const seen = [a.length, a[2].text];
      a.options.length = 1;
      return [...seen, a.children.length];
    },
    [3, "x", 1],
  ],
  "an option's text is tidied": [
    "<select><option id=a> x\n y </select>",
    ({ a }) => [a.value, a.label, a.index],
    ["x y", "x y", 0],
  ],
  "a form lists its controls in tree order": [
    "<input id=a form=f><form id=f><input type=image><output id=b></output><input form=g></form>",
    ({ f }) => [idsOf(f.elements), f[1].id],
    ["a b", "b"],
  ],
  "a control hides a member of its form": [
    "<form id=f><button id=a name=submit></button></form>",
    ({ f, a }) => f.submit === a,
    true,
  ],
  "a name is a live list of radio buttons": [
    "<form id=f><input type=radio name=r value=x><input id=b type=radio name=r value=y></form>",
    ({ f, b }) => [set(f.elements.r, { value: "y" }).value, b.checked, f.r.length],
    ["y", true, 2],
  ],
  "a detached form has names too": [
    "<form id=f><p><input name=user></p></form>",
    ({ f }) => f.cloneNode(true).user.localName,
    "input",
  ],
  "a form in a table owns the controls that follow it": [
    "<iframe id=a></iframe>",
    ({ a: { contentDocument: page } }) => {
      page.write("<table><form><tr><td><input name=user></form>");
      page.close();
      const input = page.querySelector("input");
      const before = page.forms[0].user === input;
      input.parentNode.append(input);
      return [before, input.form];
    },
    [true, null],
  ],
  "a caret can be backward": [
    "<input id=a value=xy>",
    ({ a }) => (a.setSelectionRange(1, 1, "backward"), a.selectionDirection),
    "backward",
  ],
  "a name is free again once its control has left": [
    "<form id=f><input id=a name=user><img id=b name=logo></form>",
    ({ f, a, b }) => (a.remove(), [set(f, { user: 1 }).user, f.logo === b]),
    [1, true],
  ],
  "a reset leaves one radio button checked": [
    "<form id=f><input id=a type=radio name=r checked><input id=b type=radio name=r checked></form>",
    ({ f, a, b }) => (f.reset(), [a.checked, b.checked]),
    [false, true],
  ],
  "a listener can add to a form's entries": [
    "<form id=f></form>",
    ({ f }) => {
      f.addEventListener("formdata", (event) => event.formData.append("class", event.constructor.name));
      return new FormData(f).get("class");
    },
    "FormDataEvent",
  ],
  "labels are live": [
    "<label id=l>x</label><input id=a>",
    ({ l, a }) => {
      const { labels } = a;
      l.htmlFor = "a";
      return idsOf(labels);
    },
    "l",
  ],
  "a fieldset has controls and is always valid": [
    "<fieldset id=a><input id=b required></fieldset>",
    ({ a }) => [idsOf(a.elements), a.checkValidity(), a.type],
    ["b", true, "fieldset"],
  ],
  "a reset restores the defaults": [
    "<form id=f><input id=a type=color value=#112233><select id=b><option>x<option selected>y</select><output id=c>z</output></form>",
    ({ f, a, b, c }) => {
      [a.value, b.value, c.value] = ["#ffffff", "x", "w"];
      f.reset();
      return [a.value, b.value, c.value];
    },
    ["#112233", "y", "z"],
  ],
  "a form sends its submitter, directions and charset": [
    "<form id=f><input name=a dirname=d dir=rtl><input type=hidden name=_charset_><input id=s type=submit name=s><input name=n disabled></form>",
    ({ f, s }) => [...new FormData(f, s)].join(" "),
    "a, d,rtl _charset_,UTF-8 s,Submit",
  ],
  "FormData's set() leaves one entry, and a Blob gets its name": [
    "",
    () => {
      const data = new FormData();
      for (const name of "aba") data.append(name, "x");
      data.set("a", new Blob([]), "n.txt");
      return [[...data.keys()], data.get("a").name];
    },
    [["a", "b"], "n.txt"],
  ],
  "a meter keeps its numbers in order": [
    "<meter id=a min=5 max=1 value=9></meter>",
    ({ a }) => [a.max, a.value, a.high],
    [5, 5, 5],
  ],
  "a progress bar has a position": [
    "<progress id=a max=8></progress>",
    ({ a }) => [a.position, set(a, { value: 2, max: -1 }).position],
    [-1, 0.25],
  ],
  "the message for an address without @": messageOf(
    "type=email",
    "ada",
    "Please include an '@' in the email address. 'ada' is missing an '@'.",
  ),
  "the message for a bad domain": messageOf(
    "type=email",
    "a@b c",
    "A part following '@' should not contain the symbol ' '.",
  ),
  "the message for a number between steps": messageOf(
    "type=number step=0.2",
    "0.3",
    "Please enter a valid value. The two nearest valid values are 0.2 and 0.4.",
  ),
  "the message for an early date": messageOf(
    "type=date min=2020-02-03",
    "2019-01-01",
    "Value must be 02/03/2020 or later.",
  ),
  "the message for a time outside the night": messageOf(
    "type=time min=22:00 max=02:00",
    "10:00",
    "Value must be between 10:00\u202fPM and 2:00\u202fAM.",
  ),
};

class TestControls extends Probes {
  _rows() {
    return ROWS;
  }
}

QTEST_MAIN(TestControls);
