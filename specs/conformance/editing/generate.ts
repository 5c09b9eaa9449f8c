// Writes seeded editing scenarios in the format of the input corpus, for its record.mjs and score.mjs:
//   npx tsx generate.ts FILE SEED COUNT [KIND,KIND]

import { writeScenarios } from "../input-corpus/common.mjs";
import { type Choice, type Dice, diceOf } from "./dice.js";
import {
  DATE_FIELDS,
  DATE_LISTENERS,
  EDITABLE_CONTENT,
  EDITABLE_LISTENERS,
  EDITABLE_SNAPSHOTS,
  FIELD_LISTENERS,
  FONTS,
  FORM_FIELDS,
  NUMBER_FIELDS,
  NUMBER_LISTENERS,
  SELECTED_NODES,
  SHARED_LISTENERS,
  TEXTS,
  WORDS,
} from "./material.js";

interface Step {
  do: string;
  target?: string;
  key?: string;
  modifiers?: string[];
  text?: string;
  pos?: { x: number; y: number };
  updates?: string[];
  commit?: string;
}

interface Page {
  html: string;
  script?: string;
  steps: Step[];
}

type StepChoices = Choice<Step | Step[]>[];

interface StepOptions {
  texts?: string[];
  /** What the clipboard may be filled with. */
  pasted?: string[];
  clipboard?: boolean;
  more?: StepChoices;
}

// No line wraps, and the pointer meets contenteditable itself, not whichever child the fonts put under it.
const WIDE = "<style>input,textarea{width:600px}#a *{pointer-events:none}</style>";

/** A step for a chord such as "Control+Shift+Z". */
function chord(text: string): Step {
  const modifiers = text.split("+");
  const key = modifiers.pop();
  return { do: "keyClick", key, ...(modifiers.length && { modifiers }) };
}

const chords = (text: string): Step[] => text.split(" ").map(chord);
const type = (text: string): Step => ({ do: "keyClicks", text });

const ALONG = "ArrowLeft ArrowLeft ArrowLeft ArrowRight ArrowRight Home End Control+ArrowLeft Control+ArrowRight";
const MOVES = chords(`${ALONG} Control+Home Control+End`);
const VERTICAL = chords("ArrowUp ArrowUp ArrowDown ArrowDown Control+ArrowUp Control+ArrowDown PageUp PageDown");
const DELETES = chords("Backspace Backspace Backspace Delete Delete Control+Backspace Control+Delete Shift+Backspace");
const HISTORY = chords("Control+z Control+z Control+z Control+Shift+Z Control+y");
const RARE = chords(
  "Escape Insert Alt+a Meta+a Control+Enter Alt+Enter Control+b Control+Shift+Backspace Alt+Backspace",
);
const PASTES = chords("Control+v Control+v Control+v Shift+Insert Control+Shift+V");
const COPIES = chords("Control+c Control+c Control+x Control+x Control+Insert Shift+Delete");
const SHORT = ["x", "ab", " ", "a b", "Q", "12", ".", "é", "😀", "日本", "  ", "-", "e\u0301"];
type Composition = [updates: string[], commit: string];

const COMPOSITIONS: Composition[] = [
  [["k", "か"], "蚊"],
  [["ㅎ", "하", "한"], "한"],
  [["n", "ni"], ""],
  [["´"], "é"],
  [["ni h", "ni"], "你好吗"],
  [["1", "12"], "12"],
  [[], "好"],
];

const shifted = (step: Step): Step => ({ ...step, modifiers: ["Shift", ...(step.modifiers ?? [])] });

function editingSteps(
  { pick, times, weighted }: Dice,
  target: string,
  { texts = SHORT, clipboard, more = [] }: StepOptions,
): Step[] {
  const compose = ([updates, commit]: Composition): Step => ({ do: "compose", updates, commit });
  return times(3, 9, () =>
    weighted<Step | Step[]>([
      [14, () => type(pick(texts))],
      [10, () => pick(MOVES)],
      [7, () => shifted(pick(MOVES))],
      [10, () => pick(DELETES)],
      [6, () => pick(HISTORY)],
      [2, () => chord("Control+a")],
      [1, () => pick(RARE)],
      [3, () => compose(pick(COMPOSITIONS))],
      [1, () => chords("Tab Shift+Tab")],
      [2, () => ({ do: pick(["mouseClick", "mouseDClick"]), target })],
      [clipboard ? 12 : 0, () => pick(PASTES)],
      [clipboard ? 6 : 0, () => [shifted(pick(MOVES)), pick(COPIES)]],
      ...more,
    ]),
  );
}

const preambleFor = (selector: string): string =>
  `const a = document.querySelector("${selector}"), on = (type, listener) => a.addEventListener(type, listener);`;

function listeners({ pick, chance }: Dice, list: string[], share: number, snapshot: string): string | undefined {
  const lines = chance(share) ? [pick(list)] : [];
  if (chance(0.7)) lines.push(`document.addEventListener("keyup", (e) => e.location || log(e.key, ${snapshot}));`);
  return lines.length ? [preambleFor("#a"), ...lines].join("\n") : undefined;
}

