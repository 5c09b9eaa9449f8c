// The shorthands `animation` and `transition`, and lists of times.

import { splitOutside, wordsOf } from "./syntax.js";
import { parseLength, resolve } from "./units.js";

const TIME = /^([+-]?[\d.]+m?s$|(calc|min|max)\()/i;
const EASING = /^(linear|ease(-in)?(-out)?|step-(start|end)|[\w-]+\(.*)$/is;
const COUNT = /^([\d.]+|infinite)$/i;
const FILL = /^(forwards|backwards|both)$/i;
const DIRECTION = /^(normal|reverse|alternate(-reverse)?)$/i;
const PLAYBACK = /^(running|paused|allow-discrete)$/i;

function partsOf(item: string, unnamed: string): string[] {
  const words = wordsOf(item);
  const names = words.filter(
    (word) => ![TIME, EASING, COUNT, FILL, DIRECTION, PLAYBACK].some((kind) => kind.test(word)),
  );
  const [duration = "0s", delay = "0s"] = words.filter((word) => TIME.test(word));
  const [count = "1", fill = "none", direction = "normal"] = [COUNT, FILL, DIRECTION].map((kind) =>
    words.find((word) => kind.test(word)),
  );
  return [names.find((word) => word !== "none") ?? names[0] ?? unnamed, duration, delay, count, fill, direction];
}

/** The lists of names, durations, delays, iteration counts, fill modes and directions in either shorthand. */
export function splitTiming(value: string, unnamed: string): string[] {
  const rows = splitOutside(value, ",").map((item) => partsOf(item, unnamed));
  return [0, 1, 2, 3, 4, 5].map((column) => rows.map((row) => row[column]).join(", "));
}

export function millisecondsOf(list: string): number[] {
  const asNumbers = list.replace(/([\d.]+)(m?)s\b/gi, (_, amount, milli) => String(amount * (milli ? 1 : 1000)));
  return splitOutside(asNumbers, ",").map((time) => resolve(parseLength(time) ?? 0, 0));
}

export const inSeconds = (list: string): string =>
  millisecondsOf(list)
    .map((time) => `${Number((time / 1000).toPrecision(6))}s`)
    .join(", ");
