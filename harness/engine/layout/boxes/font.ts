// Text is measured with the widths of Arial, Times New Roman and a monospace font. Any other font is an estimate.

import type { ComputedStyle } from "../../style/index.js";
import { lengthOf } from "./box-style.js";
import * as kerning from "./kerning.js";

interface Face {
  ascent: number;
  descent: number;
  lineGap: number;
  xHeight: number;
  /** How wide a text field takes a character to be, and the widest one. */
  fieldAdvance: number;
  widest: number;
  /** The advances of the characters from space to tilde, in thousandths of the font's size. */
  regular: number[];
  bold: number[];
  kerning: [regular: kerning.Kerning, bold: kerning.Kerning];
}

const numbers = (text: string): number[] => text.trim().split(/\s+/).map(Number);

const SANS: Face = {
  ascent: 0.905,
  descent: 0.212,
  lineGap: 0.033,
  xHeight: 0.528,
  fieldAdvance: 0.5895,
  widest: 1.265,
  kerning: [kerning.SANS_KERNING, kerning.SANS_BOLD_KERNING],
  regular: numbers(`278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556
    556 556 278 278 584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 667 778 722 667
    611 722 667 944 667 667 611 278 278 278 469 556 333 556 556 500 556 556 278 556 556 222 222 500 222 833 556 556
    556 556 333 500 278 556 500 722 500 500 500 334 260 334 584`),
  bold: numbers(`278 333 474 556 556 889 722 238 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556
    556 556 333 333 584 584 584 611 975 722 722 722 722 667 611 778 722 278 556 722 611 833 722 778 667 778 722 667
    611 722 667 944 667 667 611 333 278 333 584 556 333 556 611 556 611 556 333 611 611 278 278 556 278 889 611 611
    611 611 389 556 333 611 556 778 556 556 500 389 280 389 584`),
};

const SERIF: Face = {
  ascent: 0.891,
  descent: 0.216,
  lineGap: 0.042,
  xHeight: 0.459,
  fieldAdvance: 0.567,
  widest: 1.18,
  kerning: [kerning.SERIF_KERNING, kerning.SERIF_BOLD_KERNING],
  regular: numbers(`250 333 408 500 500 833 778 180 333 333 500 564 250 333 250 278 500 500 500 500 500 500 500 500
    500 500 278 278 564 564 564 444 921 722 667 667 722 611 556 722 722 333 389 722 611 889 722 722 556 722 667 556
    611 722 722 944 722 722 611 333 278 333 469 500 333 444 500 444 500 444 333 500 500 278 278 500 278 778 500 500
    500 500 333 389 278 500 500 722 500 500 444 480 200 480 541`),
  bold: numbers(`250 333 555 500 500 1000 833 278 333 333 500 570 250 333 250 278 500 500 500 500 500 500 500 500
    500 500 333 333 570 570 570 500 930 722 667 722 722 667 611 778 778 389 500 778 667 944 722 778 611 778 722 556
    667 722 722 1000 722 722 667 333 278 333 581 500 333 500 556 444 556 444 333 500 556 278 333 556 278 833 556 500
    556 556 444 389 333 556 500 722 500 500 444 394 220 394 520`),
};

const FIXED_PITCH = Array.from(SANS.regular, () => 602);
const MONOSPACE: Face = {
  ascent: 0.928,
  descent: 0.236,
  lineGap: 0,
  xHeight: 0.547,
  fieldAdvance: 0.602,
  widest: 0.602,
  kerning: [kerning.NO_KERNING, kerning.NO_KERNING],
  regular: FIXED_PITCH,
  bold: FIXED_PITCH,
};

function faceOf(family: string): Face {
  if (/mono|courier|consolas|menlo/.test(family)) return MONOSPACE;
  return /times|georgia|(?<!sans-)serif/i.test(family) && !family.includes("sans") ? SERIF : SANS;
}

const ZERO_WIDTH = /[\p{M}\p{Cf}\p{Cc}]/u;
const AVERAGE_LETTER = "n".charCodeAt(0);
const FIRST_WIDE_CHARACTER = 0x2e80;

export class Font {
  readonly size: number;
  readonly stretch: number;
  readonly ascent: number;
  readonly descent: number;
  readonly xHeight: number;
  readonly lineHeight: number;
  readonly #face: Face;
  readonly #advances: number[];
  readonly #kerning: kerning.Kerning;
  readonly #scale: number;
  readonly #letterSpacing: number;
  readonly #wordSpacing: number;

  /** `stretch` makes the glyphs larger or smaller than they are, as another font's might be. */
  constructor(style: ComputedStyle, stretch: number) {
    const face = (this.#face = faceOf(style.get("font-family")));
    this.size = style.heritage.fontSize;
    this.stretch = stretch;
    this.#scale = this.size * stretch;
    const isBold = Number(style.get("font-weight")) >= 600;
    this.#advances = isBold ? face.bold : face.regular;
    this.#kerning = face.kerning[Number(isBold)];
    this.#letterSpacing = lengthOf(style.get("letter-spacing"), this.size);
    this.#wordSpacing = lengthOf(style.get("word-spacing"), this.size);
    this.ascent = Math.round(face.ascent * this.#scale);
    this.descent = Math.round(face.descent * this.#scale);
    this.xHeight = face.xHeight * this.#scale;
    const lineHeight = style.get("line-height");
    this.lineHeight =
      lineHeight === "normal"
        ? this.ascent + this.descent + Math.round(face.lineGap * this.#scale)
        : lengthOf(lineHeight, this.size) * (lineHeight.includes("px") ? 1 : this.size);
  }

  /** From the top of a line of this font to its baseline. */
  get baseline(): number {
    return this.ascent + Math.floor((this.lineHeight - this.ascent - this.descent) / 2);
  }

  widthOf(text: string): number {
    let [width, previous] = [0, 0];
    for (const character of text) {
      const code = character === "\u00a0" ? 32 : character.codePointAt(0)!;
      let advance = this.#advances[code - 32];
      if (advance === undefined) {
        if (ZERO_WIDTH.test(character)) continue;
        advance = code >= FIRST_WIDE_CHARACTER ? 1000 : this.#advances[AVERAGE_LETTER - 32];
      }
      advance -= this.#kerning.get(kerning.pairOf(previous, code)) ?? 0;
      previous = code;
      width += (advance * this.#scale) / 1000 + this.#letterSpacing + (code === 32 ? this.#wordSpacing : 0);
    }
    return width;
  }

  /** The width of a text field for so many characters. */
  fieldWidth(characters: number): number {
    const average = this.#face.fieldAdvance * this.#scale;
    const advance = Math.max(average, Math.round(average));
    return Math.ceil(advance * (characters - 1) + Math.max(advance, Math.round(this.#face.widest * this.#scale)));
  }
}
