// Checks what a test passes to an input call. Each message names the cause and the cure; the call's name is added later.

import { closest, distance } from "fastest-levenshtein";
import type { Point } from "../../engine/state/geometry.js";
import { describeElement, describeValue } from "../../engine/tree/describe.js";
import { isElement } from "../../engine/tree/nodes.js";
import type { Key } from "../devices/devices.js";
import { findKey, NAMED_KEYS, onNumberPad } from "../devices/us-keyboard.js";
import { replacementOf } from "./excerpt.js";
import { Qt } from "./qt.js";

/** A wrong use of an input call. */
export class InputMisuse extends Error {
  /** `about` is what the message should show: an element among its neighbours, or the page as a whole. */
  constructor(
    message: string,
    readonly about?: Element | "page",
  ) {
    super(message);
  }
}

export const MODIFIER_BITS = {
  Shift: Qt.ShiftModifier,
  Control: Qt.ControlModifier,
  Alt: Qt.AltModifier,
  Meta: Qt.MetaModifier,
};

const ALL_MODIFIERS = Object.values(MODIFIER_BITS).reduce<number>((all, bit) => all | bit, Qt.KeypadModifier);
const BUTTONS: unknown[] = [Qt.LeftButton, Qt.RightButton, Qt.MiddleButton, Qt.BackButton, Qt.ForwardButton];
const OTHER_SPELLINGS: Record<string, string> = {
  ctrl: "Control",
  cmd: "Meta",
  command: "Meta",
  option: "Alt",
  esc: "Escape",
  return: "Enter",
  del: "Delete",
  ins: "Insert",
  space: " ",
  left: "ArrowLeft",
  right: "ArrowRight",
  up: "ArrowUp",
  down: "ArrowDown",
  pgup: "PageUp",
  pgdown: "PageDown",
  menu: "ContextMenu",
  backtab: "Backtab",
};

export function checkElement(target: unknown, role = "target"): asserts target is Element {
  if (target === null || target === undefined) {
    throw new InputMisuse(
      `the ${role} is ${target}. Check the query that should have found it, and that the page has rendered.`,
      "page",
    );
  }
  if (!isElement(target)) {
    const cure =
      target instanceof Promise ? "Await it first." : "Pass an element, such as screen.getByRole(...) gives.";
    throw new InputMisuse(`the ${role} is ${describeValue(target)}, not an element. ${cure}`, "page");
  }
  if (!target.isConnected) {
    throw new InputMisuse(
      `the ${role} ${describeElement(target)} is detached: it is not in the document. Mount it first, or if the page has replaced it, find it again.`,
      replacementOf(target) ?? "page",
    );
  }
}

export function checkButton(button: unknown): void {
  if (BUTTONS.includes(button)) return;
  throw new InputMisuse(
    `${describeValue(button)} is not a mouse button. Use Qt.LeftButton, Qt.RightButton or Qt.MiddleButton.`,
  );
}

export function checkModifiers(modifiers: unknown): void {
  if (Number.isInteger(modifiers) && !((modifiers as number) & ~ALL_MODIFIERS)) return;
  throw new InputMisuse(
    `${describeValue(modifiers)} is not a set of modifiers. Use Qt.NoModifier, or such as Qt.ControlModifier | Qt.ShiftModifier.`,
  );
}

export function checkPoint(point: Point | undefined, role = "position"): void {
  if (point === undefined || (Number.isFinite(point?.x) && Number.isFinite(point.y))) return;
  throw new InputMisuse(`the ${role} is ${describeValue(point)}. Give two numbers, such as { x: 10, y: 5 }.`);
}

export function checkText(text: unknown, role = "text"): asserts text is string {
  if (typeof text !== "string") throw new InputMisuse(`the ${role} is ${describeValue(text)}. Pass a string.`);
}

/** A key's name in any case, or in the short form of Qt's key sequences. */
function spelledOut(name: string): string | undefined {
  const lower = name.toLowerCase();
  return Object.hasOwn(OTHER_SPELLINGS, lower)
    ? OTHER_SPELLINGS[lower]
    : [...NAMED_KEYS.keys()].find((each) => each.toLowerCase() === lower);
}

function unknownKey(name: string): InputMisuse {
  const near = closest(name, [...NAMED_KEYS.keys()]);
  const meant =
    spelledOut(name.replace(/^\{(.*)\}$/, "$1")) ?? (name.length > 3 && distance(name, near) <= 2 ? near : undefined);
  const cure = meant
    ? `Did you mean ${JSON.stringify(meant)}?`
    : /.\+./.test(name)
      ? "For a shortcut, use QTest.keySequence."
      : 'Use one character, a DOM key value such as "Enter", or Qt.Key_*. To type text, use QTest.keyClicks.';
  return new InputMisuse(`unknown key ${JSON.stringify(name)}. ${cure}`);
}

export interface Chord {
  key: Key;
  modifiers: number;
}

export function chordOf(name: unknown, modifiers: number): Chord {
  if (typeof name !== "string") {
    throw new InputMisuse(
      `the key is ${describeValue(name)}. Use one character, a DOM key value such as "Enter", or one of Qt.Key_*.`,
    );
  }
  checkModifiers(modifiers);
  if (name === Qt.Key_Backtab) return chordOf("Tab", modifiers | Qt.ShiftModifier);
  const key = findKey(name);
  if (!key) throw unknownKey(name);
  return { key: modifiers & Qt.KeypadModifier ? onNumberPad(key) : key, modifiers };
}

/** Reads a sequence as Qt writes it, such as "Ctrl+Shift+Z" or "Ctrl+K, Ctrl+C". */
export function chordsOf(sequence: string): Chord[] {
  checkText(sequence, "sequence");
  return sequence.split(/(?<=[^+\s]|\+\+)\s*,\s*(?=\S)/).map((chord) => {
    const names = chord
      .trim()
      .split(/(?<=[^+])\+(?=.)/)
      .map((name) => name.trim());
    const last = names.pop()!;
    let modifiers = 0;
    for (const name of names) {
      const bit = /^num$/i.test(name) ? Qt.KeypadModifier : MODIFIER_BITS[spelledOut(name) as "Shift"];
      if (!bit)
        throw new InputMisuse(
          `${JSON.stringify(name)} in ${JSON.stringify(sequence)} is not a modifier. Use Ctrl, Shift, Alt or Meta.`,
        );
      modifiers |= bit;
    }
    const cased = modifiers & Qt.ShiftModifier ? last.toUpperCase() : last.toLowerCase();
    return chordOf(/^[a-z]$/i.test(last) ? cased : (spelledOut(last) ?? last), modifiers);
  });
}
