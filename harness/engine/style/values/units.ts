// The units of CSS, and what a value needs to know of its element to be computed.

export interface Viewport {
  width: number;
  height: number;
}

export interface ValueContext {
  /** The size of a unit that depends on a font, the viewport or a container. */
  pixelsPer(unit: string): number;
  currentColor(): string;
  isDark(): boolean;
}

export type Quantity = "number" | "percentage" | "length" | "angle" | "time" | "frequency" | "resolution" | "flex";

const CANONICAL: Record<string, [Quantity, Record<string, number>]> = {
  "": ["number", {}],
  "%": ["percentage", {}],
  fr: ["flex", {}],
  px: ["length", { pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6 }],
  deg: ["angle", { turn: 360, rad: 180 / Math.PI, grad: 0.9 }],
  s: ["time", { ms: 0.001 }],
  hz: ["frequency", { khz: 1000 }],
  dppx: ["resolution", { x: 1, dpi: 1 / 96, dpcm: 2.54 / 96 }],
};

const ABSOLUTE = new Map(
  Object.entries(CANONICAL).flatMap(([canonical, [quantity, others]]) =>
    Object.entries({ [canonical]: 1, ...others }).map(([unit, factor]) => [unit, { quantity, canonical, factor }]),
  ),
);

const RELATIVE = /^(r?(em|ex|ch|cap|ic|lh)|([sld]?v|cq)(w|h|i|b|min|max))$/;

export const quantityOf = (unit: string): Quantity | undefined =>
  ABSOLUTE.get(unit)?.quantity ?? (RELATIVE.test(unit) ? "length" : undefined);

export interface Amount {
  value: number;
  unit: string;
}

/** In pixels, degrees or seconds. Without a context, a relative length stays as it is. */
export function canonical({ value, unit }: Amount, context?: Pick<ValueContext, "pixelsPer">): Amount {
  const absolute = ABSOLUTE.get(unit);
  if (absolute) return { value: value * absolute.factor, unit: absolute.canonical };
  return context ? { value: value * context.pixelsPer(unit), unit: "px" } : { value, unit };
}

const OF_FONT: Record<string, number | undefined> = { em: 1, ex: 0.5, ch: 0.556, cap: 0.7, ic: 1, lh: 1.15 };

/** A unit such as `ex` or `rem` as a share of its font's size. Undefined for a unit of the viewport or a container. */
export const fontShareOf = (unit: string): number | undefined => OF_FONT[unit.replace(/^r/, "")];

/** A unit such as `vw` or `cqmin` in an area of some size. */
export function areaShareOf(unit: string, { width, height }: Viewport): number {
  if (unit.endsWith("min")) return Math.min(width, height) / 100;
  if (unit.endsWith("max")) return Math.max(width, height) / 100;
  return (/[wi]$/.test(unit) ? width : height) / 100;
}
