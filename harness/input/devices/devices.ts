// The narrow interface under the public calls. The simulated devices implement it, and so can a real browser's.

import type { Modifiers } from "../../engine/events/keys.js";
import type { Point } from "../../engine/state/geometry.js";

/** What is held down once the input has happened. `buttons` is the mask of `MouseEvent.buttons`. */
export interface Held extends Modifiers {
  buttons: number;
}

export interface Key {
  key: string;
  code: string;
  keyCode: number;
  location: number;
  /** What the key types: "\r" for Enter, and "" for a key that types nothing. */
  text: string;
}

/** A place on the page: `pos` from the element's top-left, or its centre. */
export interface Aim {
  target: Element;
  pos?: Point;
}

export interface TouchChange extends Aim {
  action: "press" | "move" | "release";
  finger: number;
}

/** Each promise resolves when the page has dealt with the input and a frame has passed. A `button` is one bit of `buttons`. */
export interface InputDevices {
  /** Lets the page finish what is due, with no input. */
  idle(): Promise<void>;
  keyDown(key: Key, held: Held, repeat: boolean): Promise<void>;
  keyUp(key: Key, held: Held): Promise<void>;
  move(aim: Aim, held: Held): Promise<void>;
  buttonDown(button: number, clickCount: number, held: Held): Promise<void>;
  buttonUp(button: number, clickCount: number, held: Held): Promise<void>;
  wheel(delta: Point, held: Held): Promise<void>;
  touch(changes: readonly TouchChange[], held: Held): Promise<void>;
  /** Shows `text` as the input method's composition; "" abandons it. */
  compose(text: string): Promise<void>;
  /** Commits `text` from the input method. */
  insertText(text: string): Promise<void>;
  paste(text: string): Promise<void>;
  /** What a person does in the browser's own pop-ups, which no page can see. */
  chooseOption(select: HTMLSelectElement, option: HTMLOptionElement): Promise<void>;
  chooseFiles(input: HTMLInputElement, files: readonly File[]): Promise<void>;
}