/** The page around `#a`, and the steps that fill the clipboard and give it focus. */
function around(dice: Dice, html: string, script: string | undefined, options: StepOptions): Page {
  const { pick, chance } = dice;
  const clipboard = chance(0.3);
  const source = clipboard
    ? `<textarea id=src>${pick(options.pasted ?? [...TEXTS, "a\nb", "x\n", " y "])}</textarea>`
    : "";
  const copy = clipboard ? [{ ...chord("Control+a"), target: "#src" }, chord("Control+c")] : [];
  const enter = pick<Step[]>([
    [{ do: "mouseClick", target: "#a" }],
    [{ do: "mouseClick", target: "#a" }],
    [{ ...chord("F2"), target: "#a" }],
    [chord("Tab")],
  ]);
  const steps = [...copy, ...enter, ...editingSteps(dice, "#a", { ...options, clipboard })];
  if (chance(0.4)) steps.push(chord("Tab"));
  return { html: `${WIDE}${source}${html}<button id=b>Save</button>`, script, steps };
}

function limits({ pick, chance }: Dice): string {
  return (chance(0.2) ? ` maxlength=${pick([1, 3, 5, 8])}` : "") + (chance(0.05) ? " readonly" : "");
}

const FIELD_SNAPSHOT = "a.value, a.selectionStart, a.selectionEnd";
const ALL_LISTENERS = [...SHARED_LISTENERS, ...FIELD_LISTENERS];

