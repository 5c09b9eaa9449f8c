// No value is interpolated: from the start, an element looks as it does once its animations have ended.

import type { ComputedStyle } from "./computed.js";
import { isModelled } from "./shorthands.js";
import { declarationsOf, itemsOf, splitOutside, type Declaration } from "./syntax.js";

/** The first and the last frame of an animation. */
export type Keyframes = Record<"from" | "to", Declaration[]>;

/** Reads the body of `@keyframes`. */
export function keyframesOf(body: string): Keyframes {
  const frames = itemsOf(body);
  const at = (offset: RegExp): Declaration[] =>
    frames
      .filter(({ head }) => splitOutside(head, ",").some((selector) => offset.test(selector)))
      .flatMap((frame) => declarationsOf(frame.body ?? ""))
      .filter(({ name, important }) => isModelled(name) && !important);
  return { from: at(/^(from|0%)$/i), to: at(/^(to|100%)$/i) };
}

/** The declarations that a style's animations leave behind. */
export function lastFramesOf(style: ComputedStyle, find: (name: string) => Keyframes | undefined): Declaration[] {
  if (!style.own["animation-fill-mode"]) return [];
  const [names, fills, directions] = ["name", "fill-mode", "direction"].map((part) =>
    splitOutside(style.get(`animation-${part}`), ","),
  );
  return names.flatMap((name, index) => {
    if (!/forwards|both/.test(fills[index % fills.length])) return [];
    return find(name)?.[directions[index % directions.length]?.includes("reverse") ? "from" : "to"] ?? [];
  });
}
