// The properties that decide where a box is and whether a pointer can reach it. All others are left to the emulator.

import { inPixels, parseLength, resolve } from "./units.js";

export const SIDES = ["top", "right", "bottom", "left"] as const;
export const CORNERS = ["top-left", "top-right", "bottom-right", "bottom-left"] as const;

const all = (names: string, value: string): Record<string, string> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, value]));
const sided = (pattern: string): string => SIDES.map((side) => pattern.replace("*", side)).join(" ");

export const INHERITED: Record<string, string> = {
  ...all("font-style line-height letter-spacing white-space word-break overflow-wrap", "normal"),
  ...all("word-spacing text-indent border-spacing", "0px"),
  "font-family": '"Times New Roman"',
  "font-size": "16px",
  "font-weight": "400",
  "text-align": "start",
  "text-transform": "none",
  "text-wrap-mode": "wrap",
  "border-collapse": "separate",
  "caption-side": "top",
  "pointer-events": "auto",
  "user-select": "auto",
  "list-style-type": "disc",
  "writing-mode": "horizontal-tb",
  ...all("fill-rule clip-rule", "nonzero"),
  "stroke-width": "1px",
  "stroke-linecap": "butt",
  "text-anchor": "start",
  "dominant-baseline": "auto",
  fill: "black",
  stroke: "none",
  direction: "ltr",
  visibility: "visible",
};

const NOT_INHERITED: Record<string, string> = {
  "vector-effect": "none",
  "transform-box": "view-box",
  ...all(`${sided("*")} width height min-width min-height z-index aspect-ratio flex-basis clip will-change`, "auto"),
  ...all("align-self justify-self grid-auto-rows grid-auto-columns table-layout isolation touch-action", "auto"),
  ...all("grid-row-start grid-row-end grid-column-start grid-column-end", "auto"),
  ...all(`overscroll-behavior-x overscroll-behavior-y ${sided("scroll-padding-*")}`, "auto"),
  ...all(`${sided("margin-*")} ${sided("padding-*")} ${sided("scroll-margin-*")}`, "0px"),
  ...all(CORNERS.map((corner) => `border-${corner}-radius`).join(" "), "0px"),
  ...all(sided("border-*-width"), "3px"),
  ...all(`${sided("border-*-style")} max-width max-height float clear transform translate rotate scale`, "none"),
  ...all("grid-template-rows grid-template-columns grid-template-areas filter backdrop-filter perspective", "none"),
  ...all("contain container-name clip-path -webkit-line-clamp", "none"),
  ...all("align-items align-content justify-items justify-content row-gap column-gap", "normal"),
  ...all("content container-type mix-blend-mode", "normal"),
  ...all("overflow-x overflow-y content-visibility", "visible"),
  ...all("flex-direction grid-auto-flow", "row"),
  ...all("flex-grow order", "0"),
  ...all("flex-shrink opacity", "1"),
  ...all("animation-duration animation-delay transition-duration transition-delay", "0s"),
  "animation-name": "none",
  "animation-iteration-count": "1",
  "transition-property": "all",
  ...all("animation-fill-mode offset-path position-area", "none"),
  ...all("column-count column-width position-anchor appearance", "auto"),
  "animation-direction": "normal",
  "backface-visibility": "visible",
  "transform-style": "flat",
  zoom: "1",
  display: "inline",
  position: "static",
  "box-sizing": "content-box",
  "flex-wrap": "nowrap",
  "vertical-align": "baseline",
  "transform-origin": "50% 50%",
};

export const INITIAL: Record<string, string | undefined> = { ...INHERITED, ...NOT_INHERITED };

const KEYWORDS: Record<string, RegExp> = {
  display:
    /^(none|contents|block|inline|flow-root|list-item|(inline-)?(flex|grid|table)|inline-block|-webkit-(inline-)?box|table-(row|cell|caption|column|(row|header|footer|column)-group))$/,
  position: /^(static|relative|absolute|fixed|sticky)$/,
  visibility: /^(visible|hidden|collapse)$/,
  "box-sizing": /^(content|border)-box$/,
  "z-index": /^(auto|[+-]?\d+|calc\(.*)$/,
};

const SIZES = /^((min-|max-)?(width|height)|flex-basis)$/;
const SIZE_KEYWORDS = /^(auto|none|content|(min|max|fit)-content|stretch)$/;
const LENGTHS = /^(top|right|bottom|left|(margin|padding)-\w+|(row|column)-gap|border-\w+-width)$/;
const ANY_CONTEXT = { viewport: { width: 100, height: 100 }, fontSize: 16, rootFontSize: 16 };

/** A browser drops a declaration that it cannot read, and the one before it stands. */
export function isValid(name: string, value: string): boolean {
  if (name in KEYWORDS) return KEYWORDS[name].test(value);
  const isSize = SIZES.test(name);
  if (!isSize && !LENGTHS.test(name)) return value !== "";
  if (isSize ? SIZE_KEYWORDS.test(value) : value === "auto" || value === "normal") return true;
  if (/anchor(-size)?\(/.test(value)) return true;
  if (Number(value)) return false;
  const length = parseLength(inPixels(value, ANY_CONTEXT));
  const mayBeNegative = value.includes("(") || !(isSize || /^(padding|border)|gap$/.test(name));
  return length !== null && (mayBeNegative || resolve(length, 100) >= 0);
}