const KINDS: Record<string, (dice: Dice) => Page> = {
  input(dice) {
    const { pick, chance } = dice;
    const kind = pick(["text", "text", "text", "search", "password", "url", "tel", "email"]);
    const html = `<input id=a type=${kind} value="${chance(0.75) ? pick(TEXTS) : ""}"${limits(dice)}>`;
    const more: StepChoices = [
      [3, () => pick(chords("Enter Enter Escape Shift+Enter"))],
      [2, () => (chance(0.3) ? shifted(pick(VERTICAL)) : pick(VERTICAL))],
    ];
    const list = kind === "email" ? SHARED_LISTENERS : ALL_LISTENERS;
    return around(dice, html, listeners(dice, list, 0.4, FIELD_SNAPSHOT), { more });
  },
  textarea(dice) {
    const { pick, chance, times } = dice;
    const lines = times(0, 4, () => (chance(0.15) ? "" : pick(TEXTS)));
    const html = `<textarea id=a rows=12${limits(dice)}>${lines.join("\n")}</textarea>`;
    const more: StepChoices = [
      [5, () => pick(chords("Enter Enter Shift+Enter"))],
      [9, () => (chance(0.3) ? shifted(pick(VERTICAL)) : pick(VERTICAL))],
    ];
    return around(dice, html, listeners(dice, ALL_LISTENERS, 0.3, FIELD_SNAPSHOT), { more });
  },
  number(dice) {
    const { pick } = dice;
    const texts = ["1", "25", "0", ".", "-", "+", "e", "1.5", "-3", "2e1", "a", ",", " ", "E", "７"];
    const more: StepChoices = [[20, () => pick(chords("ArrowUp ArrowUp ArrowDown ArrowDown Enter Shift+ArrowUp"))]];
    const script = listeners(dice, [...SHARED_LISTENERS, ...NUMBER_LISTENERS], 0.4, "a.value, a.validity.badInput");
    const html = `<input id=a type=number ${pick(NUMBER_FIELDS)}>`;
    return around(dice, html, script, { texts, more, pasted: ["12", "1.5", "-2", "1,234 kg", "1e3", "1.2.3", "x"] });
  },
  date(dice) {
    const { pick, times, weighted } = dice;
    const digits = () => times(1, 4, () => pick([..."0011122234569"])).join("");
    const steps = times(2, 9, () =>
      weighted<Step | Step[]>([
        [10, () => type(digits())],
        [2, () => type(pick(["a", "p", "P", "/", ":", "-", "j", "ju", "m", "2024"]))],
        [9, () => pick(chords("ArrowLeft ArrowRight ArrowRight Tab Tab Shift+Tab Backspace Delete Home Control+a"))],
        [4, () => pick(chords("ArrowUp ArrowDown"))],
      ]),
    );
    return {
      html: `${WIDE}<input id=a ${pick(DATE_FIELDS)}><button id=b>Save</button>`,
      script: listeners(dice, DATE_LISTENERS, 0.4, "a.value, a.validity.badInput"),
      steps: [pick([{ ...chord("F2"), target: "#a" }, chord("Tab")]), ...steps],
    };
  },
  form({ pick, times, weighted }) {
    const fields = times(2, 4, () => pick(FORM_FIELDS));
    const anyField = () => `#${pick(fields.map((_, index) => `f${index}`))}`;
    const steps = times(5, 10, () =>
      weighted<Step | Step[]>([
        [12, () => type(pick(["1", "42", "0930", "12345", "1.5", "ab", "Jo e", " ", "a@b.c", "-", "x,"]))],
        [6, () => pick(chords("Tab Tab Shift+Tab Enter"))],
        [2, () => ({ do: "mouseClick", target: anyField() })],
        [4, () => pick(DELETES)],
        [4, () => pick([...MOVES, ...chords("ArrowUp ArrowDown Escape Control+a Shift+ArrowLeft")])],
        [2, () => pick(HISTORY)],
      ]),
    );
    // A date field has parts of its own under the pointer, which depend on the fonts.
    const isOnDate = ({ target }: Step) => target && /date|time/.test(fields[Number(target.slice(2))].html);
    const controls = fields.map(({ html }, index) => `<p>${html.replace(/^<\w+/, `$& id=f${index}`)}</p>`);
    const scripts = fields.map(({ script = "" }, index) => `{ ${preambleFor(`#f${index}`)} ${script} }`);
    return {
      html: `${WIDE}<form>${controls.join("")}<button id=b>Save</button></form>`,
      script: scripts.join("\n"),
      steps: [chord("Tab"), ...steps.filter((step) => !isOnDate(step))],
    };
  },
  editable(dice) {
    const { pick, chance } = dice;
    const content = chance(0.4) ? pick(TEXTS) : pick(EDITABLE_CONTENT);
    const mode = pick(["", "", "", "", "=plaintext-only", ' style="white-space:pre-wrap"']);
    const more: StepChoices = [
      [7, () => pick(chords("Enter Enter Shift+Enter"))],
      [2, () => pick(chords("Control+b Control+i Control+u"))],
      [2, () => pick(chords("ArrowUp ArrowDown"))],
    ];
    const script = listeners(dice, [...SHARED_LISTENERS, ...EDITABLE_LISTENERS], 0.4, pick(EDITABLE_SNAPSHOTS));
    return around(dice, `<div id=a contenteditable${mode}>${content}</div>`, script, { more });
  },
  /** Text that wraps and scrolls. It needs layout, and so a file whose name begins with "layout". */
  wrapped({ pick, chance, times, weighted }) {
    const words = () => times(2, 7, () => pick(WORDS)).join(" ");
    const width = pick([90, 130, 170, 240]);
    const style = `display:block;width:${width}px;font:${pick(FONTS)};padding:${pick([0, 5])}px;`;
    const sized = `${style}height:${pick([60, 150])}px;overflow:auto;`;
    const markup = () =>
      pick([words(), `<p>${words()}</p><p>${words()}</p>`, `${words()} <b>${words()}</b><br>${words()}`]);
    const html = weighted([
      [1, () => `<input id=a style="${style}" value="${words()}">`],
      [3, () => `<textarea id=a style="${sized}">${times(1, 3, words).join("\n")}</textarea>`],
      [4, () => `<div id=a contenteditable style="${sized}${pick(["", "white-space:pre-wrap"])}">${markup()}</div>`],
    ]);
    const upTo = (limit: number) => pick(Array.from({ length: limit }, (_, index) => index + 1));
    const point = (action: string): Step => ({
      do: action,
      target: "#a",
      pos: { x: upTo(width - 20), y: upTo(html.startsWith("<input") ? 12 : 45) },
    });
    const moves = chords("Home End End ArrowUp ArrowUp ArrowDown ArrowDown ArrowLeft ArrowRight Control+End");
    const steps = times(4, 9, () =>
      weighted<Step | Step[]>([
        [12, () => (chance(0.2) ? shifted(pick(moves)) : pick(moves))],
        [2, () => point(pick(["mouseClick", "mouseClick", "mouseDClick"]))],
        [2, () => type(pick(["x", "ab ", "m"]))],
        [1, () => pick(chords("Backspace Control+Shift+Backspace"))],
      ]),
    );
    const snapshot = html.startsWith("<div") ? SELECTED_NODES : "a.selectionStart, a.selectionEnd";
    const watch = (type: string) => `on("${type}", (e) => e.location || log(e.key, ${snapshot}));`;
    return {
      html,
      script: [preambleFor("#a"), watch("keyup"), watch("click")].join("\n"),
      steps: [chance(0.2) ? { do: "mouseClick", target: "#a" } : point("mouseClick"), ...steps],
    };
  },
};

const [file, seed, count, kindList = "input,textarea,number,date,form"] = process.argv.slice(2);
const kinds = kindList.split(",");
if (!count || !kinds.every((kind) => kind in KINDS)) {
  throw new Error(`usage: npx tsx generate.ts FILE SEED COUNT [${Object.keys(KINDS)}]`);
}
const scenarios = Array.from({ length: Number(count) }, (_, index) => {
  const kind = kinds[index % kinds.length];
  return { name: `${kind}-${seed}-${index}`, ...KINDS[kind](diceOf(Number(seed) * 100_003 + index)) };
});
writeScenarios(file, scenarios);
