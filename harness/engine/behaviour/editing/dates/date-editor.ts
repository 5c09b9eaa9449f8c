// Keys in a date or time field. Focus moves between its segments, and then to the button of its picker.

import { fire } from "../../../events/fire.js";
import type { KeyStroke } from "../../../events/keys.js";
import type { Steps } from "../../../events/steps.js";
import { fieldStateOf, type FieldState } from "../../../state/controls/field-state.js";
import type { Direction } from "../caret/boundaries.js";
import { LIMITS, partsOf, segmentsOf, valueOf, type Parts, type Segment } from "./segments.js";

const DATE_TYPES = new Set(["date", "time", "month", "week", "datetime-local"]);

export const isDateField = (element: Element): element is HTMLInputElement =>
  element.localName === "input" && DATE_TYPES.has((element as HTMLInputElement).type);

function matchName(names: string[], typed: string, current = 0): number | undefined {
  const isCycling = [...typed].every((character) => character === typed[0]);
  const first = isCycling ? current : Math.max(0, current - 1);
  const order = names.map((_, index) => (first + index) % names.length);
  const found = order.find((index) => names[index].startsWith(isCycling ? typed[0] : typed));
  if (found !== undefined) return found + 1;
  return /^\d+$/.test(typed) && names[Number(typed) - 1] ? Number(typed) : undefined;
}

class DateEditor {
  readonly #element: HTMLInputElement;
  readonly #state: FieldState;
  #segments: Segment[] = [];
  #parts: Parts = {};
  /** What the segments were built from. */
  #source = "";
  /** The place of focus among the segments. One past them is the picker's button. */
  #index = 0;
  /** What has been typed into the segment since it took focus. */
  #typed = "";

  constructor(element: HTMLInputElement) {
    this.#element = element;
    this.#state = fieldStateOf(element);
  }

  refresh(): this {
    const { rewrites, value } = this.#state.refresh();
    const source = [rewrites, ...["type", "min", "max", "step"].map((name) => this.#element.getAttribute(name))].join();
    if (source === this.#source) return this;
    this.#source = source;
    this.#typed = "";
    this.#parts = partsOf(value);
    this.#segments = segmentsOf(this.#element, this.#parts);

    return this;
  }

  get #lastStop(): number {
    return this.#segments.length - (this.#element.readOnly ? 1 : 0);
  }

  enter(direction: Direction): void {
    this.#index = direction === "forward" ? 0 : this.#lastStop;
  }

  /** Leaving a segment settles what was typed there: a lone 0 becomes the nearest thing that it can. */
  *leaveSegment(): Steps {
    const [segment, typed] = [this.#segments[this.#index], this.#typed];
    this.#typed = "";
    if (typed && segment && !segment.names) yield* this.#setTyped(segment, Number(typed));
  }

  *#moveTo(index: number, last: number): Steps<boolean> {
    if (index < 0 || index > last) return false;
    yield* this.leaveSegment();
    this.#index = index;
    return true;
  }

  *keyDown({ key, shiftKey, ctrlKey, altKey, metaKey }: KeyStroke): Steps<boolean> {
    if (key === "Tab")
      return (
        !ctrlKey && !altKey && !metaKey && (yield* this.#moveTo(this.#index + (shiftKey ? -1 : 1), this.#lastStop))
      );
    const segment = this.#segments[this.#index];
    if (!segment) return false;
    if (key === "ArrowLeft" || key === "ArrowRight") {
      return yield* this.#moveTo(this.#index + (key === "ArrowLeft" ? -1 : 1), this.#segments.length - 1);
    }
    const clears = key === "Backspace" || key === "Delete";
    if (this.#element.readOnly || !(clears || key === "ArrowUp" || (key === "ArrowDown" && !altKey))) return false;
    this.#typed = "";
    yield* clears ? this.#set(segment, undefined) : this.#step(segment, key === "ArrowUp" ? 1 : -1);
    return true;
  }

  *#step(segment: Segment, sign: 1 | -1): Steps {
    const { hour, half } = this.#parts;
    const next = this.#stepped(segment, sign);
    const passesTwelve = segment.part === "hour" && hour === (sign > 0 ? 11 : 12) && next === hour + sign;
    if (passesTwelve && half) this.#parts.half = 3 - half;
    yield* this.#set(segment, next);
  }

  #stepped({ part, min, max, step, stepBase }: Segment, sign: 1 | -1): number {
    const onStep = (number: number) =>
      stepBase + (sign > 0 ? Math.ceil : Math.floor)((number - stepBase) / step) * step;
    const first = sign > 0 ? min : max;
    const isOpenYear = part === "year" && !this.#element.getAttribute(sign > 0 ? "min" : "max");
    const current = this.#parts[part];
    const next = onStep(current !== undefined ? current + sign : isOpenYear ? new Date().getFullYear() : first);
    return next >= min && next <= max ? next : onStep(first);
  }

  *type(character: string): Steps {
    const segment = this.#segments[this.#index];
    if (!segment || this.#element.readOnly) return;
    if (segment.names) {
      this.#typed = (segment.part === "half" ? "" : this.#typed) + character.toLowerCase();
      const found = matchName(segment.names, this.#typed, this.#parts[segment.part]);
      if (found && found >= segment.min && found <= segment.max) yield* this.#set(segment, found);
    } else if (/^\d$/.test(character)) {
      const max = segment.part === "year" ? Math.max(segment.max, 1000) : LIMITS[segment.part][1];
      const width = String(max).length;
      const typed = (this.#typed = (this.#typed + character).slice(-width));
      const number = Number(typed);
      yield* number < LIMITS[segment.part][0] ? this.#set(segment, undefined) : this.#setTyped(segment, number);
      const isComplete = typed.length === width || number * 10 > max;
      if (isComplete) yield* this.#moveTo(this.#index + 1, this.#segments.length - 1);
    }
  }

  *#setTyped(segment: Segment, number: number): Steps {
    const [min, max] = LIMITS[segment.part];
    if (segment.part !== "hour") return yield* this.#set(segment, Math.min(Math.max(number, min), max));
    if (number > 12) this.#parts.half = 2;
    yield* this.#set(segment, number % 12 || 12);
  }

  *#set({ part }: Segment, number: number | undefined): Steps {
    const state = this.#state;
    const before = state.value;
    this.#parts[part] = number;
    const shown = this.#segments.map((segment) => this.#parts[segment.part] ?? "").join("");
    const value = valueOf(this.#element, this.#segments, this.#parts);
    state.edit(value || shown, value);
    state.valueBeforeEdits = undefined;
    if (state.value === before) return;
    yield* fire(this.#element, "input");
    // A controlled field that refuses the edit has put the old value back.
    this.refresh();
    if (state.value !== before) yield* fire(this.#element, "change");
  }
}

const editors = new WeakMap<Element, DateEditor>();

export function dateEditorOf(element: HTMLInputElement): DateEditor {
  if (!editors.has(element)) editors.set(element, new DateEditor(element));
  return editors.get(element)!.refresh();
}
