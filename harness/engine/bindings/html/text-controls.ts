// The value and selection of inputs and textareas. happy-dom starts the caret at the end, sanitises little or
// wrongly, misplaces the caret after setRangeText() and sends `select` at once. Neither emulator knows the text on
// show in a number or email field, so select() does nothing there.

import type { TextControl } from "../../adapters/emulator.js";
import { defineMember, EVERY_EMULATOR, wrap, type Repair } from "../../adapters/patch.js";
import { fieldStateOf, isField, type FieldState } from "../../state/controls/field-state.js";
import { showsSelection } from "../../state/controls/sanitize.js";
import { emulatorAccess, ORIGINALS } from "../../state/controls/stored-value.js";
import { domError } from "../../tree/nodes.js";

const hasSelection = (element: TextControl): boolean => showsSelection(element.type);

const directionOf = (state: FieldState): string => (state.isBackward ? "backward" : "forward");

function setRange(state: FieldState, from: unknown, to: unknown, direction?: unknown): void {
  const end = Math.min(Number(to) >>> 0, state.text.length);
  const start = Math.min(Number(from) >>> 0, end);
  state.selectRange(start, end, direction === "backward");
}

function setRangeText(state: FieldState, text: unknown, from = state.start, to = state.end, mode = "preserve"): void {
  if (text === undefined) throw new TypeError("setRangeText() needs a text.");
  [from, to] = [from >>> 0, to >>> 0];
  if (from > to)
    throw domError(state.element, "IndexSizeError", `setRangeText(): the start, ${from}, is after the end, ${to}.`);
  const { start: oldStart, end: oldEnd, text: shown } = state;
  const [start, end] = [Math.min(from, shown.length), Math.min(to, shown.length)];
  const newEnd = start + String(text).length;
  const kept = (offset: number, inside: number) =>
    offset > end ? offset + newEnd - end : offset > start ? inside : offset;
  state.assign(shown.slice(0, start) + String(text) + shown.slice(end));
  if (mode === "preserve") setRange(state, kept(oldStart, start), kept(oldEnd, newEnd));
  else setRange(state, mode === "end" ? newEnd : start, mode === "start" ? start : newEnd);
}

/** In Chromium it takes the focus too, which copying through a hidden textarea relies on. */
function selectAll(state: FieldState): void {
  setRange(state, 0, state.text.length);
  state.element.focus({ preventScroll: true });
}

type Member = (state: FieldState, ...args: never[]) => unknown;

interface Replacement {
  /** The controls that it is for. The others keep the emulator's behaviour. */
  when: (element: TextControl) => boolean;
  get?: Member;
  set?: Member;
  value?: Member;
}

const REPLACEMENTS: Record<string, Replacement> = {
  value: {
    when: isField,
    get: (state) => state.value,
    set: (state, value: unknown) => state.assign(value === null ? "" : String(value)),
  },
  selectionStart: {
    when: hasSelection,
    get: (state) => state.start,
    set: (state, start: number) => setRange(state, start, Math.max(start >>> 0, state.end), directionOf(state)),
  },
  selectionEnd: {
    when: hasSelection,
    get: (state) => state.end,
    set: (state, end: number) => setRange(state, state.start, end, directionOf(state)),
  },
  selectionDirection: {
    when: hasSelection,
    get: directionOf,
    set: (state, direction: string) => setRange(state, state.start, state.end, direction),
  },
  setSelectionRange: { when: hasSelection, value: setRange },
  setRangeText: { when: hasSelection, value: setRangeText },
  select: { when: isField, value: selectAll },
};

/** What an input that has no selection does in our copy of happy-dom, whose classes come without these members. */
function withoutSelection(name: string, isMethod: boolean): PropertyDescriptor {
  function refuse(this: TextControl): never {
    throw domError(this, "InvalidStateError", `${name} does not apply to an input of type "${this.type}".`);
  }
  const members = isMethod
    ? { value: name === "select" ? () => {} : refuse, writable: true }
    : { get: () => null, set: refuse };
  return { ...members, enumerable: true, configurable: true };
}

function replaceMembers(prototype: object): void {
  if (Object.hasOwn(prototype, ORIGINALS)) return;
  for (const [name, members] of Object.entries(REPLACEMENTS)) {
    if (!(name in prototype)) defineMember(prototype, name, withoutSelection(name, "value" in members));
  }
  const originals = Object.getOwnPropertyDescriptors(prototype);
  defineMember(prototype, ORIGINALS, { value: originals });
  for (const [name, { when, ...members }] of Object.entries(REPLACEMENTS)) {
    for (const [part, member] of Object.entries(members) as ["get" | "set" | "value", Member][]) {
      const around = (original: (...args: never[]) => unknown) =>
        function (this: TextControl, ...args: never[]) {
          return when(this) && !emulatorAccess.isDirect
            ? member(fieldStateOf(this), ...args)
            : original.apply(this, args);
        };
      wrap(prototype, name, around, part);
    }
  }
}

export const textControlRepairs: Repair = {
  for: EVERY_EMULATOR,
  prototypes(window) {
    replaceMembers(window.HTMLInputElement.prototype);
    replaceMembers(window.HTMLTextAreaElement.prototype);
  },
};
