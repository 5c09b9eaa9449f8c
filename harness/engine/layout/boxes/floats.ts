interface Placed {
  side: "left" | "right";
  /** The edge that faces the text. */
  edge: number;
  top: number;
  bottom: number;
}

interface Band {
  left: number;
  right: number;
  /** Where the first of the floats that narrow the band ends. Undefined if none does. */
  until: number | undefined;
}

/** The floats of one flow root, as seen from a corner inside it. */
export class Floats {
  readonly #placed: Placed[];
  readonly #x: number;
  readonly #y: number;

  constructor(placed: Placed[] = [], x = 0, y = 0) {
    this.#placed = placed;
    this.#x = x;
    this.#y = y;
  }

  from(x: number, y: number): Floats {
    return new Floats(this.#placed, this.#x + x, this.#y + y);
  }

  /** Where the floats of a side, or of `both`, end. */
  bottom(side: string): number {
    let bottom = -Infinity;
    for (const float of this.#placed)
      if (side === "both" || side === float.side) bottom = Math.max(bottom, float.bottom);
    return bottom - this.#y;
  }

  /** What the floats leave of the range from `left` to `right` at a height. */
  band(top: number, height: number, left: number, right: number): Band {
    const band: Band = { left, right, until: undefined };
    for (const float of this.#placed) {
      const [edge, bottom] = [float.edge - this.#x, float.bottom - this.#y];
      if (bottom <= top + 0.001 || float.top - this.#y >= top + Math.max(height, 0.001)) continue;
      if (float.side === "left" ? edge <= left : edge >= right) continue;
      band[float.side] = float.side === "left" ? Math.max(band.left, edge) : Math.min(band.right, edge);
      band.until = Math.min(band.until ?? Infinity, bottom);
    }
    return band;
  }

  /** The first band at or below `top` that is `width` wide, or free of floats. */
  fit(top: number, width: number, height: number, left: number, right: number): Band & { top: number } {
    const band = this.band(top, height, left, right);
    const fits = band.until === undefined || Math.max(0, band.right - band.left) >= width - 0.01;
    return fits ? { ...band, top } : this.fit(band.until!, width, height, left, right);
  }

  /** Adds a float with the given outer size, and gives its outer corner. */
  place(
    side: Placed["side"],
    size: { width: number; height: number },
    top: number,
    left: number,
    right: number,
  ): { x: number; y: number } {
    const earliest = Math.max(top, (this.#placed.at(-1)?.top ?? -Infinity) - this.#y);
    const band = this.fit(earliest, size.width, size.height, left, right);
    const x = side === "left" ? band.left : band.right - size.width;
    // A float without a width can be cleared, but is in nothing's way.
    const nowhere = side === "left" ? -Infinity : Infinity;
    const edge = size.width > 0 ? this.#x + (side === "left" ? x + size.width : x) : nowhere;
    this.#placed.push({ side, edge, top: this.#y + band.top, bottom: this.#y + band.top + size.height });
    return { x, y: band.top };
  }
}
