// The lines that a text has on the screen. Without layout they end only at line feeds.

import { fontOf } from "../../../layout/text/font.js";
import { geometryOf, type CaretPosition, type Point } from "../../../state/geometry.js";
import { styleOf } from "../../../style/rendering.js";
import { lineEnd, lineStart, nextCharacter } from "./boundaries.js";

/** An offset in a text. Where a line wraps, one offset is both the end of that line (upstream) and the start of the next. */
export interface Place {
  offset: number;
  isUpstream?: boolean;
}

/** A text that an element shows, and the way between its offsets and the DOM. */
export interface Source {
  element: Element;
  text: string;
  positionOf(place: Place): CaretPosition;
  offsetOf(position: CaretPosition): number;
}

export class Lines {
  readonly text: string;
  readonly #source: Source;
  #knownWraps: { end: number; start: number }[] | undefined;

  constructor(source: Source) {
    this.text = source.text;
    this.#source = source;
  }

  get #geometry() {
    return geometryOf(this.#source.element.ownerDocument)?.text;
  }

  get #font() {
    return fontOf({ get: (property) => styleOf(this.#source.element, property) });
  }

  get #wraps(): { end: number; start: number }[] {
    const { element, text, offsetOf } = this.#source;
    const mayWrap = text.length > 1 && element.localName !== "input";
    return (this.#knownWraps ??= ((mayWrap && this.#geometry?.wrapsIn(element)) || [])
      .map(({ end, start }) => ({ end: offsetOf(end), start: offsetOf(start) }))
      .filter(({ start }) => start > 0 && start < text.length));
  }

  /** Where the line that holds a place begins. */
  startOf({ offset, isUpstream }: Place): number {
    const wrap = this.#wraps.findLast(({ end, start }) =>
      isUpstream && end === start ? start < offset : start <= offset,
    );
    return Math.max(wrap?.start ?? 0, lineStart(this.text, offset));
  }

  /** Where the line that begins at `start` ends, and where the next begins if there is one. */
  after(start: number): { end: Place; next: number | undefined } {
    const feed = lineEnd(this.text, start);
    const wrap = this.#wraps.find((each) => each.start > start && each.start <= feed);
    if (wrap) return { end: { offset: wrap.end, isUpstream: true }, next: wrap.start };
    return { end: { offset: feed }, next: feed < this.text.length ? feed + 1 : undefined };
  }

  xOf(place: Place): number {
    const before = (): string => this.text.slice(lineStart(this.text, place.offset), place.offset);
    return this.#geometry?.xOf(this.#source.positionOf(place)) ?? this.#font.widthOf(before());
  }

  /** The place that is nearest to `x` on the line that begins at `start`. */
  nearest(start: number, x: number): Place {
    const { end } = this.after(start);
    let [best, least]: [Place, number] = [{ offset: start }, Math.abs(this.xOf({ offset: start }) - x)];
    for (let offset = start; offset < end.offset;) {
      const place = { offset: (offset = nextCharacter(this.text, offset)), isUpstream: true };
      const gap = Math.abs(this.xOf(place) - x);
      if (gap > least) break;
      if (gap < least) [best, least] = [place, gap];
    }
    return best;
  }

  /** Without layout: the place near a point, which counts from where the text begins. */
  estimateAt({ x, y }: Point): Place {
    let start = 0;
    for (let row = Math.floor(y / this.#font.lineHeight); row > 0; row--) start = this.after(start).next ?? start;
    return this.nearest(start, x);
  }
}
