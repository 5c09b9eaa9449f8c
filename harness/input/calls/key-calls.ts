import { delegatesFocus, isFocusable } from "../../engine/behaviour/focus/focusable.js";
import { describeElement } from "../../engine/tree/describe.js";
import { encloses, isElement } from "../../engine/tree/nodes.js";
import { checkModifiers, checkText, chordOf, chordsOf, InputMisuse, type Chord } from "./arguments.js";
import { perform, type Driver } from "./perform.js";
import { Qt } from "./qt.js";

/** An element, which gets focus first if it lacks it, or a document for whatever has focus. */
export type KeyTarget = Element | Document;

export type KeyAction = "press" | "release" | "click";

function deepActiveElement(document: Document): Element | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}

export async function focusTarget(driver: Driver, target: KeyTarget): Promise<void> {
  const { document, host } = driver;
  await driver.devices.idle();
  if (!isElement(target) || deepActiveElement(document) === target) return;
  const canFocus = !host?.warn || isFocusable(target) || delegatesFocus(target) || target.localName === "label";
  (target as HTMLElement).focus?.();
  const active = deepActiveElement(document);
  if (!canFocus && active && !encloses(target, active)) {
    host.warn!(`${describeElement(target)} cannot take focus, so the keys go to ${describeElement(active)}`);
  }
}

/** Sends keys to whatever has focus. */
export async function sendKeys(driver: Driver, action: KeyAction, chords: Chord[], delay?: number): Promise<void> {
  const least = driver.host?.keyDelay;
  for (const { key, modifiers } of chords) {
    await driver.holding(modifiers, async () => {
      for (const goesDown of action === "click" ? [true, false] : [action === "press"]) {
        const pause = driver.pause(delay, least);
        if (pause) await pause;
        await (goesDown ? driver.keyDown(key) : driver.keyUp(key));
      }
    });
  }
}

export function chordsOfText(text: string, modifiers: number): Chord[] {
  checkText(text);
  checkModifiers(modifiers);
  return [...text.replaceAll("\r\n", "\n")].map((character) => chordOf(character, modifiers));
}

function keyCall(
  name: string,
  args: [KeyTarget, ...unknown[]],
  action: KeyAction,
  read: () => Chord[],
  delay?: number,
): Promise<void> {
  return perform(name, args, async (driver) => {
    const chords = read();
    await focusTarget(driver, args[0]);
    await sendKeys(driver, action, chords, delay);
  });
}

const singleKeyCall =
  (name: string, action: KeyAction) =>
  (target: KeyTarget, key: string, modifiers?: number, delay?: number): Promise<void> =>
    keyCall(name, [target, key, modifiers, delay], action, () => [chordOf(key, modifiers ?? Qt.NoModifier)], delay);

export const keyCalls = {
  /** Presses and releases one key: a character, a DOM `key` value such as "Enter", or one of `Qt.Key_*`. */
  keyClick: singleKeyCall("keyClick", "click"),
  /** Presses a key and holds it. Pressing a held key repeats it. `modifiers` are held only during the call. */
  keyPress: singleKeyCall("keyPress", "press"),
  /** Releases a key. */
  keyRelease: singleKeyCall("keyRelease", "release"),

  /** Types text as it is written, one key for each character. "\n" is Enter and "\t" is Tab. */
  keyClicks: (target: KeyTarget, text: string, modifiers?: number, delay?: number): Promise<void> =>
    keyCall(
      "keyClicks",
      [target, text, modifiers, delay],
      "click",
      () => chordsOfText(text, modifiers ?? Qt.NoModifier),
      delay,
    ),

  /** Types a shortcut such as "Ctrl+Shift+Z", or several with commas between them. */
  keySequence: (target: KeyTarget, sequence: string): Promise<void> =>
    keyCall("keySequence", [target, sequence], "click", () => chordsOf(sequence)),

  /** Types with an input method: shows each of `updates` in turn, then commits. A `commit` of "" abandons the text. */
  compose: (target: KeyTarget, updates: readonly string[], commit: string): Promise<void> =>
    perform("compose", [target, updates, commit], async (driver) => {
      if (!Array.isArray(updates))
        throw new InputMisuse('the updates must be an array of strings, such as ["k", "か"].');
      for (const text of updates) checkText(text, "update");
      checkText(commit, "text to commit");
      await focusTarget(driver, target);
      for (const text of updates) {
        await driver.pause(undefined, driver.host?.keyDelay);
        await driver.devices.compose(text);
      }
      await (commit ? driver.devices.insertText(commit) : driver.devices.compose(""));
    }),

  /** Puts text on the clipboard and pastes it, with no key events. */
  paste: (target: KeyTarget, text: string): Promise<void> =>
    perform("paste", [target, text], async (driver) => {
      checkText(text);
      await focusTarget(driver, target);
      await driver.devices.paste(text);
    }),
};
