// Bytes and their text.
import MIMEType from "whatwg-mimetype";

export type Bytes = Uint8Array<ArrayBuffer>;

// Saved at load, as specs written for other emulators often replace these.
const { TextEncoder, TextDecoder } = globalThis;

export const utf8 = (text: string): Bytes => new TextEncoder().encode(text);

export const fromUtf8 = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** One character for each byte. */
export const toByteString = (bytes: Uint8Array): string => asBuffer(bytes).toString("latin1");

export const fromByteString = (text: string): Bytes => new Uint8Array(Buffer.from(text, "latin1"));

export const toBase64 = (bytes: Uint8Array): string => asBuffer(bytes).toString("base64");

export function concatenate(parts: Uint8Array[]): Bytes {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** The name of an object's built-in class. Unlike `instanceof`, this holds for a frame's objects too. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** A view of the bytes of a buffer or a typed array, or nothing for any other value. */
export function viewOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) {
    return value.byteLength ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : new Uint8Array();
  }
  if (typeof value !== "object" || tagOf(value) !== "ArrayBuffer") return undefined;
  return (value as ArrayBuffer).byteLength ? new Uint8Array(value as ArrayBuffer) : new Uint8Array();
}

export interface MediaType {
  essence: string;
  parameters: { get(name: string): string | undefined };
}

export const parseMediaType = (text: string | null): MediaType | null => MIMEType.parse(text ?? "");

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xff && second === 0xfe ? "utf-16le" : undefined;
}

/** Follows a byte-order mark, or else the first label that names an encoding, or else UTF-8. */
export function decode(bytes: Uint8Array, ...labels: (string | undefined)[]): string {
  for (const label of [markedEncoding(bytes), ...labels]) {
    if (!label) continue;
    try {
      const decoder = new TextDecoder(label);
      // Node 20 takes Windows-1252 for Latin-1 unless it is streaming.
      return decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch {
      // No such encoding.
    }
  }
  return fromUtf8(bytes);
}

export function streamOf(bytes: Uint8Array): ReadableStream<Bytes> {
  return new ReadableStream({
    type: "bytes",
    start(controller) {
      if (bytes.length > 0) controller.enqueue(new Uint8Array(bytes));
      controller.close();
    },
  });
}

/** Hands over each chunk as it arrives. */
export async function readChunks(stream: ReadableStream, take: (chunk: Uint8Array) => void): Promise<void> {
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if (!ArrayBuffer.isView(next.value)) throw new TypeError("A body's stream must give Uint8Array chunks.");
    take(viewOf(next.value)!);
  }
}
