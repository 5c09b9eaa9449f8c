// `MessageChannel` and `BroadcastChannel`.
import { EventTarget } from "../base/dom.js";
import { windowOf } from "../../adapters/bundle/windows.js";
import { clone, TRANSFER, type Realm } from "../base/clone.js";
import { perTopWindow, queueTask } from "../base/host.js";
import { exposeInterface, domError, fire, INTERNAL, requireArguments, requireInternal } from "../base/interfaces.js";
import { originOf } from "../network/fetch.js";

export type Transfer = Iterable<object> | { transfer?: Iterable<object> };

export interface Message {
  data: unknown;
  ports: MessagePort[];
}

/** Copies what `postMessage` was given, for a receiver in `realm`. */
export function pack(owner: string, data: unknown, given?: Transfer | null, realm?: Realm): Message {
  const transfer = [...((given && Symbol.iterator in given ? given : given?.transfer) ?? [])];
  const ports = transfer.filter((each) => each instanceof MessagePort);
  return clone(`execute 'postMessage' on '${owner}'`, { data, ports }, transfer, realm);
}

export function deliver(target: EventTarget, message: Message, from: { origin?: string; source?: Window } = {}): void {
  fire(target, new MessageEvent("message", { ...message, ...from } as never));
}

let entangle: (first: MessagePort, second: MessagePort) => void;

export class MessagePort extends EventTarget {
  #partner: MessagePort | undefined;
  /** What has arrived before `start()`. Nothing after that. */
  #waiting: Message[] | undefined = [];
  #isClosed = false;

  constructor(key?: typeof INTERNAL) {
    requireInternal(key);
    super();
  }

  static {
    entangle = (first, second) => {
      first.#partner = second;
      second.#partner = first;
    };
  }

  postMessage(data: unknown, transfer?: Transfer): void {
    requireArguments("execute 'postMessage' on 'MessagePort'", arguments.length, 1);
    const message = pack("MessagePort", data, transfer);
    if (this.#partner) this.#partner.#receive(message);
  }

  start(): void {
    const waiting = this.#waiting ?? [];
    this.#waiting = undefined;
    for (const message of waiting) this.#receive(message);
  }

  close(): void {
    this.#isClosed = true;
    if (this.#partner) this.#partner.#partner = undefined;
    this.#partner = undefined;
  }

  [TRANSFER](): MessagePort {
    const port = new MessagePort(INTERNAL);
    port.#waiting = this.#waiting?.splice(0) ?? [];
    if (this.#partner) entangle(port, this.#partner);
    this.#partner = undefined;
    return port;
  }

  #receive(message: Message): void {
    if (this.#waiting) this.#waiting.push(message);
    else queueTask(() => this.#isClosed || deliver(this, message));
  }
}

exposeInterface(MessagePort, { events: "message messageerror" });

// To set this handler also starts the port.
const onmessage = Object.getOwnPropertyDescriptor(MessagePort.prototype, "onmessage")!;
Object.defineProperty(MessagePort.prototype, "onmessage", {
  set(this: MessagePort, handler: unknown) {
    onmessage.set!.call(this, handler);
    this.start();
  },
});

export class MessageChannel {
  readonly #ports = [new MessagePort(INTERNAL), new MessagePort(INTERNAL)] as const;

  constructor() {
    entangle(...this.#ports);
  }

  get port1(): MessagePort {
    return this.#ports[0];
  }

  get port2(): MessagePort {
    return this.#ports[1];
  }
}

const openChannels = perTopWindow(() => new Set<BroadcastChannel>());

export class BroadcastChannel extends EventTarget {
  readonly #name: string;
  readonly #origin = originOf(windowOf(this));

  constructor(name: string) {
    requireArguments("construct 'BroadcastChannel'", arguments.length, 1);
    super();
    this.#name = `${name}`;
    openChannels().add(this);
  }

  get name(): string {
    return this.#name;
  }

  postMessage(data: unknown): void {
    if (!openChannels().has(this)) {
      throw domError("InvalidStateError", "execute 'postMessage' on 'BroadcastChannel'", "Channel is closed");
    }
    const message = pack("BroadcastChannel", data);
    const origin = this.#origin;
    for (const other of openChannels()) {
      if (other === this || other.#name !== this.#name || other.#origin !== origin) continue;
      queueTask(() => openChannels().has(other) && deliver(other, pack("BroadcastChannel", message.data), { origin }));
    }
  }

  close(): void {
    openChannels().delete(this);
  }
}

exposeInterface(MessageChannel);
exposeInterface(BroadcastChannel, { events: "message messageerror" });
