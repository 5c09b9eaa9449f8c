// Where the pieces of a `<text>` stand. Of a list of positions only the first counts, and a `<textPath>` runs straight.

import type { ComputedStyle, DocumentStyles } from "../../style/index.js";
import { childrenOf, isElement } from "../../tree/nodes.js";
import type { Rect } from "../boxes/box.js";
import { fontOf, type Font } from "../text/font.js";
import { attributeLength } from "./coordinates.js";

/** The characters of one text node, and the cell around them. */
export interface TextRun extends Rect {
  element: Element;
  style: ComputedStyle;
  text: string;
  font: Font;
}

const ANCHOR_SHARES: Record<string, number | undefined> = { middle: 0.5, end: 1 };

/** From the top of the cell to the line that `y` names. */
function heightAbove(baseline: string, { ascent, descent, xHeight }: Font): number {
  if (baseline === "middle") return ascent - xHeight / 2;
  if (baseline === "central") return (ascent + descent) / 2;
  if (baseline === "hanging") return ascent * 0.2;
  if (baseline === "mathematical") return ascent / 2;
  if (/before-edge|text-top/.test(baseline)) return 0;
  return /after-edge|text-bottom|ideographic/.test(baseline) ? ascent + descent : ascent;
}

export function runsOf(root: Element, view: Rect, styles: DocumentStyles): TextRun[] {
  /** An absolute position starts a chunk, which is anchored by itself. */
  const chunks: { share: number; runs: TextRun[] }[] = [];
  let [x, y, dropsSpace] = [0, 0, true];

  function visit(element: Element): void {
    const style = styles.styleOf(element);
    const font = fontOf(style);
    const length = (name: string): number => attributeLength(element, name, { view, fontSize: font.size });
    if (element === root || element.hasAttribute("x") || element.hasAttribute("y"))
      chunks.push({ share: ANCHOR_SHARES[style.get("text-anchor")] ?? 0, runs: [] });
    x = (element.hasAttribute("x") ? length("x") : x) + length("dx");
    y = (element.hasAttribute("y") ? length("y") : y) + length("dy");
    for (const child of childrenOf(element)) {
      if (isElement(child) && /^(tspan|a|textpath)$/i.test(child.localName) && styles.styleOf(child).rendered)
        visit(child);
      if (child.nodeType !== 3) continue;
      const text = child.nodeValue!.replace(/[ \t\n\r]+/g, (_, at: number) => (at === 0 && dropsSpace ? "" : " "));
      if (!text) continue;
      const [width, top] = [font.widthOf(text), y - heightAbove(style.get("dominant-baseline"), font)];
      chunks.at(-1)!.runs.push({ element, style, text, font, x, y: top, width, height: font.ascent + font.descent });
      x += width;
      dropsSpace = text.endsWith(" ");
    }
  }

  visit(root);
  const last = chunks.flatMap(({ runs }) => runs).at(-1);
  if (last && dropsSpace) last.width = last.font.widthOf((last.text = last.text.slice(0, -1)));
  for (const { share, runs } of chunks.filter((chunk) => chunk.runs.length)) {
    const shift = (runs.at(-1)!.x + runs.at(-1)!.width - runs[0].x) * share;
    for (const run of runs) run.x -= shift;
  }
  return chunks.flatMap(({ runs }) => runs).filter(({ text }) => text);
}
