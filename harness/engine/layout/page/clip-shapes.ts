// The parts of a box that are cut away: by rounded corners, `clip-path` and `clip`.

import type { Point } from "../../state/geometry.js";
import { CORNERS } from "../../style/properties/table.js";
import { splitOutside, wordsOf } from "../../style/syntax/scan.js";
import { lengthOf } from "../boxes/box-style.js";
import { contains, inset, type Box } from "../boxes/box.js";
import { isInFill } from "../svg/outline.js";
import { outlineOfPath } from "../svg/path-data.js";
import { positionIn } from "../boxes/matrix.js";

export function isInRoundedCorner({ style, width, height }: Box, { x, y }: Point): boolean {
  const radii = CORNERS.map((corner) => style.get(`border-${corner}-radius`));
  if (radii.every((radius) => radius === "0px")) return false;
  const [across, down] = [
    radii.map((radius) => lengthOf(radius, width)),
    radii.map((radius) => lengthOf(radius, height)),
  ];
  const scale = Math.min(
    1,
    width / (across[0] + across[1]),
    width / (across[2] + across[3]),
    height / (down[0] + down[3]),
    height / (down[1] + down[2]),
  );
  return CORNERS.some((corner, index) => {
    const dx = 1 - (corner.endsWith("left") ? x : width - x) / (across[index] * scale);
    const dy = 1 - (corner.startsWith("top") ? y : height - y) / (down[index] * scale);
    return dx > 0 && dy > 0 && dx * dx + dy * dy > 1;
  });
}

function isInOval(box: Box, text: string, isCircle: boolean, { x, y }: Point): boolean {
  const { width, height } = box;
  const [radii, position = "center"] = text.split(/\bat\b/);
  const [first = "closest-side", second = "closest-side"] = wordsOf(radii);
  const centre = positionIn(box, position);
  const across = [centre.x, width - centre.x].map(Math.abs);
  const down = [centre.y, height - centre.y].map(Math.abs);
  const radius = (word: string, toSides: number[], base: number): number =>
    word.endsWith("-side") ? Math[word === "closest-side" ? "min" : "max"](...toSides) : lengthOf(word, base);
  const [rx, ry = rx] = isCircle
    ? [radius(first, [...across, ...down], Math.hypot(width, height) / Math.SQRT2)]
    : [radius(first, across, width), radius(second, down, height)];
  return Math.hypot((x - centre.x) / rx, (y - centre.y) / ry) <= 1;
}

const ruleIn = (text: string): string => (text.startsWith("evenodd") ? "evenodd" : "nonzero");

const SHAPES: Record<string, ((box: Box, text: string, point: Point) => boolean) | undefined> = {
  circle: (box, text, point) => isInOval(box, text, true, point),
  ellipse: (box, text, point) => isInOval(box, text, false, point),
  inset({ width, height, borderBox }, text, point) {
    const [top = "0", right = top, bottom = top, left = right] = wordsOf(text.replace(/round.*/s, ""));
    const by = {
      top: lengthOf(top, height),
      right: lengthOf(right, width),
      bottom: lengthOf(bottom, height),
      left: lengthOf(left, width),
    };
    return contains(inset(borderBox, by), point);
  },
  polygon({ width, height }, text, point) {
    const pairs = splitOutside(text, ",")
      .map(wordsOf)
      .filter(({ length }) => length === 2);
    return isInFill([pairs.map(([x, y]) => ({ x: lengthOf(x, width), y: lengthOf(y, height) }))], point, ruleIn(text));
  },
  path: (_box, text, point) => isInFill(outlineOfPath(/["'](.*)["']/s.exec(text)?.[1] ?? ""), point, ruleIn(text)),
};

export function isOutsideClipPath(box: Box, point: Point): boolean {
  const { style, width, height } = box;
  const [, shape = "", text] = /(\w+)\((.*)\)/s.exec(style.get("clip-path")) ?? [];
  if (SHAPES[shape]?.(box, text, point) === false) return true;
  if (!style.isOutOfFlow || !style.get("clip").startsWith("rect(")) return false;
  const words = style
    .get("clip")
    .slice(5, -1)
    .trim()
    .split(/[\s,]+/);
  const [top, right, bottom, left] = [0, width, height, 0].map((automatic, at) =>
    words[at] === "auto" ? automatic : lengthOf(words[at] ?? "0", 0),
  );
  return !contains({ x: left, y: top, width: right - left, height: bottom - top }, point);
}
