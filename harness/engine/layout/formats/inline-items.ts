// Inline content as a row of items, with white space collapsed and the places where a line may break.

import type { Box, Piece } from "../boxes/box.js";

export interface Item {
  /** At the end of a line a `gap` vanishes, and a `space` hangs over the edge. */
  kind: Piece["kind"] | "open" | "close" | "float" | "placeholder";
  box: Box;
  width: number;
  /** The part of the box's text. */
  start: number;
  end: number;
  breaksBefore: boolean;
  /** It begins a word that is too long for any line, which is broken only once it has one to itself. */
  needsOwnLine?: boolean;
}

const TAB_SIZE = 8;
const CJK = "\\u2e80-\\u9fff\\uac00-\\ud7af\\uf900-\\ufaff\\uff00-\\uffef";
const PIECES = new RegExp(
  `\\n|[ \\t\\r\\f]+|[${CJK}]|[^ \\t\\r\\f\\n${CJK}]+?(?:-(?=\\p{L})|\\u200b|(?=[ \\t\\r\\f\\n${CJK}]|$))`,
  "gu",
);
const ENDS_IN_BREAK = new RegExp(`[-\\u200b${CJK}]$`);

const wraps = (box: Box): boolean =>
  !/^(nowrap|pre)$/.test(box.kind === "text" ? box.whiteSpace : box.style.get("white-space")) &&
  box.style.get("text-wrap-mode") !== "nowrap";

export const keepsSpaces = (whiteSpace: string): boolean => /^(pre|pre-wrap|break-spaces)$/.test(whiteSpace);

function transformed(text: string, transform: string): string {
  if (transform === "uppercase") return text.toUpperCase();
  if (transform === "lowercase") return text.toLowerCase();
  return transform === "capitalize" ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}

/** The width of a part of a text box that lies within one item. */
export function widthOfPart({ text, font, style }: Box, start: number, end: number): number {
  const part = text.slice(start, end).replaceAll("\t", " ".repeat(TAB_SIZE));
  return font.widthOf(transformed(part, style.get("text-transform")));
}

class ItemList {
  readonly items: Item[] = [];
  #mayBreak = false;
  #dropsSpace = true;

  #add(kind: Item["kind"], box: Box, width = 0, start = 0, end = 0): void {
    // The end of an inline box stays with what is before it.
    const takesBreak = kind === "word" || kind === "atom" || kind === "open" || kind === "float";
    this.items.push({ kind, box, width, start, end, breaksBefore: takesBreak && this.#mayBreak });
    if (takesBreak && kind !== "float") this.#mayBreak = false;
    if (kind === "word" || kind === "atom") this.#dropsSpace = false;
    if (kind === "newline") [this.#dropsSpace, this.#mayBreak] = [true, false];
  }

  #addText(box: Box): void {
    const { whiteSpace } = box;
    const [keepsAll, canWrap] = [keepsSpaces(whiteSpace), wraps(box)];
    for (const { 0: piece, index: start } of box.text.matchAll(PIECES)) {
      const end = start + piece.length;
      if (piece === "\n" && (keepsAll || whiteSpace === "pre-line")) this.#add("newline", box, 0, start, end);
      else if (!/^[ \t\r\f\n]/.test(piece)) {
        this.#add("word", box, widthOfPart(box, start, end), start, end);
        this.#mayBreak = canWrap && ENDS_IN_BREAK.test(piece);
      } else {
        if (keepsAll)
          this.#add(whiteSpace === "pre-wrap" ? "space" : "word", box, widthOfPart(box, start, end), start, end);
        else if (!this.#dropsSpace) this.#add("gap", box, box.font.widthOf(" "), start, end);
        this.#dropsSpace = !keepsAll;
        this.#mayBreak ||= canWrap;
      }
    }
  }

  addChildren(parent: Box): void {
    for (const box of parent.children) {
      if (box.kind === "text") this.#addText(box);
      else if (box.style.isOutOfFlow) this.#add("placeholder", box);
      else if (box.kind === "break") this.#add("newline", box);
      else if (box.kind === "inline") {
        this.#add("open", box);
        this.addChildren(box);
        this.#add("close", box);
      } else if (box.isFloating) this.#add("float", box);
      else {
        this.#mayBreak ||= wraps(parent) && !this.#dropsSpace && this.items.at(-1)?.kind !== "open";
        this.#add("atom", box);
        this.#mayBreak = wraps(parent);
      }
    }
  }
}

const lists = new WeakMap<Box, Item[]>();

export function itemsOf(lines: Box): Item[] {
  let items = lists.get(lines);
  if (!items) {
    const list = new ItemList();
    list.addChildren(lines);
    lists.set(lines, (items = list.items));
  }
  return items;
}

/** True for an item that gives its line a height. */
export function isContent({ kind, box }: Item): boolean {
  if (kind !== "open" && kind !== "close") return kind !== "gap" && kind !== "float" && kind !== "placeholder";
  const side = kind === "open" ? "left" : "right";
  return [box.style.margin[side], box.style.padding[side], box.style.border[side]].some(
    (size) => size !== 0 && size !== "auto",
  );
}

export const hasLineContent = (lines: Box): boolean => itemsOf(lines).some(isContent);

/** Splits into letters the words that may break anywhere: always, or if they are wider than `width`. */
export function splitLongWords(items: Item[], width: number, isMeasuring: boolean): Item[] {
  const splits = ({ kind, box, width: own }: Item): boolean => {
    if (kind !== "word") return false;
    const [wordBreak, overflowWrap] = [box.style.get("word-break"), box.style.get("overflow-wrap")];
    const asLastResort =
      wordBreak === "break-word" || overflowWrap === "anywhere" || (overflowWrap === "break-word" && !isMeasuring);
    return (wordBreak === "break-all" || (asLastResort && own > width)) && wraps(box);
  };
  if (!items.some(splits)) return items;
  return items.flatMap((item) => {
    if (!splits(item)) return item;
    const { box, start, breaksBefore } = item;
    const isLastResort = box.style.get("word-break") !== "break-all";
    let end = start;
    return Array.from(box.text.slice(start, item.end), (letter, index) => {
      const from = end;
      // The letter before it may stand closer.
      const previous = Math.max(start, from - 1);
      end += letter.length;
      return {
        ...item,
        width: widthOfPart(box, previous, end) - widthOfPart(box, previous, from),
        start: from,
        end,
        breaksBefore: index > 0 || breaksBefore,
        needsOwnLine: isLastResort && index === 0 && breaksBefore,
      };
    });
  });
}
