import { EventTarget } from "../base/dom.js";
import { decode, parseMediaType, toBase64, toByteString } from "../base/bytes.js";
import { queueTask } from "../base/host.js";
import { exposeInterface, domError, fireProgress, typeError } from "../base/interfaces.js";
import { bytesOf, isBlob, type Blob } from "./blob.js";

const [EMPTY, LOADING, DONE] = [0, 1, 2];

/** Reads at once. Only a worker has it as a global. */
export class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer {
    return bytesOf(blob).slice().buffer;
  }

  readAsBinaryString(blob: Blob): string {
    return toByteString(bytesOf(blob));
  }

  readAsText(blob: Blob, encoding?: string): string {
    return decode(bytesOf(blob), encoding, parseMediaType(blob.type)?.parameters.get("charset"));
  }

  readAsDataURL(blob: Blob): string {
    return `data:${blob.type || "application/octet-stream"};base64,${toBase64(bytesOf(blob))}`;
  }
}

export class FileReader extends EventTarget {
  #readyState = EMPTY;
  #result: string | ArrayBuffer | null = null;
  #error: DOMException | null = null;
  /** Stands for the read that is under way. The tasks of any other do nothing. */
  #read: object | undefined;

  get readyState(): number {
    return this.#readyState;
  }

  get result(): string | ArrayBuffer | null {
    return this.#result;
  }

  get error(): DOMException | null {
    return this.#error;
  }

  readAsArrayBuffer(blob: Blob): void {
    this.#start("readAsArrayBuffer", blob);
  }

  readAsBinaryString(blob: Blob): void {
    this.#start("readAsBinaryString", blob);
  }

  readAsText(blob: Blob, encoding?: string): void {
    this.#start("readAsText", blob, encoding);
  }

  readAsDataURL(blob: Blob): void {
    this.#start("readAsDataURL", blob);
  }

  abort(): void {
    this.#result = null;
    if (this.#readyState !== LOADING) return;
    this.#error = new DOMException("An ongoing operation was aborted, typically with a call to abort().", "AbortError");
    this.#read = undefined;
    this.#readyState = DONE;
    fireProgress(this, "abort");
    if (this.#readyState !== LOADING) fireProgress(this, "loadend");
  }

  #start(method: keyof FileReaderSync, blob: Blob, encoding?: string): void {
    const call = `execute '${method}' on 'FileReader'`;
    if (!isBlob(blob)) throw typeError(call, "parameter 1 is not of type 'Blob'.");
    if (this.#readyState === LOADING) {
      throw domError("InvalidStateError", call, "The object is already busy reading Blobs.");
    }
    this.#readyState = LOADING;
    this.#result = this.#error = null;
    const read = (this.#read = {});
    const { length } = bytesOf(blob);
    const queue = (step: () => void): void => queueTask(() => this.#read === read && step());
    queue(() => fireProgress(this, "loadstart", 0, length));
    if (length > 0) queue(() => fireProgress(this, "progress", length, length));
    queue(() => {
      this.#result = new FileReaderSync()[method](blob, encoding);
      this.#readyState = DONE;
      fireProgress(this, "load", length, length);
    });
    queue(() => fireProgress(this, "loadend", length, length));
  }
}

exposeInterface(FileReaderSync);
exposeInterface(FileReader, {
  events: "loadstart progress load abort error loadend",
  constants: { EMPTY, LOADING, DONE },
});
