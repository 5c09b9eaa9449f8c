// A font as a canvas names it, with no element to inherit from.

import { Font } from "./font.js";

/** The pixels in each unit. Relative ones refer to a canvas's default font. */
const UNITS: Record<string, number> = { px: 1, pt: 4 / 3, pc: 16, in: 96, em: 10, rem: 16, "%": 0.1 };

const SHORTHAND = /^((?:[\w-]+\s+)*?)(\d*\.?\d+)(px|pt|pc|in|r?em|%)(?:\s*\/\s*\S+)?\s+(\S.*)$/is;

/** The font of a value such as `bold 12px Arial`. Undefined if the value is not one. */
export function fontOfShorthand(shorthand: string): Font | undefined {
  const [, keywords, size, unit, family] = SHORTHAND.exec(shorthand.trim().toLowerCase()) ?? [];
  if (!family) return undefined;
  return new Font({
    family,
    size: Number(size) * UNITS[unit],
    weight: keywords.includes("bold") ? 700 : Number(/\d+/.exec(keywords)?.[0] ?? 400),
    isItalic: /italic|oblique/.test(keywords),
  });
}
