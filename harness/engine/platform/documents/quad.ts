import { exposeInterface } from "../base/interfaces.js";

export class DOMQuad {
  readonly p1: DOMPoint;
  readonly p2: DOMPoint;
  readonly p3: DOMPoint;
  readonly p4: DOMPoint;

  constructor(...corners: (DOMPointInit | undefined)[]) {
    const point = ({ x, y, z, w }: DOMPointInit = {}): DOMPoint => new DOMPoint(x, y, z, w);
    [this.p1, this.p2, this.p3, this.p4] = [0, 1, 2, 3].map((index) => point(corners[index]));
  }

  static fromRect({ x = 0, y = 0, width = 0, height = 0 }: DOMRectInit = {}): DOMQuad {
    return new DOMQuad({ x, y }, { x: x + width, y }, { x: x + width, y: y + height }, { x, y: y + height });
  }

  static fromQuad({ p1, p2, p3, p4 }: DOMQuadInit = {}): DOMQuad {
    return new DOMQuad(p1, p2, p3, p4);
  }

  getBounds(): DOMRect {
    const corners = [this.p1, this.p2, this.p3, this.p4];
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    const [left, top] = [Math.min(...xs), Math.min(...ys)];
    return new DOMRect(left, top, Math.max(...xs) - left, Math.max(...ys) - top);
  }

  toJSON(): object {
    return { ...this };
  }
}

exposeInterface(DOMQuad);
