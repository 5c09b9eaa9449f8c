// The numbers of a meter and of a progress bar, each kept within the others.

import { leadingNumber } from "../../tree/microsyntax.js";
import { decimal, type Reflection } from "./reflection-kinds.js";

function numberIn(element: Element, name: string, fallback: number, least = -Infinity, most = Infinity): number {
  const number = leadingNumber(element.getAttribute(name));
  return Math.min(Math.max(Number.isNaN(number) ? fallback : number, least), most);
}

const minOf = (meter: Element): number => numberIn(meter, "min", 0);
const maxOf = (meter: Element): number => numberIn(meter, "max", 1, minOf(meter));
const lowOf = (meter: Element): number => numberIn(meter, "low", -Infinity, minOf(meter), maxOf(meter));

export const METER: Record<string, Reflection> = {
  min: decimal(minOf),
  max: decimal(maxOf),
  low: decimal(lowOf),
  high: decimal((meter) => numberIn(meter, "high", Infinity, lowOf(meter), maxOf(meter))),
  value: decimal((meter) => numberIn(meter, "value", 0, minOf(meter), maxOf(meter))),
  optimum: decimal((meter) =>
    numberIn(meter, "optimum", (minOf(meter) + maxOf(meter)) / 2, minOf(meter), maxOf(meter)),
  ),
};

const totalOf = (progress: Element): number => numberIn(progress, "max", 1, 0) || 1;
const total = decimal(totalOf);

export const PROGRESS: Record<string, Reflection> = {
  max: {
    read: totalOf,
    write(value, progress) {
      const written = total.write(value, progress);
      return Number(written) > 0 ? written : progress.getAttribute("max");
    },
  },
  value: decimal((progress) => numberIn(progress, "value", 0, 0, totalOf(progress))),
};

/** The share of its task that a progress bar shows as done, or -1 if it does not say. */
export const positionOf = (progress: Element): number =>
  progress.hasAttribute("value") ? numberIn(progress, "value", 0, 0, totalOf(progress)) / totalOf(progress) : -1;
