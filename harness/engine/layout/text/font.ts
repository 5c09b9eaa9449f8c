// The one measurer of text: for lines, carets, controls, SVG and the canvas.

import { faceOf, type Cut, type Face } from "./faces.js";
import { pairOf } from "./kerning.js";

/** Computed values, with lengths in pixels. */
export interface FontDescription {
  family: string;
  size: number;
  weight?: number;
  isItalic?: boolean;
  letterSpacing?: number;
  wordSpacing?: number;
  /** Undefined for `normal`. */
  lineHeight?: number;
}

const SPACE = 32;
const ZERO_WIDTH = /[\p{M}\p{Cf}\p{Cc}\p{EMod}]/u;
const UNLISTED = /[^\0-\u017f\p{Cf}\u2013-\u2026]/u;
const AVERAGE_LETTER = "n".charCodeAt(0);
const FIRST_WIDE_CHARACTER = 0x2e80;

export class Font {
  readonly size: number;
  readonly stretch: number;
  /** Its family is not a known one, and another face stands in for it. */
  readonly isGuess: boolean;
  readonly ascent: number;
  readonly descent: number;
  readonly xHeight: number;
  readonly lineHeight: number;
  readonly #face: Face;
  readonly #cut: Cut;
  readonly #scale: number;
  readonly #letterSpacing: number;
  readonly #wordSpacing: number;

  /** `stretch` makes the glyphs that are guessed larger or smaller, as the real ones might be. */
  constructor(description: FontDescription, stretch = 1) {
    const { family, size, weight = 400, isItalic, letterSpacing = 0, wordSpacing = 0, lineHeight } = description;
    const { face, isGuess } = faceOf(family);
    this.size = size;
    this.stretch = stretch;
    this.isGuess = isGuess;
    this.#face = face;
    this.#cut = weight >= 600 ? face.bold : (isItalic && face.italic) || face.regular;
    this.#scale = isGuess ? size * stretch : size;
    this.#letterSpacing = letterSpacing;
    this.#wordSpacing = wordSpacing;
    this.ascent = Math.round(face.ascent * this.#scale);
    this.descent = Math.round(face.descent * this.#scale);
    this.xHeight = face.xHeight * this.#scale;
    this.lineHeight = lineHeight ?? this.ascent + this.descent + Math.round(face.lineGap * this.#scale);
  }

  /** From the top of a line of this font to its baseline. */
  get baseline(): number {
    return this.ascent + Math.floor((this.lineHeight - this.ascent - this.descent) / 2);
  }

  widthOf(text: string): number {
    const { advances, kerning } = this.#cut;
    let [width, previous] = [0, 0];
    for (const character of text) {
      const code = character === "\u00a0" ? SPACE : character.codePointAt(0)!;
      const advance = advances.get(code);
      if (advance === undefined && ZERO_WIDTH.test(character)) continue;
      const kerned = advance && advance - (kerning.get(pairOf(previous, code)) ?? 0);
      width += kerned ? (kerned * this.#scale) / 1000 : this.#estimate(character);
      width += this.#letterSpacing + (code === SPACE ? this.#wordSpacing : 0);
      previous = code;
    }
    return width;
  }

  /** A letter with an accent is as wide as without it. Any other is a guess, whatever the family. */
  #estimate(character: string): number {
    const { advances } = this.#cut;
    const plain = advances.get(character.normalize("NFD").charCodeAt(0));
    if (plain) return (plain * this.#scale) / 1000;
    const advance = character.charCodeAt(0) >= FIRST_WIDE_CHARACTER ? 1000 : advances.get(AVERAGE_LETTER)!;
    return (advance * this.size * this.stretch) / 1000;
  }

  /** False if the width of `text` is only a guess. */
  knows(text: string): boolean {
    return !this.isGuess && !UNLISTED.test(text);
  }

  /** The width that a text field allows for each of its columns. */
  get columnWidth(): number {
    const average = this.#face.fieldAdvance * this.#scale;
    return Math.max(average, Math.round(average));
  }

  /** The width of an input for so many characters. */
  fieldWidth(characters: number): number {
    const widest = Math.max(this.columnWidth, Math.round(this.#face.widest * this.#scale));
    return Math.ceil(this.columnWidth * (characters - 1) + widest);
  }
}

/** The font of a computed style. */
export function fontOf(style: { get(property: string): string }, stretch = 1): Font {
  const size = parseFloat(style.get("font-size"));
  const lineHeight = style.get("line-height");
  const description = {
    family: style.get("font-family"),
    size,
    weight: Number(style.get("font-weight")),
    isItalic: /^(italic|oblique)/.test(style.get("font-style")),
    letterSpacing: parseFloat(style.get("letter-spacing")) || 0,
    wordSpacing: parseFloat(style.get("word-spacing")) || 0,
    lineHeight: lineHeight === "normal" ? undefined : parseFloat(lineHeight) * (lineHeight.includes("px") ? 1 : size),
  };
  return new Font(description, stretch);
}
