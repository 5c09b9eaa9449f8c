// No value is interpolated: from the start, an element looks as it does once its animations have ended.

import { parseName } from "../sheets/preludes.js";
import type { Rule } from "../sheets/rules.js";
import { splitOutside } from "../syntax/scan.js";
import { ANIMATIONS, type Applied } from "./cascaded.js";
import type { ComputedStyle } from "./computed-style.js";

/** Gives the `@keyframes` of a name. */
type Find = (name: string) => Rule | undefined;

/** A style's animations. The shorter lists repeat. */
function animationsOf(style: ComputedStyle, find: Find) {
  return splitOutside(style.get("animation-name"), ",").map((name, index) => ({
    frames: find(parseName(name) ?? "")?.children ?? [],
    get(part: string): string {
      const list = splitOutside(style.get(`animation-${part}`), ",");
      return list[index % list.length];
    },
  }));
}

/** The frames that a style's animations leave behind. */
export function lastFramesOf(style: ComputedStyle, find: Find): Applied[] {
  if (!style.declares("animation-fill-mode") || !/forwards|both/.test(style.get("animation-fill-mode"))) return [];
  return animationsOf(style, find).flatMap(({ frames, get }) => {
    const turnsBack = get("direction").startsWith("alternate") && Number(get("iteration-count")) % 2 === 0;
    const end = get("direction").includes("reverse") === turnsBack ? "100%" : "0%";
    const last = /forwards|both/.test(get("fill-mode"))
      ? frames.filter(({ prelude }) => prelude.split(", ").includes(end))
      : [];
    return last.map(({ block }) => ({ block, tree: ANIMATIONS, layer: 0 }));
  });
}

export const unendingFramesOf = (style: ComputedStyle, find: Find): Rule[] =>
  animationsOf(style, find).flatMap(({ frames, get }) =>
    style.rendered && (get("play-state") === "paused" || get("iteration-count") === "infinite") ? frames : [],
  );
