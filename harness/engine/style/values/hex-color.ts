import { tokensOf, withoutSpaces } from "../syntax/tokens.js";
import { convert } from "./color-spaces.js";
import { parseColor } from "./color.js";
import type { ValueContext } from "./units.js";

const WITHOUT_ELEMENT: ValueContext = { pixelsPer: () => 16, currentColor: () => "black", isDark: () => false };

/** Any colour of CSS as `#rrggbb`, which is how a colour input keeps it. Any other text is black. */
export function hexColorOf(text: string): string {
  const tokens = withoutSpaces(tokensOf(text));
  const color = tokens.length === 1 && parseColor(tokens[0])?.resolve(WITHOUT_ELEMENT);
  if (!color) return "#000000";
  const levels = convert(color, "srgb").channels.map((each) => Math.round(Math.max(0, Math.min(each || 0, 1)) * 255));
  return `#${levels.map((level) => level.toString(16).padStart(2, "0")).join("")}`;
}
