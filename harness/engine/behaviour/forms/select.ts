// What drop-down lists and list boxes share, and the keys of a closed drop-down list.

import { fireInputAndChange } from "../../events/fire.js";
import { isCommand, type KeyStroke } from "../../events/keys.js";
import type { Steps } from "../../events/steps.js";
import { noteStateChange } from "../../state/changes.js";
import { isListBox, labelOf, optionsOf } from "../../state/controls/options.js";
import { focusStateOf } from "../../state/focus.js";
import { styleOf } from "../../style/rendering.js";
import { isDisabled } from "../../tree/elements.js";
import { inputState } from "../../tree/page-state.js";

const TYPE_AHEAD_MS = 1000;
const PAGE_OF_DROP_DOWN = 3;

export const isSelectable = (option: HTMLOptionElement): boolean =>
  !isDisabled(option) && styleOf(option, "display") !== "none" && styleOf(option.parentElement!, "display") !== "none";

/** The selectable option `count` rows on from `from`, or the furthest one short of that. Group labels are rows too. */
export function stepFrom(
  select: HTMLSelectElement,
  from: Element | undefined,
  count: number,
): HTMLOptionElement | undefined {
  const rows = [...select.querySelectorAll<HTMLOptionElement>("option, optgroup, hr")];
  if (count < 0) rows.reverse();
  const ahead = rows.slice(rows.indexOf(from as HTMLOptionElement) + 1);
  const isChoice = (row: HTMLOptionElement): boolean => row.localName === "option" && isSelectable(row);
  return ahead.slice(Math.abs(count) - 1).find(isChoice) ?? ahead.findLast(isChoice);
}

export function setSelected(select: HTMLSelectElement, isWanted: (option: HTMLOptionElement) => boolean): void {
  const options = optionsOf(select);
  const wanted = options.filter(isWanted);
  for (const option of wanted) option.selected = true;
  for (const option of options) if (option.selected && !wanted.includes(option)) option.selected = false;
  noteStateChange([select, ...options]);
}

/** Makes one option the only selected one, with `input` and `change` if it was not. */
export function* chooseOption(select: HTMLSelectElement, option: HTMLOptionElement): Steps {
  if (optionsOf(select).every((each) => each.selected === (each === option))) return;
  setSelected(select, (each) => each === option);
  yield* fireInputAndChange(select);
}

export function* dropDownKeyDown(select: HTMLSelectElement, stroke: KeyStroke): Steps<boolean> {
  if (isCommand(stroke) || stroke.shiftKey) return false;
  const count = {
    ArrowDown: 1,
    ArrowRight: 1,
    Home: 1,
    PageDown: PAGE_OF_DROP_DOWN,
    ArrowUp: -1,
    ArrowLeft: -1,
    End: -1,
    PageUp: -PAGE_OF_DROP_DOWN,
  }[stroke.key];
  if (!count) return false;
  const from =
    stroke.key === "Home" || stroke.key === "End" ? undefined : optionsOf(select).find((each) => each.selected);
  const option = stepFrom(select, from, count);
  if (option) yield* chooseOption(select, option);
  return true;
}

const typeAheadOf = inputState(() => ({ text: "", at: 0, visit: -1 }));

const fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The next option that starts with what was just typed. One letter, repeated, cycles through its options. */
export function typeAhead(select: HTMLSelectElement, character: string): HTMLOptionElement | undefined {
  const typed = typeAheadOf(select.ownerDocument);
  const { visit } = focusStateOf(select.ownerDocument);
  const goesOn = typed.visit === visit && Date.now() - typed.at <= TYPE_AHEAD_MS;
  // A first Space opens a drop-down list's pop-up, which is not simulated.
  if (character === " " && !goesOn && !isListBox(select)) return;
  Object.assign(typed, { text: (goesOn ? typed.text : "") + character, at: Date.now(), visit });

  const cycles = [...typed.text].every((each) => each === character);
  const prefix = fold(cycles ? character : typed.text);
  const rows = [...select.querySelectorAll<HTMLOptionElement>("option, optgroup, hr")];
  const start =
    Math.max(
      0,
      rows.findIndex((row) => row.selected),
    ) + (cycles ? 1 : 0);
  return [...rows.slice(start), ...rows.slice(0, start)].find(
    (row) => row.localName === "option" && !isDisabled(row) && fold(labelOf(row)).startsWith(prefix),
  );
}
