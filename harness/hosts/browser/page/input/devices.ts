// The devices of a real browser: each input is trusted, and comes through the DevTools protocol.
import type { Point } from "../../../../engine/state/geometry.js";
import type { Aim, Held, InputDevices, Key, TouchChange } from "../../../../input/devices/devices.js";
import { locate, warnIfDiverted } from "./aim.js";
import { regainFocus, writeClipboard } from "./page-focus.js";
import { chooseFiles, chooseOption } from "./pickers.js";
import { modifierBits, sendInput } from "./send.js";
import { settle } from "./settle.js";
import { outlastScroll, scrollsSmoothly } from "./smooth-scrolling.js";
import { Touchscreen } from "./touchscreen.js";

const BUTTON_NAMES = new Map([
  [1, "left"],
  [2, "right"],
  [4, "middle"],
  [8, "back"],
  [16, "forward"],
]);
const OUTSIDE: Point = { x: -10, y: -10 };
const NOTHING_HELD: Held = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false, buttons: 0 };
const NO_KEY: Key = { key: "Unidentified", code: "", keyCode: 0, location: 0, text: "" };
const ESCAPE: Key = { ...NO_KEY, key: "Escape", code: "Escape", keyCode: 27 };
const KEYPAD = 3;

const KEY_EVENTS = ["keydown", "keyup"];
/** What letting go of everything causes. */
const RELEASE_EVENTS = `${KEY_EVENTS.join(" ")} pointerup pointermove pointercancel mouseup mousemove click auxclick
  contextmenu touchcancel dragleave dragend pointerover pointerenter pointerout pointerleave mouseover mouseenter
  mouseout mouseleave`.split(/\s+/);

/** A wheel's scroll starts on the compositor, and reaches the page a frame later. */
const WHEEL_FRAMES = 3;

export class TrustedDevices implements InputDevices {
  readonly #touchscreen = new Touchscreen();
  readonly #keys = new Map<string, Key>();
  readonly #scrollsSmoothly = scrollsSmoothly();
  #keydown: KeyboardEvent | undefined;
  #buttons = 0;
  #aim: Aim | undefined;
  #point = OUTSIDE;
  #isUsed = false;
  #hasCopied = false;
  #dragStart: Event | undefined;
  /** The types of event that come from our own housekeeping just now, and that the page must not hear. */
  #muted: string[] = [];

