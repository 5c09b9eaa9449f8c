// `getComputedStyle`, with the properties that shape boxes answered as a browser does. The emulator answers the rest.

import { computedStyle, NOT_ON_PAGE, type ComputedStyle } from "../../style/index.js";
import { INITIAL, SIDES } from "../../style/properties.js";
import { inSeconds } from "../../style/timing.js";
import type { Sides } from "../../layout/boxes/box-style.js";
import type { Box } from "../../layout/boxes/box.js";
import { matrixOf, originOf } from "../../layout/boxes/matrix.js";
import type { PageLayout } from "../../layout/page/page-layout.js";
import { containerOf, relativeOffset } from "../../layout/page/positioned.js";
import { isColorProperty, resolvedColor } from "./colors.js";
import { snapped } from "./rects.js";

/** The cascade keeps these in lower case, or not in the form that a browser shows. */
const LEFT_TO_EMULATOR =
  /^(font-family|content|grid-.*|offset-path|appearance|list-style-type|position-a.*|.*filter|clip-path|border-spacing|user-select)$/;

const px = (value: number): string => `${Number(snapped(value).toPrecision(6))}px`;

type Used = (box: Box) => string | undefined;

function usedInset(box: Box, side: keyof Sides<number>): string | undefined {
  if (box.style.position === "relative") {
    const { x, y } = relativeOffset(box);
    return px({ top: y, right: -x, bottom: -y, left: x }[side]);
  }
  if (!box.style.isOutOfFlow) return undefined;
  const area = containerOf(box)!.paddingBox;
  const [left, top] = [box.x - box.margin.left - area.x, box.y - box.margin.top - area.y];
  return px(
    { top, right: area.width - left - box.outerWidth, bottom: area.height - top - box.outerHeight, left }[side],
  );
}

/** A block's `auto` margins are the room that it leaves at its sides. */
function usedMargin(box: Box, side: keyof Sides<number>): number {
  const { parent, style } = box;
  const isInBlocks = parent?.format.name === "blocks" && !style.isOutOfFlow;
  if (!isInBlocks || style.margin[side] !== "auto" || side === "top" || side === "bottom") return box.margin[side];
  const before = box.x - parent.contentX;
  return side === "left" ? before : parent.contentBox.width - before - box.width;
}

const usedSize = (box: Box, side: "width" | "height"): string | undefined =>
  box.isFragmented ? undefined : px((box.style.isBorderBox ? box.borderBox : box.contentBox)[side]);

/** The value that takes a layout to find, if `computed` is not already the answer. */
function usedValue(name: string, computed: string, style: ComputedStyle): Used | undefined {
  if (name === "width" || name === "height") return (box) => usedSize(box, name);
  if (name === "transform-origin") return (box) => `${px(originOf(box).x)} ${px(originOf(box).y)}`;
  if (name === "transform" && computed !== "none") {
    return (box) =>
      `matrix(${matrixOf(computed, box.borderBox)
        .map((value) => Number(value.toPrecision(6)))
        .join(", ")})`;
  }
  const [, kind, side] = /^(?:(margin|padding)-)?(top|right|bottom|left)$/.exec(name) ?? [];
  if (!side || /^-?[\d.]+px$/.test(computed) || (!kind && style.get("position") === "static")) return undefined;
  const at = side as keyof Sides<number>;
  return (box) => (kind ? px(kind === "margin" ? usedMargin(box, at) : box.padding[at]) : usedInset(box, at));
}

/** The shortest way to write four sides, or two axes. */
function shortest(values: string[]): string {
  const [first, second, third, fourth] = values;
  const count =
    fourth !== undefined && fourth !== second
      ? 4
      : third !== undefined && third !== first
        ? 3
        : second !== first
          ? 2
          : 1;
  return values.slice(0, count).join(" ");
}

const SHORTHANDS = new Map([
  ["margin", SIDES.map((side) => `margin-${side}`)],
  ["padding", SIDES.map((side) => `padding-${side}`)],
  ["border-width", SIDES.map((side) => `border-${side}-width`)],
  ["inset", [...SIDES]],
  ["overflow", ["overflow-x", "overflow-y"]],
  ["gap", ["row-gap", "column-gap"]],
]);

/** A grid's tracks in pixels, by which scripts count the columns that `auto-fill` has made. */
function usedTracks(page: PageLayout, element: Element, axis: "row" | "column"): string | undefined {
  if (!computedStyle(element).get("display").endsWith("grid")) return undefined;
  const tracks = page.measure(element, (box) => box.tracks?.[axis]);
  return tracks?.length ? tracks.map(({ start, end }) => px(Math.abs(end - start))).join(" ") : undefined;
}

function resolvedValue(page: PageLayout, element: Element, name: string): string | undefined {
  if (name === "grid-template-columns") return usedTracks(page, element, "column");
  if (name === "grid-template-rows") return usedTracks(page, element, "row");
  const longhands = SHORTHANDS.get(name);
  if (
    !element.isConnected ||
    !(longhands || name.startsWith("--") || (Object.hasOwn(INITIAL, name) && !LEFT_TO_EMULATOR.test(name)))
  )
    return undefined;
  page.reviewMotion();
  const style = computedStyle(element);
  if (style === NOT_ON_PAGE) return undefined;
  if (longhands) return shortest(longhands.map((longhand) => resolvedValue(page, element, longhand)!));
  const computed = style.get(name);
  if (/^(animation|transition)-(duration|delay)$/.test(name)) return inSeconds(computed);
  if (name === "line-height" && Number(computed)) return px(Number(computed) * style.heritage.fontSize);
  const used = usedValue(name, computed, style);
  return (used && style.rendered ? page.measure(element, used) : undefined) ?? computed;
}

const dashed = (name: string): string =>
  name === "cssFloat" ? "float" : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export function computedStyleFor(page: PageLayout, original: Window["getComputedStyle"]): Window["getComputedStyle"] {
  const { window } = page;
  const declarations = new WeakMap<Element, CSSStyleDeclaration>();

  function declarationOf(element: Element): CSSStyleDeclaration {
    const fallback = (): CSSStyleDeclaration => original.call(window, element);
    const declared = (name: string): string => fallback().getPropertyValue(name);
    const ownValue = (name: string): string | undefined =>
      isColorProperty(name) && element.isConnected ? resolvedColor(name, declared) : resolvedValue(page, element, name);
    const getPropertyValue = (name: string): string => ownValue(name) ?? declared(name);
    return new Proxy(Object.create(window.CSSStyleDeclaration.prototype) as CSSStyleDeclaration, {
      get(_, key) {
        if (key === "getPropertyValue") return getPropertyValue;
        const own = typeof key === "string" ? ownValue(dashed(key)) : undefined;
        if (own !== undefined) return own;
        const declaration = fallback();
        const value = Reflect.get(declaration, key);
        return typeof value === "function" && key !== "constructor" ? value.bind(declaration) : value;
      },
      set: (_, key, value) => Reflect.set(fallback(), key, value),
      has: (_, key) => key in fallback(),
      ownKeys: () => Reflect.ownKeys(fallback()),
      getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(fallback(), key),
    });
  }

  return function getComputedStyle(element, pseudo) {
    if (pseudo || element?.nodeType !== 1 || element.ownerDocument !== page.document)
      return original.call(window, element, pseudo);
    return declarations.get(element) ?? declarations.set(element, declarationOf(element)).get(element)!;
  };
}
