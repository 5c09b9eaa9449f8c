// What `animate()` has started. Such an animation keeps its time and sends its events, but changes no style.
import { warnUnmodelled } from "../adapters/unmodelled.js";

const NO_PROPERTIES = new Set(["offset", "computedOffset", "easing", "composite"]);

const started = new WeakMap<Element, Animation[]>();

/** Whether an animation still has a say in its element's style. */
export const isInEffect = ({ playState, effect }: Animation): boolean =>
  playState !== "idle" && (playState !== "finished" || /forwards|both/.test(effect?.getTiming().fill ?? ""));

export function noteAnimation(element: Element, animation: Animation): void {
  started.set(element, [...(started.get(element) ?? []).filter(isInEffect), animation]);
}

/** The value that each property has last, by its name in CSS. */
export function finalValuesOf({ effect, playbackRate }: Animation): Map<string, string> {
  const frames = (effect as KeyframeEffect | null)?.getKeyframes() ?? [];
  const entries = (playbackRate < 0 ? frames.toReversed() : frames).flatMap((frame) => Object.entries(frame));
  const inCss = (name: string): string => (name.startsWith("--") ? name : name.replace(/[A-Z]/g, "-$&").toLowerCase());
  return new Map(
    entries.filter(([name]) => !NO_PROPERTIES.has(name)).map(([name, value]) => [inCss(name), String(value)]),
  );
}

export const warnOfAnimation = (): void =>
  warnUnmodelled("the values that animate() gives", "styles are read as they are without it");

export function warnIfAnimated(element: Element, property: string): void {
  if (started.get(element)?.some((each) => isInEffect(each) && finalValuesOf(each).has(property))) warnOfAnimation();
}
