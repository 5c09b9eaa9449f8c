// The declarations that attributes stand for: HTML's old ones, such as `width`, and SVG's presentation attributes.

import { SVG_NAMESPACE } from "../../dom/idl/infra.js";
import { blockOf, type DeclarationBlock } from "../properties/declarations.js";

const PRESENTATION = new Set(
  `alignment-baseline baseline-shift clip-path clip-rule color cursor direction display dominant-baseline fill fill-opacity
  fill-rule filter flood-color flood-opacity font-family font-size font-style font-weight letter-spacing marker-end
  marker-mid marker-start mask opacity overflow paint-order pointer-events shape-rendering stop-color stop-opacity stroke
  stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity stroke-width
  text-anchor text-decoration text-rendering vector-effect visibility word-spacing`.split(/\s+/),
);

const withUnit = (value: string): string => (Number.isNaN(Number(value)) ? value : `${value}px`);

type Hint = [tags: RegExp, declarations: (value: string) => string];

const SIZED = /^(img|video|iframe|embed|object|table|td|th|col|tr|hr)$/;
const TABLE_PARTS = /^(table|thead|tbody|tfoot|tr|td|th|col|colgroup)$/;
const LIST_TYPES: Record<string, string | undefined> = {
  1: "decimal",
  a: "lower-alpha",
  A: "upper-alpha",
  i: "lower-roman",
  I: "upper-roman",
};

const HTML_HINTS = new Map<string, Hint>([
  ["width", [SIZED, (value) => `width:${withUnit(value)}`]],
  ["height", [SIZED, (value) => `height:${withUnit(value)}`]],
  ["cellspacing", [/^table$/, (value) => `border-spacing:${withUnit(value)}`]],
  ["border", [/^table$/, (value) => (Number(value) ? `border-width:${value}px;border-style:outset` : "")]],
  ["bgcolor", [/^(body|table|thead|tbody|tfoot|tr|td|th)$/, (value) => `background-color:${value}`]],
  ["align", [/^(div|p|h[1-6]|tr|td|th)$/, (value) => `text-align:${value}`]],
  ["valign", [TABLE_PARTS, (value) => `vertical-align:${value}`]],
  ["nowrap", [/^t[dh]$/, () => "white-space:nowrap"]],
  ["color", [/^font$/, (value) => `color:${value}`]],
  ["face", [/^font$/, (value) => `font-family:${value}`]],
  ["type", [/^(ol|ul|li)$/, (value) => `list-style-type:${LIST_TYPES[value] ?? value}`]],
]);

/** Whether a change to the attribute can change the element's hints. */
export const isHint = (element: Element, name: string): boolean =>
  HTML_HINTS.has(name) || (element.namespaceURI === SVG_NAMESPACE && PRESENTATION.has(name));

function svgHint(tag: string, name: string, value: string): string {
  if (PRESENTATION.has(name)) return `${name}:${/^font-size$|-spacing$/.test(name) ? withUnit(value) : value}`;
  return tag === "svg" && (name === "width" || name === "height") ? `${name}:${withUnit(value)}` : "";
}

function cellHints(cell: Element): string {
  const table = cell.closest("table");
  const padding = table?.getAttribute("cellpadding")?.trim();
  return (
    (padding ? `padding:${withUnit(padding)};` : "") +
    (Number(table?.getAttribute("border")) ? "border-width:1px;border-style:inset;" : "")
  );
}

/** `keys` are the element's, which name its attributes. */
export function hintsOf(element: Element, keys: readonly string[]): DeclarationBlock | undefined {
  const tag = element.localName;
  let text = tag === "td" || tag === "th" ? cellHints(element) : "";
  for (const key of keys) {
    const name = key[0] === "[" ? key.slice(1) : "";
    if (!name || !isHint(element, name)) continue;
    const value = element.getAttribute(name)?.trim() ?? "";
    const [tags, declarations] = HTML_HINTS.get(name) ?? [];
    const hint =
      element.namespaceURI === SVG_NAMESPACE ? svgHint(tag, name, value) : tags!.test(tag) && declarations!(value);
    if (hint && !value.includes(";")) text += `${hint};`;
  }
  return text ? blockOf(text) : undefined;
}
