// Where characters and words begin and end. Only the text near the offset is looked at, so long text costs no more.

export type Direction = "forward" | "backward";

const REACH = 96;

const segmenters: Partial<Record<"grapheme" | "word", Intl.Segmenter>> = {};

// Chromium's word rules, unlike Unicode's, break at these marks even between letters.
const BREAKING_MARK = /(?<=[\p{L}\p{M}])[.:@]|[.:@](?=\p{L})|[:@]/gu;

/** The start and end of the segment that holds the code unit at `index`. */
function segmentAt(text: string, index: number, granularity: "grapheme" | "word"): [start: number, end: number] {
  let from = Math.max(0, index - REACH);
  // Flags pair up from the start of their run, so the excerpt must not begin inside one.
  while (from > 0 && isSurrogate(text.charCodeAt(from))) from--;
  let excerpt = text.slice(from, index + REACH);
  if (granularity === "word") excerpt = excerpt.replace(BREAKING_MARK, "-");
  const segmenter = (segmenters[granularity] ??= new Intl.Segmenter("en-US", { granularity }));
  const found = segmenter.segment(excerpt).containing(index - from)!;
  return [from + found.index, from + found.index + found.segment.length];
}

const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

/** True if nothing can join the code unit at `index` to a neighbour. NaN, past either end, joins nothing. */
const isBelowCombiningMarks = (text: string, index: number): boolean => !(text.charCodeAt(index) >= 0x300);

export function nextCharacter(text: string, offset: number): number {
  if (offset >= text.length) return text.length;
  return isBelowCombiningMarks(text, offset) && isBelowCombiningMarks(text, offset + 1)
    ? offset + 1
    : segmentAt(text, offset, "grapheme")[1];
}

export function previousCharacter(text: string, offset: number): number {
  if (offset <= 0) return 0;
  return isBelowCombiningMarks(text, offset - 1) ? offset - 1 : segmentAt(text, offset - 1, "grapheme")[0];
}

const ERASED_AT_ONCE =
  /(?:\p{RI}{2}|[#*\d]\ufe0f?\u20e3|\p{ExtPict}(?:\p{EMod}|\ufe0f|\u200d\p{ExtPict}|[\u{e0020}-\u{e007f}])*|.\p{VS}?)$/su;

/** Where Backspace stops: it takes a whole emoji, but only the last accent of a letter. */
export function backspaceStart(text: string, offset: number): number {
  const start = previousCharacter(text, offset);
  return offset - start < 2 ? start : start + text.slice(start, offset).search(ERASED_AT_ONCE);
}

const isMark = (unit = ""): boolean => /[\p{P}\ud800-\udfff]/u.test(unit);
const isAlphanumeric = (unit = ""): boolean => /[\p{L}\p{Nd}]/u.test(unit);
const isInk = (unit = ""): boolean => /[\S\n]/.test(unit);

/** Where Ctrl+Right stops: after a word or a run of punctuation, and at the end of a line. */
export function nextWord(text: string, offset: number): number {
  for (let at = offset; at < text.length;) {
    at = segmentAt(text, at, "word")[1];
    if (text[at] === "\n") return at;
    if (isMark(text[at]) ? isAlphanumeric(text[at - 1]) : isInk(text[at - 1])) return at;
  }
  return text.length;
}

/** Where Ctrl+Left stops: before a word or a run of punctuation. */
export function previousWord(text: string, offset: number): number {
  let marksStart = -1;
  for (let at = offset; at > 0;) {
    at = segmentAt(text, at - 1, "word")[0];
    if (isMark(text[at])) {
      if (isAlphanumeric(text[at - 1])) return at;
      marksStart = at;
    } else if (marksStart >= 0) return marksStart;
    else if (isInk(text[at]) || text[at - 1] === "\n") return at;
  }
  return 0;
}

function wordAround(text: string, offset: number): [start: number, end: number] {
  if (text[offset] === "\n") return [offset, offset + 1];
  if (offset < text.length) return segmentAt(text, offset, "word");
  return offset ? segmentAt(text, offset - 1, "word") : [0, 0];
}

export const lineStart = (text: string, offset: number): number => offset && text.lastIndexOf("\n", offset - 1) + 1;

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

export const splitsPair = (text: string, offset: number): boolean =>
  offset < text.length && text.codePointAt(offset - 1)! > 0xffff;

/** The longest start of `text` that has at most `length` code units and splits no surrogate pair. */
export function truncate(text: string, length: number): string {
  if (text.length <= length) return text;
  return text.slice(0, Math.max(0, splitsPair(text, length) ? length - 1 : length));
}

/** What a double or triple click at an offset selects. */
export const rangeOfClicks = (text: string, offset: number, clickCount: number): [start: number, end: number] =>
  clickCount === 2
    ? wordAround(text, offset)
    : [lineStart(text, offset), Math.min(text.length, lineEnd(text, offset) + 1)];
