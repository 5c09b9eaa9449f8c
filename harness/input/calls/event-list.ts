import type { Point } from "../../engine/state/geometry.js";
import { describeValue } from "../../engine/tree/describe.js";
import { chordOf, chordsOf, type Chord } from "./arguments.js";
import { chordsOfText, focusTarget, sendKeys, type KeyAction, type KeyTarget } from "./key-calls.js";
import { moveMouse, useButton, type ButtonAction, type ButtonOptions } from "./mouse-calls.js";
import { perform, type Driver } from "./perform.js";
import { Qt } from "./qt.js";

interface Entry {
  text: string;
  play(driver: Driver, target: KeyTarget): Promise<void> | undefined;
}

/** A sequence of input that can sit in a table's column and be replayed on any element. Each `add` gives the list. */
export class QTestEventList {
  #entries: Entry[];

  /** Starts empty, or as a copy of another list. */
  constructor(other?: QTestEventList) {
    this.#entries = other ? [...other.#entries] : [];
  }

  /** How many entries have been added. */
  get length(): number {
    return this.#entries.length;
  }

  #add(name: string, args: unknown[], play: Entry["play"]): this {
    this.#entries.push({
      text: `${name}(${args
        .filter((each) => each !== undefined)
        .map(describeValue)
        .join(", ")})`,
      play,
    });
    return this;
  }

  #addKeys(name: string, args: unknown[], action: KeyAction, read: () => Chord[], delay?: number): this {
    return this.#add(name, args, async (driver, target) => {
      const chords = read();
      await focusTarget(driver, target);
      await sendKeys(driver, action, chords, delay);
    });
  }

  #addButton(name: string, action: ButtonAction, options: ButtonOptions): this {
    return this.#add(name, Object.values(options), (driver, target) =>
      useButton(driver, action, target as Element, options),
    );
  }

  /** Adds a `QTest.keyClick`. */
  addKeyClick(key: string, modifiers?: number, delay?: number): this {
    return this.#addKeys(
      "keyClick",
      [key, modifiers],
      "click",
      () => [chordOf(key, modifiers ?? Qt.NoModifier)],
      delay,
    );
  }

  /** Adds a `QTest.keyPress`. */
  addKeyPress(key: string, modifiers?: number, delay?: number): this {
    return this.#addKeys(
      "keyPress",
      [key, modifiers],
      "press",
      () => [chordOf(key, modifiers ?? Qt.NoModifier)],
      delay,
    );
  }

  /** Adds a `QTest.keyRelease`. */
  addKeyRelease(key: string, modifiers?: number, delay?: number): this {
    return this.#addKeys(
      "keyRelease",
      [key, modifiers],
      "release",
      () => [chordOf(key, modifiers ?? Qt.NoModifier)],
      delay,
    );
  }

  /** Adds a `QTest.keyClicks`. */
  addKeyClicks(text: string, modifiers?: number, delay?: number): this {
    return this.#addKeys(
      "keyClicks",
      [text, modifiers],
      "click",
      () => chordsOfText(text, modifiers ?? Qt.NoModifier),
      delay,
    );
  }

  /** Adds a `QTest.keySequence`. */
  addKeySequence(sequence: string): this {
    return this.#addKeys("keySequence", [sequence], "click", () => chordsOf(sequence));
  }

  /** Adds a `QTest.mouseClick`. */
  addMouseClick(button?: number, modifiers?: number, pos?: Point, delay?: number): this {
    return this.#addButton("mouseClick", "click", { button, modifiers, pos, delay });
  }

  /** Adds a `QTest.mouseDClick`. */
  addMouseDClick(button?: number, modifiers?: number, pos?: Point, delay?: number): this {
    return this.#addButton("mouseDClick", "doubleClick", { button, modifiers, pos, delay });
  }

  /** Adds a `QTest.mousePress`. */
  addMousePress(button?: number, modifiers?: number, pos?: Point, delay?: number): this {
    return this.#addButton("mousePress", "press", { button, modifiers, pos, delay });
  }

  /** Adds a `QTest.mouseRelease`. */
  addMouseRelease(button?: number, modifiers?: number, pos?: Point, delay?: number): this {
    return this.#addButton("mouseRelease", "release", { button, modifiers, pos, delay });
  }

  /** Adds a `QTest.mouseMove`. */
  addMouseMove(pos?: Point, delay?: number): this {
    return this.#add("mouseMove", [pos], (driver, target) =>
      moveMouse(driver, { target: target as Element, pos }, delay),
    );
  }

  /** Adds a pause of `ms` milliseconds. */
  addDelay(ms: number): this {
    return this.#add("delay", [ms], (driver) => driver.pause(ms));
  }

  /** Removes all entries. */
  clear(): void {
    this.#entries = [];
  }

  /** Plays the list on `target`. */
  simulate(target: KeyTarget): Promise<void> {
    const entries = [...this.#entries];
    return perform("QTestEventList.simulate", [target], async (driver) => {
      for (const entry of entries) await entry.play(driver, target);
    });
  }

  /** Such as `QTestEventList(keyClick("a"), delay(200))`. */
  toString(): string {
    return `QTestEventList(${this.#entries.map((entry) => entry.text).join(", ")})`;
  }
}
