// `<canvas>` and `OffscreenCanvas`.
import { EventTarget } from "../base/dom.js";
import { withSteps } from "../base/element-steps.js";
import { warnUnmodelled } from "../../adapters/unmodelled.js";
import { toBase64 } from "../base/bytes.js";
import { TRANSFER } from "../base/clone.js";
import { queueTask } from "../base/host.js";
import { exposeInterface, domError, INTERNAL } from "../base/interfaces.js";
import { Blob } from "../files/blob.js";
import { ImageBitmap } from "./bitmaps.js";
import { CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D, warnIfPainted } from "./context-2d.js";
import { emptyPng, type Size } from "./pictures.js";

const contexts = new WeakMap<Size, CanvasRenderingContext2D>();
const transferred = new WeakSet<Size>();

function contextOf(canvas: Size, kind: string, Context: typeof CanvasRenderingContext2D): object | null {
  if (kind === "2d") return contexts.get(canvas) ?? contexts.set(canvas, new Context(INTERNAL, canvas)).get(canvas)!;
  if (!contexts.has(canvas) && /webgl|webgpu|bitmaprenderer/.test(kind)) {
    warnUnmodelled("any context of a canvas but the 2D one", `getContext("${kind}") gives null`);
  }
  return null;
}

/** The bytes are a PNG file whatever type is asked for. A browser would still show them. */
function encode(canvas: Size, wanted?: string): { bytes: Uint8Array; type: string } | undefined {
  if (!canvas.width || !canvas.height) return undefined;
  warnIfPainted(canvas);
  return { bytes: emptyPng(canvas), type: wanted === "image/jpeg" || wanted === "image/webp" ? wanted : "image/png" };
}

function toBlob(canvas: Size, type?: string): Blob | null {
  const file = encode(canvas, type);
  return file ? new Blob([file.bytes], file) : null;
}

export class OffscreenCanvas extends EventTarget {
  constructor(
    public width: number,
    public height: number,
  ) {
    super();
  }

  getContext(kind: string): object | null {
    return contextOf(this, kind, OffscreenCanvasRenderingContext2D);
  }

  async convertToBlob(options?: ImageEncodeOptions): Promise<Blob> {
    const blob = toBlob(this, options?.type);
    if (!blob) throw domError("IndexSizeError", "execute 'convertToBlob' on 'OffscreenCanvas'", "The size is zero.");
    return blob;
  }

  transferToImageBitmap(): ImageBitmap {
    return new ImageBitmap(INTERNAL, this);
  }

  [TRANSFER](): OffscreenCanvas {
    return new OffscreenCanvas(this.width, this.height);
  }
}

exposeInterface(OffscreenCanvas, { events: "contextlost contextrestored" });

export const canvasSteps: object = withSteps<HTMLCanvasElement>({
  attributeChanged: (canvas, name) => (name === "width" || name === "height") && contexts.get(canvas)?.reset(),
});

const wrongState = (method: string, reason: string): DOMException =>
  domError("InvalidStateError", `execute '${method}' on 'HTMLCanvasElement'`, reason);

export const canvasMembers: object & ThisType<HTMLCanvasElement> = {
  getContext(kind: string): object | null {
    if (transferred.has(this)) throw wrongState("getContext", "Its control has been transferred to offscreen.");
    return contextOf(this, kind, CanvasRenderingContext2D);
  },
  toDataURL(type?: string): string {
    const file = encode(this, type);
    return file ? `data:${file.type};base64,${toBase64(file.bytes)}` : "data:,";
  },
  toBlob(callback: (blob: Blob | null) => void, type?: string): void {
    const blob = toBlob(this, type);
    queueTask(() => callback(blob));
  },
  transferControlToOffscreen(): OffscreenCanvas {
    if (contexts.has(this) || transferred.has(this)) {
      throw wrongState("transferControlToOffscreen", "It has a context, or has been transferred before.");
    }
    transferred.add(this);
    return new OffscreenCanvas(this.width, this.height);
  },
};
