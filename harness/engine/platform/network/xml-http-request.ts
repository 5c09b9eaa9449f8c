import { EventTarget } from "../base/dom.js";
import { windowOf } from "../../adapters/bundle/windows.js";
import { AbortController } from "../base/abort.js";
import { readChunks } from "../base/bytes.js";
import { queueTask } from "../base/host.js";
import { exposeInterface, domError, fire, fireProgress, requireArguments, resolveUrl } from "../base/interfaces.js";
import { contentOf } from "./body.js";
import { fetchRequest, fetchRequestNow } from "./fetch.js";
import { Headers } from "./headers.js";
import { Request, toMethod } from "./request.js";
import type { Response } from "./response.js";
import { XhrAnswer } from "./xhr-answer.js";

const [UNSENT, OPENED, HEADERS_RECEIVED, LOADING, DONE] = [0, 1, 2, 3, 4];
const RESPONSE_TYPES = ["", "arraybuffer", "blob", "document", "json", "text"];

const wrongState = (action: string, reason: string): DOMException =>
  domError("InvalidStateError", `${action} on 'XMLHttpRequest'`, reason);

const MUST_BE_OPENED = "The object's state must be OPENED.";

export class XMLHttpRequestEventTarget extends EventTarget {}

export class XMLHttpRequestUpload extends XMLHttpRequestEventTarget {}

/** A request that has been sent and has not ended. */
interface Transfer {
  controller: AbortController;
  startedAt: number;
  isUploading: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

export class XMLHttpRequest extends XMLHttpRequestEventTarget {
  readonly #upload = new XMLHttpRequestUpload();
  #readyState = UNSENT;
  /** A `blob:` address may be revoked after `open()`, and a request keeps what it stood for. */
  #opened = { method: "GET", address: "" as string | Request, isAsync: true, headers: new Headers() };
  #transfer: Transfer | undefined;
  #answer: XhrAnswer | undefined;
  #responseType: XMLHttpRequestResponseType = "";
  #forcedType: string | undefined;
  #timeout = 0;
  #withCredentials = false;

  get readyState(): number {
    return this.#readyState;
  }

  get upload(): XMLHttpRequestUpload {
    return this.#upload;
  }

  get timeout(): number {
    return this.#timeout;
  }

  set timeout(ms: number) {
    this.#timeout = ms >>> 0;
    this.#watchTime();
  }

  get withCredentials(): boolean {
    return this.#withCredentials;
  }

  set withCredentials(value: boolean) {
    this.#withCredentials = Boolean(value);
  }

  get responseType(): XMLHttpRequestResponseType {
    return this.#responseType;
  }

  set responseType(type: XMLHttpRequestResponseType) {
    if (this.#readyState >= LOADING) {
      throw wrongState("set the 'responseType' property", "It cannot be set if the state is LOADING or DONE.");
    }
    if (RESPONSE_TYPES.includes(type)) this.#responseType = type;
  }

  get status(): number {
    return this.#answer?.response.status ?? 0;
  }

  get statusText(): string {
    return this.#answer?.response.statusText ?? "";
  }

  get responseURL(): string {
    return this.#answer?.response.url ?? "";
  }

  get response(): unknown {
    const type = this.#responseType;
    if (type === "" || type === "text") return this.#answer?.text() ?? "";
    return this.#readyState === DONE && this.#answer ? this.#answer.as(type) : null;
  }

  get responseText(): string {
    this.#requireResponseType("responseText", "text");
    return this.#answer?.text() ?? "";
  }

  get responseXML(): unknown {
    this.#requireResponseType("responseXML", "document");
    return this.#readyState === DONE && this.#answer ? this.#answer.as(this.#responseType || "xml") : null;
  }

