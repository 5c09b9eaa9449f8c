import { post, type Delivery } from "./event-loop.js";
import type { Link, ObjectState } from "./object-state.js";
import { snapshot } from "./snapshot.js";
import { tracer } from "./trace.js";

/** The handle that `connect` gives. */
export interface Connection {
  /** False once the connection has ended, and for one that `Qt.UniqueConnection` refused. */
  isConnected(): boolean;
  /** Ends the connection. Gives false if it had already ended. */
  disconnect(): boolean;
}

export type AnySlot = (...args: unknown[]) => unknown;

interface Route {
  readonly signal: object;
  readonly sender: ObjectState | undefined;
  readonly receiver: ObjectState | undefined;
  readonly target: object;
  readonly slot: AnySlot;
  readonly delivery: Delivery;
  /** The signal's list of connections. */
  readonly siblings: Set<SlotConnection>;
}

/** One route from a signal to a slot. It is made idle, and carries calls after `open()`. */
export class SlotConnection implements Connection, Link {
  readonly signal: object;
  readonly receiver: ObjectState | undefined;
  readonly target: object;
  /** Set if the slot was connected by name. */
  slotName: string | undefined;
  readonly #route: Route;

  constructor(route: Route) {
    this.#route = route;
    this.signal = route.signal;
    this.receiver = route.receiver;
    this.target = route.target;
  }

  open(): void {
    this.#route.siblings.add(this);
    this.#route.sender?.outgoing.add(this);
    this.receiver?.incoming.add(this);
  }

  isConnected(): boolean {
    return this.#route.siblings.has(this);
  }

  disconnect(): boolean {
    this.#route.sender?.outgoing.delete(this);
    this.receiver?.incoming.delete(this);
    return this.#route.siblings.delete(this);
  }

  deliver(args: unknown[]): void {
    if (!this.isConnected()) return;
    const { delivery, sender } = this.#route;
    if (delivery.singleShot) this.disconnect();
    if (!delivery.queued) return this.#call(args);

    const copies = snapshot(args);
    // A queued call dies with its sender, unless it is the news of that very death.
    const outlivesSender = sender?.phase === "dying";
    post(() => {
      if (this.receiver?.phase !== "dead" && (outlivesSender || sender?.phase !== "dead")) this.#call(copies);
    });
  }

  #call(args: unknown[]): void {
    const { receiver, sender, slot } = this.#route;
    if (!receiver) return void slot(...args);
    if (this.slotName) tracer?.slot(receiver, this.slotName, args.slice(0, slot.length));
    const outerSender = receiver.sender;
    receiver.sender = sender;
    receiver.slot = slot;
    try {
      slot.apply(receiver.object, args);
    } finally {
      receiver.sender = outerSender;
      receiver.slot = undefined;
    }
  }
}
