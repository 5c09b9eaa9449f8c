// No value is interpolated: from the start, an element looks as it does once its animations have ended.

import { parseName } from "../sheets/preludes.js";
import type { Rule } from "../sheets/rules.js";
import { splitOutside } from "../syntax/scan.js";
import { ANIMATIONS, type Applied } from "./cascaded.js";
import type { ComputedStyle } from "./computed-style.js";

/** The frames that a style's animations leave behind. `find` gives the `@keyframes` of a name. */
export function lastFramesOf(style: ComputedStyle, find: (name: string) => Rule | undefined): Applied[] {
  if (!style.declares("animation-fill-mode") || !/forwards|both/.test(style.get("animation-fill-mode"))) return [];
  const [names, fills, directions, counts] = ["name", "fill-mode", "direction", "iteration-count"].map((part) =>
    splitOutside(style.get(`animation-${part}`), ","),
  );
  return names.flatMap((name, index) => {
    const [fill, direction, count] = [fills, directions, counts].map((list) => list[index % list.length]);
    const endsAtStart =
      direction.includes("reverse") !== (direction.startsWith("alternate") && Number(count) % 2 === 0);
    const frames = /forwards|both/.test(fill) ? (find(parseName(name) ?? "")?.children ?? []) : [];
    return frames
      .filter(({ prelude }) => prelude.split(", ").includes(endsAtStart ? "0%" : "100%"))
      .map(({ block }) => ({ block, tree: ANIMATIONS, layer: 0 }));
  });
}
