// The body of a request or a response. It stays plain bytes unless a stream is given or asked for.
import { concatenate, fromUtf8, parseMediaType, readChunks, streamOf, tagOf, utf8, viewOf } from "../base/bytes.js";
import type { Bytes } from "../base/bytes.js";
import { typeError } from "../base/interfaces.js";
import { Blob, bytesOf, isBlob } from "../files/blob.js";
import type { Headers } from "./headers.js";
import { encodeMultipart, parseMultipart } from "./multipart.js";

/** Node tells under this name whether anything has read from a stream. */
const IS_DISTURBED = Symbol.for("nodejs.stream.disturbed");

export class Content {
  #stream: ReadableStream | undefined;
  #isRead = false;
  /** All of it, if it did not come as a stream. */
  readonly bytes: Uint8Array | undefined;

  constructor(
    source: Uint8Array | ReadableStream,
    /** The `Content-Type` that goes with it. */
    readonly type?: string,
  ) {
    if (ArrayBuffer.isView(source)) this.bytes = source;
    else this.#stream = source;
  }

  static from(init: unknown): Content {
    if (isBlob(init)) return new Content(bytesOf(init), init.type || undefined);
    const view = viewOf(init);
    if (view) return new Content(new Uint8Array(view));
    switch (init instanceof FormData ? "FormData" : tagOf(init)) {
      case "ReadableStream":
        return new Content(init as ReadableStream);
      case "Blob":
      case "File":
        // One of Node's.
        return new Content((init as Blob).stream(), (init as Blob).type || undefined);
      case "URLSearchParams":
        return new Content(utf8(String(init)), "application/x-www-form-urlencoded;charset=UTF-8");
      case "FormData": {
        const { bytes, type } = encodeMultipart(init as FormData);
        return new Content(bytes, type);
      }
      default:
        return new Content(utf8(`${init as string}`), "text/plain;charset=UTF-8");
    }
  }

  get stream(): ReadableStream {
    if (this.#stream) return this.#stream;
    this.#stream = streamOf(this.bytes!);
    if (this.#isRead) this.#stream.getReader();
    return this.#stream;
  }

  get isUsed(): boolean {
    return this.#isRead || (this.#stream !== undefined && Reflect.get(this.#stream, IS_DISTURBED));
  }

  get isUnusable(): boolean {
    return this.isUsed || this.#stream?.locked === true;
  }

  /** Gives a copy, and stays usable. */
  clone(): Content {
    if (this.bytes) return new Content(this.bytes, this.type);
    const [kept, given] = this.stream.tee();
    this.#stream = kept;
    return new Content(given, this.type);
  }

  /** Gives all of it away, and counts as used. */
  take(): Content {
    this.#isRead = true;
    return new Content(this.bytes ?? this.stream, this.type);
  }

  async read(): Promise<Bytes> {
    this.#isRead = true;
    const chunks = this.#stream ? [] : [this.bytes!];
    if (this.#stream) await readChunks(this.#stream, (chunk) => chunks.push(chunk));
    return concatenate(chunks);
  }
}

export let contentOf: (owner: Body) => Content | null;
export let setContent: (owner: Body, content: Content | null) => void;

function parseForm(bytes: Uint8Array, contentType: string | null): FormData | undefined {
  const type = parseMediaType(contentType);
  if (type?.essence === "multipart/form-data") return parseMultipart(bytes, type.parameters.get("boundary") ?? "");
  if (type?.essence !== "application/x-www-form-urlencoded") return undefined;
  const form = new FormData();
  for (const [name, value] of new URLSearchParams(fromUtf8(bytes))) form.append(name, value);
  return form;
}

export abstract class Body {
  #content: Content | null = null;
  abstract readonly headers: Headers;

  static {
    contentOf = (owner) => owner.#content;
    setContent = (owner, content) => (owner.#content = content);
  }

  get body(): ReadableStream | null {
    return this.#content?.stream ?? null;
  }

  get bodyUsed(): boolean {
    return this.#content?.isUsed ?? false;
  }

  async arrayBuffer(): Promise<ArrayBuffer> {
    return (await this.#read("arrayBuffer")).buffer;
  }

  async bytes(): Promise<Bytes> {
    return this.#read("bytes");
  }

  async blob(): Promise<Blob> {
    const type = this.headers.get("content-type") ?? "";
    return new Blob([await this.#read("blob")], { type });
  }

  async text(): Promise<string> {
    return fromUtf8(await this.#read("text"));
  }

  async json(): Promise<unknown> {
    return JSON.parse(fromUtf8(await this.#read("json")));
  }

  async formData(): Promise<FormData> {
    const form = parseForm(await this.#read("formData"), this.headers.get("content-type"));
    if (!form) throw new TypeError("Failed to fetch");
    return form;
  }

  #read(method: string): Promise<Bytes> | Bytes {
    if (this.#content?.isUnusable) {
      const reason = this.#content.isUsed ? "body stream already read" : "body stream is locked";
      throw typeError(`execute '${method}' on '${tagOf(this)}'`, reason);
    }
    return this.#content?.read() ?? new Uint8Array();
  }
}
