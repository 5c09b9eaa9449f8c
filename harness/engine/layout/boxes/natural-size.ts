// The sizes that images and controls have by themselves. Those of controls are Chromium's on Linux.

import { isListBox } from "../../state/controls/options.js";
import type { BoxStyle } from "./box-style.js";
import { largest, type NaturalSize, type Rect } from "./box.js";
import type { Font } from "../text/font.js";

const SCROLL_BAR = 15;
const MENU_ARROW = 20;
const LABELS: Record<string, string> = { submit: "Submit", reset: "Reset", button: "" };

/** The widths of fields whose content the browser decides, in units of the font's size. */
const FIXED_FIELDS: Record<string, number> = {
  date: 9.025,
  time: 7.425,
  "datetime-local": 15.475,
  month: 11.275,
  week: 10.675,
};

function countOf(element: Element, attribute: string, fallback: number): number {
  const count = parseInt(element.getAttribute(attribute) ?? "");
  return count > 0 ? count : fallback;
}

function inputSize(input: Element, font: Font): NaturalSize {
  const type = input.getAttribute("type")?.toLowerCase() ?? "text";
  const line = (width: number, height = font.lineHeight): NaturalSize => ({ width, height, baseline: "text" });
  if (type === "checkbox" || type === "radio") return { width: 13, height: 13, baseline: "bottom", isUnpadded: true };
  if (type === "range") return { width: 129, height: 16, baseline: "bottom" };
  if (type === "image") return imageSize(input, font);
  if (type === "file") return line(font.size * 18.975, Math.max(font.lineHeight, font.ascent + font.descent + 6));
  if (type in LABELS) return line(font.widthOf(input.getAttribute("value") ?? LABELS[type]));
  if (type in FIXED_FIELDS) return line(font.size * FIXED_FIELDS[type], font.lineHeight + (type === "time" ? 5 : 2.33));
  return line(font.fieldWidth(countOf(input, "size", 20)));
}

function selectSize(select: Element, font: Font, style: BoxStyle): NaturalSize {
  const labels = Array.from(
    select.querySelectorAll("option"),
    (option) => option.getAttribute("label") ?? option.textContent,
  );
  const widest = largest(labels.map((label) => font.widthOf(label.trim())));
  const line = font.ascent + font.descent;
  if (isListBox(select))
    return { width: widest + 4, height: countOf(select, "size", 4) * (Math.max(line, font.size * 1.2) + 1) };
  if (style.get("appearance") === "none")
    return { width: Math.ceil(widest), height: font.lineHeight, baseline: "text" };
  return { width: Math.ceil(widest) + MENU_ARROW, height: line + 2, baseline: "text" };
}

/** Of an image that has not loaded, only the attributes tell the shape. */
function imageSize(image: Element, font: Font): NaturalSize {
  const [width, height] = [countOf(image, "width", 0), countOf(image, "height", 0)];
  const { naturalWidth, naturalHeight } = image as HTMLImageElement;
  if (naturalWidth && naturalHeight)
    return { width: naturalWidth, height: naturalHeight, ratio: naturalWidth / naturalHeight };
  if (width && height) return { width, height, ratio: width / height };
  // Where all that is estimated is taken to be larger, so is a picture that nobody has seen.
  if (font.stretch > 1 && image.hasAttribute("src")) return { width: 300, height: 200, ratio: 1.5 };
  const alt = image.getAttribute("alt");
  return alt ? { width: font.widthOf(alt) + 16, height: font.lineHeight } : { width: 0, height: 0 };
}

export function viewBoxOf(svg: Element): Rect | undefined {
  const [x, y, width, height] = (svg.getAttribute("viewBox") ?? "")
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

const embedded = (): NaturalSize => ({ width: 300, height: 150 });

const SIZES: Record<string, ((element: Element, font: Font, style: BoxStyle) => NaturalSize) | undefined> = {
  input: inputSize,
  select: selectSize,
  textarea: (area, font) => ({
    width: Math.ceil(font.columnWidth * countOf(area, "cols", 20)) + SCROLL_BAR,
    height: font.lineHeight * countOf(area, "rows", 2),
  }),
  img: imageSize,
  canvas(canvas) {
    const [width, height] = [countOf(canvas, "width", 300), countOf(canvas, "height", 150)];
    return { width, height, ratio: width / height };
  },
  svg(svg) {
    const viewBox = viewBoxOf(svg);
    return viewBox ? { ratio: viewBox.width / viewBox.height } : embedded();
  },
  video: () => ({ ...embedded(), ratio: 2 }),
  iframe: embedded,
  embed: embedded,
  object: embedded,
  audio: () => ({ width: 300, height: 54 }),
  progress: () => ({ width: 160, height: 16 }),
  meter: () => ({ width: 80, height: 16 }),
};

export const hasNaturalSize = (element: Element): boolean => Object.hasOwn(SIZES, element.localName);

/** A check box or radio button without its native look is an ordinary box, which `::before` and `::after` may fill. */
export const isReplaced = (element: Element, style: BoxStyle): boolean =>
  hasNaturalSize(element) &&
  !(/^(checkbox|radio)$/i.test(element.getAttribute("type") ?? "") && style.get("appearance") === "none");

export const naturalSizeOf = (element: Element, font: Font, style: BoxStyle): NaturalSize | undefined =>
  isReplaced(element, style) ? SIZES[element.localName]!(element, font, style) : undefined;
