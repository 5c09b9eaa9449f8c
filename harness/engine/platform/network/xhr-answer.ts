// What an `XMLHttpRequest` has received, in each form that a page may ask for.
import { concatenate, decode, fromUtf8, parseMediaType } from "../base/bytes.js";
import { Blob } from "../files/blob.js";
import type { Response } from "./response.js";

export class XhrAnswer {
  size = 0;
  readonly #chunks: Uint8Array[] = [];
  #converted: unknown;

  constructor(
    readonly response: Response,
    readonly contentType: () => string | null,
  ) {}

  /** 0 if the answer does not say. */
  get expectedSize(): number {
    return Number(this.response.headers.get("content-length")) || 0;
  }

  add(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
    this.size += chunk.length;
  }

  text(): string {
    return decode(concatenate(this.#chunks), parseMediaType(this.contentType())?.parameters.get("charset"));
  }

  /** The whole answer, made once. "xml" is a document unless the answer is HTML. */
  as(form: XMLHttpRequestResponseType | "xml"): unknown {
    return (this.#converted ??= this.#convert(form));
  }

  #convert(form: XMLHttpRequestResponseType | "xml"): unknown {
    const bytes = concatenate(this.#chunks);
    const type = parseMediaType(this.contentType())?.essence ?? "text/xml";
    if (form === "arraybuffer") return bytes.buffer;
    if (form === "blob") return new Blob([bytes], { type });
    if (form === "json") {
      try {
        return JSON.parse(fromUtf8(bytes));
      } catch {
        return null;
      }
    }
    if (type === "text/html" && form === "document") return new DOMParser().parseFromString(this.text(), type);
    if (!/[/+]xml$/.test(type)) return null;
    const document = new DOMParser().parseFromString(this.text(), "application/xml");
    return document.getElementsByTagName("parsererror").length > 0 ? null : document;
  }
}
