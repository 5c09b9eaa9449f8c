import { EventTarget } from "../base/dom.js";
import { cookiesFor } from "../../adapters/bundle/cookies.js";
import { windowOf } from "../../adapters/bundle/windows.js";
import { viewOf } from "../base/bytes.js";
import { host, onWindowClose, type Socket } from "../base/host.js";
import { exposeInterface, domError, fire, requireArguments, resolveUrl } from "../base/interfaces.js";
import { Blob, bytesOf, isBlob } from "../files/blob.js";
import { originOf } from "./fetch.js";

const [CONNECTING, OPEN, CLOSING, CLOSED] = [0, 1, 2, 3];
const LOST = 1006;

export class WebSocket extends EventTarget {
  readonly #url: URL;
  readonly #socket: Socket;
  #readyState = CONNECTING;
  #agreed = { protocol: "", extensions: "" };
  #binaryType: BinaryType = "blob";

  constructor(address: string | URL, protocols: string | string[] = []) {
    const call = "construct 'WebSocket'";
    requireArguments(call, arguments.length, 1);
    super();
    const url = resolveUrl(this, address);
    if (!url || !/^(ws|http)s?:$/.test(url.protocol) || url.hash) {
      throw domError("SyntaxError", call, `The URL '${String(address)}' is invalid.`);
    }
    this.#url = new URL(url.href.replace(/^http/, "ws"));
    const cookie = cookiesFor(url.href.replace(/^ws/, "http"));
    const headers = { origin: originOf(windowOf(this)), "user-agent": navigator.userAgent, ...(cookie && { cookie }) };
    this.#socket = host.network.openSocket(this.#url.href, [protocols].flat(), headers, {
      open: (protocol, extensions) => {
        this.#agreed = { protocol, extensions };
        this.#readyState = OPEN;
        fire(this, "open");
      },
      message: (data) => this.#receive(data),
      error: () => {
        this.#readyState = CLOSED;
        fire(this, "error");
      },
      close: (code, reason) => {
        forget();
        this.#readyState = CLOSED;
        fire(this, new CloseEvent("close", { code, reason, wasClean: code !== LOST }));
      },
    });
    const forget = onWindowClose(() => this.#socket.terminate());
  }

  get url(): string {
    return this.#url.href;
  }

  get readyState(): number {
    return this.#readyState;
  }

  get protocol(): string {
    return this.#agreed.protocol;
  }

  get extensions(): string {
    return this.#agreed.extensions;
  }

  get bufferedAmount(): number {
    return 0;
  }

  get binaryType(): BinaryType {
    return this.#binaryType;
  }

  set binaryType(type: BinaryType) {
    if (type === "blob" || type === "arraybuffer") this.#binaryType = type;
  }

  send(data: string | BufferSource | Blob): void {
    if (this.#readyState === CONNECTING) {
      throw domError("InvalidStateError", "execute 'send' on 'WebSocket'", "Still in CONNECTING state.");
    }
    if (this.#readyState === OPEN) this.#socket.send(isBlob(data) ? bytesOf(data) : (viewOf(data) ?? String(data)));
  }

  close(code?: number, reason?: string): void {
    if (code !== undefined && code !== 1000 && !(code >= 3000 && code <= 4999)) {
      const rule = `The close code must be either 1000, or between 3000 and 4999. ${code} is neither.`;
      throw domError("InvalidAccessError", "execute 'close' on 'WebSocket'", rule);
    }
    if (this.#readyState >= CLOSING) return;
    this.#readyState = CLOSING;
    this.#socket.close(code, reason);
  }

  #receive(message: string | Uint8Array): void {
    if (this.#readyState !== OPEN) return;
    const asBinary = (bytes: Uint8Array): unknown =>
      this.#binaryType === "blob" ? new Blob([bytes]) : new Uint8Array(bytes).buffer;
    const data = typeof message === "string" ? message : asBinary(message);
    fire(this, new MessageEvent("message", { data, origin: this.#url.origin }));
  }
}

exposeInterface(WebSocket, { events: "open message error close", constants: { CONNECTING, OPEN, CLOSING, CLOSED } });
