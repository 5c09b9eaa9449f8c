// The size of a picture's file, and the file of an empty picture.
import type * as Fflate from "fflate";
import type * as ImageSize from "image-size";
import { concatenate, fromByteString, fromUtf8 } from "../base/bytes.js";
import { host } from "../base/host.js";

export interface Size {
  width: number;
  height: number;
}

const SHOWN_BY_BROWSERS = /^(png|jpg|gif|webp|avif|bmp|ico|cur)$/;
/** The size of an SVG picture that names none. */
const DEFAULT_SIZE = { width: 300, height: 150 };
const PIXELS_IN = { "": 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, em: 16 } as Record<
  string,
  number
>;

function svgSize(text: string): Size | undefined {
  const tag = /<svg\b[^>]*xmlns=[^>]*>/.exec(text)?.[0];
  if (!tag) return undefined;
  const attribute = (name: string): string => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1] ?? "";
  const length = (name: string): number =>
    parseFloat(attribute(name)) * PIXELS_IN[attribute(name).replace(/[\d.\s]/g, "")];
  const [, , boxWidth, boxHeight] = attribute("viewBox")
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const ratio = boxWidth / boxHeight;
  const fitted = Math.min(DEFAULT_SIZE.width, DEFAULT_SIZE.height * ratio);
  const width = length("width") || length("height") * ratio || fitted || DEFAULT_SIZE.width;
  return { width: Math.round(width), height: Math.round(length("height") || width / ratio || DEFAULT_SIZE.height) };
}

/** Nothing if a browser would not show the file. It knows SVG only by its type, and all others only by their bytes. */
export function pictureSize(bytes: Uint8Array, type: string): Size | undefined {
  if (type === "image/svg+xml") return svgSize(fromUtf8(bytes));
  const { imageSize } = host.load<typeof ImageSize>("image-size");
  try {
    const { width, height, type: format = "", orientation = 1 } = imageSize(bytes);
    if (!SHOWN_BY_BROWSERS.test(format)) return undefined;
    return orientation > 4 ? { width: height, height: width } : { width, height };
  } catch {
    return undefined;
  }
}

const bigEndian = (value: number): Uint8Array => Uint8Array.of(value >> 24, value >> 16, value >> 8, value);

/** A transparent PNG file. */
export function emptyPng({ width, height }: Size): Uint8Array {
  const { gzipSync, zlibSync } = host.load<typeof Fflate>("fflate");
  // A gzip file ends with the same checksum, in the other byte order, and its length.
  const checksum = (bytes: Uint8Array): Uint8Array => gzipSync(bytes, { level: 0 }).slice(-8, -4).reverse();
  const chunk = (name: string, ...data: Uint8Array[]): Uint8Array => {
    const body = concatenate([fromByteString(name), ...data]);
    return concatenate([bigEndian(body.length - name.length), body, checksum(body)]);
  };
  return concatenate([
    fromByteString("\x89PNG\r\n\x1a\n"),
    chunk("IHDR", bigEndian(width), bigEndian(height), Uint8Array.of(8, 6, 0, 0, 0)),
    chunk("IDAT", zlibSync(new Uint8Array((4 * width + 1) * height), { level: 1 })),
    chunk("IEND"),
  ]);
}
