import { concatenate, fromUtf8, streamOf, utf8, viewOf, type Bytes } from "../base/bytes.js";
import { CLONE } from "../base/clone.js";
import { exposeInterface, requireArguments, toDictionary, toEnum, typeError } from "../base/interfaces.js";

/** A blob's own bytes, which nothing may change. */
export let bytesOf: (blob: Blob) => Bytes;
export let isBlob: (value: unknown) => value is Blob;

const toType = (value: unknown = ""): string => {
  const type = `${value as string}`;
  return /^[ -~]*$/.test(type) ? type.toLowerCase() : "";
};

function toParts(call: string, parts: unknown): (string | Uint8Array)[] {
  if (Object(parts) !== parts) throw typeError(call, "The provided value cannot be converted to a sequence.");
  const converted: (string | Uint8Array)[] = [];
  for (const part of parts as string[]) converted.push(isBlob(part) ? bytesOf(part) : (viewOf(part) ?? `${part}`));
  return converted;
}

/** Rounds as `[Clamp]` does, halves to the even number, and counts a negative offset from the end. */
function toOffset(value: unknown, size: number): number {
  const number = Number(value) || 0;
  const rounded = Math.abs(number % 1) === 0.5 ? 2 * Math.round(number / 2) : Math.round(number);
  return rounded < 0 ? Math.max(size + rounded, 0) : Math.min(rounded, size);
}

export class Blob {
  readonly #bytes: Bytes;
  readonly #type: string;

  constructor(parts: Iterable<unknown> = [], options?: BlobPropertyBag) {
    const call = "construct 'Blob'";
    const converted = toParts(call, parts);
    const { endings = "transparent" } = toDictionary(call, options);
    const isNative = toEnum(call, endings, ["transparent", "native"]) === "native";
    const encode = (text: string): Bytes => utf8(isNative ? text.replace(/\r\n?/g, "\n") : text);
    this.#type = toType(options?.type);
    this.#bytes = concatenate(converted.map((part) => (typeof part === "string" ? encode(part) : part)));
  }

  static {
    bytesOf = (blob) => blob.#bytes;
    isBlob = (value): value is Blob => Object(value) === value && #bytes in (value as object);
  }

  get size(): number {
    return this.#bytes.length;
  }

  get type(): string {
    return this.#type;
  }

  slice(start = 0, end?: number, type?: string): Blob {
    const { length } = this.#bytes;
    const part = this.#bytes.subarray(toOffset(start, length), end === undefined ? length : toOffset(end, length));
    return new Blob([part], { type });
  }

  stream(): ReadableStream<Bytes> {
    return streamOf(this.#bytes);
  }

  async text(): Promise<string> {
    return fromUtf8(this.#bytes);
  }

  async arrayBuffer(): Promise<ArrayBuffer> {
    return this.#bytes.slice().buffer;
  }

  async bytes(): Promise<Bytes> {
    return this.#bytes.slice();
  }

  [CLONE](): Blob {
    return new Blob([this], { type: this.#type });
  }
}

export class File extends Blob {
  readonly #name: string;
  readonly #lastModified: number;

  constructor(parts: Iterable<unknown>, name: string, options: FilePropertyBag = {}) {
    requireArguments("construct 'File'", arguments.length, 2);
    super(toParts("construct 'File'", parts), options);
    this.#name = Buffer.from(`${name}`).toString();
    const { lastModified = Date.now() } = options ?? {};
    this.#lastModified = Math.trunc(Number(lastModified)) || 0;
  }

  get name(): string {
    return this.#name;
  }

  get lastModified(): number {
    return this.#lastModified;
  }

  get lastModifiedDate(): Date {
    return new Date(this.#lastModified);
  }

  get webkitRelativePath(): string {
    return "";
  }

  override [CLONE](): File {
    return new File([this], this.#name, { type: this.type, lastModified: this.#lastModified });
  }
}

exposeInterface(Blob);
exposeInterface(File);
