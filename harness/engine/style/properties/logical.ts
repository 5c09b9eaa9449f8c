// Flow-relative properties, such as `margin-inline-start`, and the physical ones that they stand for.

import { memoized } from "../syntax/memo.js";
import { longhandNames, longhandOf } from "./table.js";

export const isLogical = (longhand: string): boolean => longhandOf(longhand)?.isLogical ?? false;

function physicalOf(name: string, writingMode: string, direction: string): string {
  const isVertical = writingMode !== "horizontal-tb";
  const block = !isVertical ? ["top", "bottom"] : writingMode.endsWith("rl") ? ["right", "left"] : ["left", "right"];
  const inline = isVertical ? ["top", "bottom"] : ["left", "right"];
  if ((direction === "rtl") !== (writingMode === "sideways-lr")) inline.reverse();
  const side = (axis: string, edge: string): string => (axis === "block" ? block : inline)[Number(edge === "end")];
  const isAcross = (axis: string): boolean => (axis === "inline") !== isVertical;
  return name
    .replace(/(start|end)-(start|end)/, (_, first, second) => {
      const sides = [side("block", first), side("inline", second)];
      return (isVertical ? sides.reverse() : sides).join("-");
    })
    .replace(/(?:inset-)?(block|inline)-(start|end)/, (_, axis, edge) => side(axis, edge))
    .replace(/(block|inline)-size/, (_, axis) => (isAcross(axis) ? "width" : "height"))
    .replace(/(block|inline)$/, (axis) => (isAcross(axis) ? "x" : "y"));
}

/** For a flow such as `horizontal-tb ltr`: each logical longhand's physical one, and the other way round. */
export const counterpartsIn: (flow: string) => ReadonlyMap<string, string> = memoized(20, (flow) => {
  const [writingMode, direction] = flow.split(" ");
  const counterparts = new Map<string, string>();
  for (const name of longhandNames().filter(isLogical)) {
    const physical = physicalOf(name, writingMode, direction);
    counterparts.set(name, physical).set(physical, name);
  }
  return counterparts;
});

const USUAL_FLOW = "horizontal-tb ltr";

/** True if, in some flow, two longhands with different names set the same thing. */
export function mayCoincide(first: string, second: string): boolean {
  if (isLogical(first) === isLogical(second)) return false;
  const [logical, physical] = isLogical(first) ? [first, second] : [second, first];
  const groupOf = (name: string): string =>
    name.replace(/\b(top|right|bottom|left|x|y)\b|(?<!border.*)(width|height)$/g, "");
  return groupOf(counterpartsIn(USUAL_FLOW).get(logical)!) === groupOf(physical);
}
