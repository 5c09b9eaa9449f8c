import { tokensOf } from "../../style/syntax/tokens.js";
import { serializeColor } from "../../style/values/color-spaces.js";
import { parseColor } from "../../style/values/color.js";

const CONTEXT = { pixelsPer: () => 10, currentColor: () => "black", isDark: () => false };

/** A colour as a canvas gives it back, or nothing if the text is none. */
export function canvasColor(text: string): string | undefined {
  if (/^#[\da-f]{6}$/.test(text)) return text;
  const [token, ...rest] = tokensOf(text.trim());
  const color = rest.length === 0 ? parseColor(token)?.resolve(CONTEXT) : undefined;
  const toHex = (level: string): string => Number(level).toString(16).padStart(2, "0");
  return (
    color && serializeColor(color).replace(/^rgb\((.*)\)$/, (_, levels) => `#${levels.split(",").map(toHex).join("")}`)
  );
}