  getResponseHeader(name: string): string | null {
    return [...(this.#answer?.response.headers ?? [])].find(([each]) => each === `${name}`.toLowerCase())?.[1] ?? null;
  }

  getAllResponseHeaders(): string {
    return Array.from(this.#answer?.response.headers ?? [], ([name, value]) => `${name}: ${value}\r\n`).join("");
  }

  overrideMimeType(type: string): void {
    this.#forcedType = `${type}`;
  }

  open(given: string, address: string | URL, ...rest: [isAsync?: boolean, user?: string, password?: string]): void {
    const call = "execute 'open' on 'XMLHttpRequest'";
    requireArguments(call, arguments.length, 2);
    const method = toMethod(given);
    if (!method) throw domError("SyntaxError", call, `'${given}' is not a valid HTTP method.`);
    const url = resolveUrl(this, address);
    if (!url) throw domError("SyntaxError", call, "Invalid URL");
    url.username = url.password = "";
    this.#endTransfer()?.controller.abort();
    this.#answer = undefined;
    this.#opened = {
      method,
      address: new Request(url),
      isAsync: rest.length === 0 || Boolean(rest[0]),
      headers: new Headers(),
    };
    if (this.#readyState !== OPENED) this.#enter(OPENED);
  }

  setRequestHeader(name: string, value: string): void {
    if (this.#readyState !== OPENED || this.#transfer) throw wrongState("execute 'setRequestHeader'", MUST_BE_OPENED);
    this.#opened.headers.append(name, value);
  }

  send(body: Document | XMLHttpRequestBodyInit | null = null): void {
    if (this.#readyState !== OPENED || this.#transfer) throw wrongState("execute 'send'", MUST_BE_OPENED);
    const controller = new AbortController();
    const request = this.#makeRequest(body, controller.signal);
    if (!this.#opened.isAsync) return this.#sendNow(request);
    const size = contentOf(request)?.bytes?.length;
    const transfer = (this.#transfer = { controller, startedAt: performance.now(), isUploading: size !== undefined });
    fireProgress(this, "loadstart");
    if (transfer.isUploading) fireProgress(this.#upload, "loadstart", 0, size);
    if (this.#transfer !== transfer) return;
    this.#watchTime();
    this.#receive(transfer, request, size).catch(() => this.#transfer === transfer && this.#fail("error"));
  }

  abort(): void {
    if (this.#transfer) this.#fail("abort");
    if (this.#readyState !== DONE) return;
    this.#readyState = UNSENT;
    this.#answer = undefined;
  }

  #makeRequest(given: Document | XMLHttpRequestBodyInit | null, signal: AbortSignal): Request {
    const { method, address, headers } = this.#opened;
    const body = given instanceof Node ? new Blob([new XMLSerializer().serializeToString(given)]) : given;
    const credentials = this.#withCredentials ? "include" : "same-origin";
    const hasBody = method !== "GET" && method !== "HEAD";
    return new Request(address, { method, headers: [...headers], body: hasBody ? body : null, credentials, signal });
  }

  #sendNow(request: Request): void {
    this.#readyState = DONE;
    const response = fetchRequestNow(windowOf(this), request);
    this.#answer = this.#answerFor(response);
    this.#answer.add(contentOf(response)?.bytes ?? new Uint8Array());
    this.#finish(this.#answer);
  }

  /** Any listener may abort the request or open another, so each step first looks whether it is still wanted. */
  async #receive(transfer: Transfer, request: Request, uploaded = 0): Promise<void> {
    const step = (run: () => void): void => void (this.#transfer === transfer && run());
    if (transfer.isUploading) {
      queueTask(() => {
        step(() => fireProgress(this.#upload, "progress", uploaded, uploaded));
        transfer.isUploading = false;
        for (const type of ["load", "loadend"]) step(() => fireProgress(this.#upload, type, uploaded, uploaded));
      });
    }
    const response = await fetchRequest(windowOf(this), request);
    const answer = this.#answerFor(response);
    step(() => {
      this.#answer = answer;
      this.#enter(HEADERS_RECEIVED);
    });
    const take = (chunk: Uint8Array): void => {
      answer.add(chunk);
      step(() => this.#enter(LOADING));
      step(() => fireProgress(this, "progress", answer.size, answer.expectedSize));
    };
    const content = contentOf(response);
    if (content?.bytes?.length) take(content.bytes);
    else if (content && !content.bytes) await readChunks(content.stream, take);
    step(() => this.#finish(answer));
  }

  #answerFor(response: Response): XhrAnswer {
    return new XhrAnswer(response, () => this.#forcedType ?? response.headers.get("content-type"));
  }

  #finish({ size, expectedSize }: XhrAnswer): void {
    this.#endTransfer();
    this.#enter(DONE);
    for (const type of ["load", "loadend"]) fireProgress(this, type, size, expectedSize);
  }

  #fail(type: "abort" | "error" | "timeout"): void {
    const { controller, isUploading } = this.#endTransfer()!;
    controller.abort();
    this.#answer = undefined;
    this.#enter(DONE);
    for (const target of isUploading ? [this.#upload, this] : [this]) {
      fireProgress(target, type);
      fireProgress(target, "loadend");
    }
  }

  #endTransfer(): Transfer | undefined {
    const transfer = this.#transfer;
    this.#transfer = undefined;
    clearTimeout(transfer?.timer);
    return transfer;
  }

  #watchTime(): void {
    const transfer = this.#transfer;
    clearTimeout(transfer?.timer);
    if (!transfer || this.#timeout === 0) return;
    const left = Math.ceil(transfer.startedAt + this.#timeout - performance.now());
    transfer.timer = setTimeout(() => this.#fail("timeout"), left);
  }

  #enter(state: number): void {
    this.#readyState = state;
    fire(this, "readystatechange");
  }

  #requireResponseType(property: string, type: XMLHttpRequestResponseType): void {
    if (this.#responseType === "" || this.#responseType === type) return;
    const reason = `The value is only accessible if the object's 'responseType' is '' or '${type}'`;
    throw wrongState(`read the '${property}' property`, `${reason} (was '${this.#responseType}').`);
  }
}

exposeInterface(XMLHttpRequestEventTarget, { events: "loadstart progress abort error load timeout loadend" });
exposeInterface(XMLHttpRequestUpload);
exposeInterface(XMLHttpRequest, {
  events: "readystatechange",
  constants: { UNSENT, OPENED, HEADERS_RECEIVED, LOADING, DONE },
});
