import { fire, fireInputAndChange } from "../../events/fire.js";
import type { KeyStroke } from "../../events/keys.js";
import type { Steps } from "../../events/steps.js";
import { snap, stepRangeOf, tidy } from "../../state/controls/step-range.js";
import type { Point } from "../../state/geometry.js";
import { styleOf } from "../../style/rendering.js";
import { setNatively } from "../../state/changes.js";

const DEFAULT_WIDTH = 129;
const THUMB_WIDTH = 16;

const isRightToLeft = (element: Element): boolean => styleOf(element, "direction") === "rtl";

const isVertical = (element: Element): boolean => styleOf(element, "writing-mode").startsWith("vertical");

/** Gives true if the value changed. */
function setValue(slider: HTMLInputElement, wanted: number): boolean {
  const value = snap(stepRangeOf(slider)!, wanted);
  if (value === Number(slider.value)) return false;
  setNatively(slider, "value", String(value));
  return true;
}

export function* sliderKeyDown(slider: HTMLInputElement, { key }: KeyStroke): Steps<boolean> {
  const range = stepRangeOf(slider)!;
  const value = Number(slider.value);
  const step = range.step || (range.max - range.min) / 100;
  const page = Math.max((range.max - range.min) / 10, step);
  const along = isRightToLeft(slider) ? -step : step;
  const [rightwards, upwards] = isVertical(slider) ? [step, -along] : [along, step];
  const wanted = {
    ArrowUp: value + upwards,
    ArrowDown: value - upwards,
    ArrowRight: value + rightwards,
    ArrowLeft: value - rightwards,
    PageUp: value + page,
    PageDown: value - page,
    Home: range.min,
    End: range.max,
  }[key];
  if (wanted === undefined) return false;
  if (setValue(slider, tidy(wanted))) yield* fireInputAndChange(slider);
  return true;
}

/** A thumb that the mouse holds. */
export class SliderDrag {
  readonly #valueAtPress: string;

  constructor(readonly slider: HTMLInputElement) {
    this.#valueAtPress = slider.value;
  }

  /** `pos` is measured from the slider's top-left; without it, the pointer is at the centre. */
  *moveTo(pos: Point | undefined): Steps {
    const { slider } = this;
    const { min, max } = stepRangeOf(slider)!;
    const track = pos ? (slider.getBoundingClientRect().width || DEFAULT_WIDTH) - THUMB_WIDTH : 0;
    const fraction = pos ? (pos.x - THUMB_WIDTH / 2) / track : 0.5;
    if (setValue(slider, tidy(min + (isRightToLeft(slider) ? 1 - fraction : fraction) * (max - min))))
      yield* fire(slider, "input");
  }

  *release(): Steps {
    if (this.slider.value !== this.#valueAtPress) yield* fire(this.slider, "change");
  }
}