  /** Call it before any script of the page has added a listener. */
  watch(view: Window): void {
    const mute = (event: Event): void => {
      // The browser reminds a page of where the pointer rests, and between rows it is meant to be nowhere.
      const isFromOutside = this.#point === OUTSIDE && (event as MouseEvent).clientX === OUTSIDE.x;
      if (event.isTrusted && (isFromOutside || this.#muted.includes(event.type))) event.stopImmediatePropagation();
    };
    for (const type of RELEASE_EVENTS) view.addEventListener(type, mute, { capture: true, passive: true });
    for (const type of ["copy", "cut", "paste"]) view.addEventListener(type, () => (this.#hasCopied = true), true);
    view.addEventListener("keydown", (event) => event.isTrusted && (this.#keydown = event), true);
    view.addEventListener("dragstart", (event) => event.isTrusted && (this.#dragStart = event), true);
  }

  get #isDragging(): boolean {
    return this.#dragStart?.defaultPrevented === false;
  }

  idle(): Promise<void> {
    this.#isUsed = true;
    return settle(0);
  }

  async keyDown(key: Key, held: Held, repeat: boolean): Promise<void> {
    // The key is the system's during a drag, and the page does not hear it.
    if (key.key === "Escape" && this.#isDragging) {
      this.#dragStart = undefined;
      return sendInput("cancelDragging", {}).then(() => settle());
    }
    this.#keys.set(key.key, key);
    const text = held.ctrlKey || held.altKey || held.metaKey ? "" : key.text;
    await this.#key(text ? "keyDown" : "rawKeyDown", key, held, { text, unmodifiedText: key.text, autoRepeat: repeat });
    await settle();
    if (this.#scrollsSmoothly && this.#keydown?.key === key.key) await outlastScroll(this.#keydown);
  }

  async keyUp(key: Key, held: Held): Promise<void> {
    this.#keys.delete(key.key);
    await this.#key("keyUp", key, held);
    await settle(0);
  }

  async move(aim: Aim, held: Held): Promise<void> {
    const { point, hasScrolled } = locate(aim);
    if (hasScrolled) await settle(2);
    [this.#aim, this.#point] = [aim, point];
    const button = [...BUTTON_NAMES].find(([bit]) => held.buttons & bit)?.[1] ?? "none";
    await this.#mouse("mouseMoved", held, { button });
    await settle();
  }

  async buttonDown(button: number, clickCount: number, held: Held): Promise<void> {
    if (this.#aim && clickCount === 1) warnIfDiverted(this.#aim);
    await this.#mouse("mousePressed", held, { button: BUTTON_NAMES.get(button), clickCount });
    await settle();
  }

  async buttonUp(button: number, clickCount: number, held: Held): Promise<void> {
    await this.#mouse("mouseReleased", held, { button: BUTTON_NAMES.get(button), clickCount });
    await settle();
  }

  async wheel({ x, y }: Point, held: Held): Promise<void> {
    await this.#mouse("mouseWheel", held, { deltaX: x, deltaY: y });
    await settle(WHEEL_FRAMES);
  }

  touch(changes: readonly TouchChange[], held: Held): Promise<void> {
    this.#isUsed = true;
    return this.#touchscreen.apply(changes, held);
  }

  async compose(text: string): Promise<void> {
    await sendInput("imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    await settle();
  }

  async insertText(text: string): Promise<void> {
    await sendInput("insertText", { text });
    await settle();
  }

  async paste(text: string): Promise<void> {
    await writeClipboard(text);
    // Only a key can carry the command, and a paste from a menu has none.
    await this.#quietly(KEY_EVENTS, () => this.#key("rawKeyDown", NO_KEY, NOTHING_HELD, { commands: ["paste"] }));
    await settle();
  }

  async chooseOption(select: HTMLSelectElement, option: HTMLOptionElement): Promise<void> {
    // The click has opened the list.
    if (select.matches(":open")) await this.#quietly(KEY_EVENTS, () => this.#key("rawKeyDown", ESCAPE, NOTHING_HELD));
    chooseOption(select, option);
    await settle();
  }

  async chooseFiles(input: HTMLInputElement, files: readonly File[]): Promise<void> {
    chooseFiles(input, files);
    await settle();
  }

  /** For the next row: nothing is held, the pointer is outside, the page has focus, and the clipboard is empty. */
  reset(): Promise<void> | undefined {
    return this.#isUsed ? this.#quietly(RELEASE_EVENTS, () => this.#letGo()) : undefined;
  }

  async #letGo(): Promise<void> {
    for (const key of this.#keys.values()) await this.#key("keyUp", key, NOTHING_HELD);
    this.#keys.clear();
    await this.#touchscreen.cancel();
    if (this.#point !== OUTSIDE) {
      [this.#aim, this.#point] = [undefined, OUTSIDE];
      if (this.#buttons) await sendInput("cancelDragging", {});
      for (const [bit, button] of BUTTON_NAMES) {
        const held = { ...NOTHING_HELD, buttons: this.#buttons & ~bit };
        if (this.#buttons & bit) await this.#mouse("mouseReleased", held, { button, clickCount: 1 });
      }
      await this.#mouse("mouseMoved", NOTHING_HELD, {});
    }
    await regainFocus();
    if (this.#hasCopied) await writeClipboard("");
    this.#isUsed = this.#hasCopied = false;
  }

  async #quietly(types: string[], work: () => Promise<void>): Promise<void> {
    this.#muted = types;
    await work().finally(() => (this.#muted = []));
  }

  #key(type: string, { key, code, keyCode, location }: Key, held: Held, more?: object): Promise<void> {
    this.#isUsed = true;
    const place = location === KEYPAD ? { isKeypad: true } : { location };
    const params = { type, key, code, windowsVirtualKeyCode: keyCode, modifiers: modifierBits(held) };
    return sendInput("dispatchKeyEvent", { ...params, ...place, ...more });
  }

  #mouse(type: string, held: Held, more: object): Promise<void> {
    const { buttons } = held;
    this.#isUsed = true;
    this.#buttons = buttons;
    if (!buttons) this.#dragStart = undefined;
    const params = { type, ...this.#point, buttons, modifiers: modifierBits(held), force: buttons ? 0.5 : 0 };
    return sendInput("dispatchMouseEvent", { ...params, ...more });
  }
}
