import { SlotConnection, type AnySlot, type Connection } from "./connection.js";
import { readConnectionType } from "./event-loop.js";
import { className, describeArgument, signalPath } from "./names.js";
import { disconnectAll, stateOf, type ObjectState } from "./object-state.js";
import { Qt } from "./qt.js";
import { tracer } from "./trace.js";

/** A function that can receive `Args`. It may take fewer. */
export type Slot<Args extends unknown[], Context = void> = (this: Context, ...args: Args) => unknown;

/** A signal that can pass `Args` on. It may declare fewer. */
export interface Relay<Args extends unknown[]> {
  readonly emit: (...args: Args) => void;
  readonly connectionCount: () => number;
}

/**
 * A typed signal. Declare it as a field: `readonly changed = new Signal<[value: number]>(this)`.
 * Its owner is what `sender()` gives; the signal is silent while the owner is blocked, and ends with it.
 */
export class Signal<Args extends unknown[] = []> {
  readonly #owner: ObjectState | undefined;
  readonly #connections = new Set<SlotConnection>();

  constructor(owner?: object) {
    this.#owner = owner && stateOf(owner);
  }

  /** Calls `slot`, or emits another signal, at each emission. `type` is `Qt.AutoConnection` unless given. */
  connect(slot: Slot<Args> | Relay<Args>, type?: number): Connection;
  /** Calls `slot` with `context` as `this`, until either the sender or `context` is destroyed. */
  connect<Context extends object>(context: Context, slot: Slot<Args, Context> | Relay<Args>, type?: number): Connection;
  connect(...given: unknown[]): Connection {
    const hasContext = given.length > 2 || (given.length === 2 && !isTarget(given[0])) || isTarget(given[1]);
    const [context, target, type = Qt.AutoConnection] = hasContext ? given : [undefined, ...given];
    const call = () => `${signalPath(this, this.#owner)}.connect()`;
    if (!isTarget(target)) {
      throw new TypeError(`${call()}: the slot is ${describeArgument(target)}. Pass a function or a Signal.`);
    }
    if (hasContext && !isObject(context)) {
      throw new TypeError(`${call()}: the context is ${describeArgument(context)}. Pass an object, or leave it out.`);
    }

    const relayOwner = target instanceof Signal ? target.#owner : undefined;
    const receiver = isObject(context) ? stateOf(context) : relayOwner;
    for (const end of [this.#owner, receiver]) {
      if (end?.phase === "dead") {
        throw new Error(`${call()}: this ${className(end.object)} has been destroyed. Connect before destroy().`);
      }
    }

    const delivery = readConnectionType(type, call);
    const connection = new SlotConnection({
      signal: this,
      sender: this.#owner,
      receiver,
      target,
      slot: target instanceof Signal ? target.emit.bind(target) : target,
      delivery,
      siblings: this.#connections,
    });
    const repeats = (other: SlotConnection) => other.target === target && other.receiver === receiver;
    if (!delivery.unique || ![...this.#connections].some(repeats)) connection.open();
    return connection;
  }

  /**
   * Ends connections, and tells whether there were any: all of them, or those of one handle, slot, signal or
   * receiver. As in Qt, a call that is already queued still arrives.
   */
  disconnect(which?: Connection | Slot<Args, never> | Relay<Args> | object): boolean;
  /** Ends the connections to one slot of one receiver. */
  disconnect<Context extends object>(receiver: Context, slot: Slot<Args, Context> | Relay<Args>): boolean;
  disconnect(...given: unknown[]): boolean {
    // disconnect(undefined) is a handle that was never set, and must not end everybody's connections.
    const matches = (link: SlotConnection) =>
      given.every((part) => part != null && (part === link || part === link.target || part === link.receiver?.object));
    return disconnectAll([...this.#connections].filter(matches));
  }

  /** Runs the slots in the order of their connection. One connected meanwhile waits for the next emission. */
  emit(...args: Args): void {
    const owner = this.#owner;
    if (owner && (owner.blocked || owner.phase === "dead")) return;
    if (tracer) tracer.emission(this, owner, args, () => this.#deliver(args));
    else this.#deliver(args);
  }

  /** How many connections the signal has: Qt's `receivers()`. */
  connectionCount(): number {
    return this.#connections.size;
  }

  #deliver(args: Args): void {
    if (this.#connections.size === 0) return;
    for (const connection of Array.from(this.#connections)) connection.deliver(args);
  }
}

export function isTarget(value: unknown): value is AnySlot | Signal<unknown[]> {
  return typeof value === "function" || value instanceof Signal;
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}
