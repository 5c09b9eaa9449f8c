// The emulator works out which colour applies. A browser also rewrites it, so that `#f00` and `red` read the same.

import { colord, extend } from "colord";
import names from "colord/plugins/names";

extend([names]);

export const isColorProperty = (name: string): boolean => /^((?!--).*color|fill|stroke)$/.test(name);

/** `declared` gives the emulator's value of a property. */
export function resolvedColor(name: string, declared: (name: string) => string): string {
  const followsText = /^(border-.*|outline|text-decoration|caret)-color$/.test(name);
  const initial = followsText ? "currentcolor" : { color: "black", "background-color": "transparent" }[name];
  const written = declared(name);
  const value = (written === "initial" ? "" : written) || (initial ?? "");
  if (value.toLowerCase() === "currentcolor" && name !== "color") return resolvedColor("color", declared);
  const color = colord(value);
  return color.isValid() ? color.toRgbString() : value;
}
