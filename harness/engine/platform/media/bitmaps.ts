// `ImageData` and `ImageBitmap`.
import { tagOf } from "../base/bytes.js";
import { CLONE, TRANSFER } from "../base/clone.js";
import {
  exposeInterface,
  domError,
  INTERNAL,
  requireArguments,
  requireInternal,
  typeError,
} from "../base/interfaces.js";
import { bytesOf, isBlob } from "../files/blob.js";
import { pictureSize, type Size } from "./pictures.js";

const BYTES_A_PIXEL = 4;

export class ImageData {
  readonly data: Uint8ClampedArray;
  readonly width: number;
  readonly height: number;
  readonly colorSpace = "srgb";

  constructor(first: Uint8ClampedArray | number, second: number, height?: number) {
    const call = "construct 'ImageData'";
    requireArguments(call, arguments.length, 2);
    const given = tagOf(first) === "Uint8ClampedArray" ? (first as Uint8ClampedArray) : undefined;
    this.width = (given ? second : (first as number)) >>> 0;
    this.height = given ? given.length / BYTES_A_PIXEL / this.width : second >>> 0;
    if (!this.width || !this.height) throw domError("IndexSizeError", call, "The source size is zero or not a number.");
    if (given && (!Number.isInteger(this.height) || this.height !== (height ?? this.height))) {
      throw domError("IndexSizeError", call, "The input data length is not equal to (4 * width * height).");
    }
    this.data = given ?? new Uint8ClampedArray(BYTES_A_PIXEL * this.width * this.height);
  }

  [CLONE](): ImageData {
    return new ImageData(this.data.slice(), this.width);
  }
}

export class ImageBitmap {
  #size: Size;

  constructor(key: typeof INTERNAL, { width, height }: Size) {
    requireInternal(key);
    this.#size = { width, height };
  }

  get width(): number {
    return this.#size.width;
  }

  get height(): number {
    return this.#size.height;
  }

  close(): void {
    this.#size = { width: 0, height: 0 };
  }

  [CLONE](): ImageBitmap {
    return new ImageBitmap(INTERNAL, this);
  }

  [TRANSFER](): ImageBitmap {
    const bitmap = this[CLONE]();
    this.close();
    return bitmap;
  }
}

function sizeOf(source: object): Size | undefined {
  if (isBlob(source)) return pictureSize(bytesOf(source), "");
  if (source instanceof HTMLImageElement) return { width: source.naturalWidth, height: source.naturalHeight };
  if (source instanceof HTMLVideoElement) return { width: source.videoWidth, height: source.videoHeight };
  return source as Size;
}

export async function createImageBitmap(source: object, ...rest: unknown[]): Promise<ImageBitmap> {
  const call = "execute 'createImageBitmap' on 'Window'";
  if (Object(source) !== source || !(isBlob(source) || "width" in source))
    throw typeError(call, "The source is no image.");
  const whole = sizeOf(source);
  if (!whole?.width) throw domError("InvalidStateError", call, "The source image could not be decoded.");
  const isCropped = rest.length >= 4;
  const { width, height } = isCropped ? { width: Math.abs(Number(rest[2])), height: Math.abs(Number(rest[3])) } : whole;
  const { resizeWidth, resizeHeight } = (rest[isCropped ? 4 : 0] ?? {}) as ImageBitmapOptions;
  return new ImageBitmap(INTERNAL, {
    width: resizeWidth ?? Math.ceil((width * (resizeHeight ?? height)) / height),
    height: resizeHeight ?? Math.ceil((height * (resizeWidth ?? width)) / width),
  });
}

exposeInterface(ImageData);
exposeInterface(ImageBitmap);
