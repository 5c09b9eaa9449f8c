import {
  connectByName,
  disconnectByName,
  invoke,
  type ArgumentsOf,
  type MethodName,
  type NamesOf,
  type SignalName,
} from "./by-name.js";
import { SlotConnection, type Connection } from "./connection.js";
import { post } from "./event-loop.js";
import { className, describeArgument } from "./names.js";
import { disconnectAll, stateOf } from "./object-state.js";
import { Signal, type Relay, type Slot } from "./signal.js";

/** Whatever is sent to an object and its event filters. DOM events fit. */
export interface QEvent {
  readonly type: string;
}

type Class<T> = abstract new (...args: never) => T;
type SlotName<Receiver, Args extends unknown[]> = NamesOf<Receiver, Slot<Args, Receiver> | Relay<Args>>;

/** An object with a parent that owns it, a name, properties, signals and a definite end. */
export class QObject {
  /** Emitted by `destroy()` before the children go, even while signals are blocked. */
  readonly destroyed = new Signal<[object: QObject]>(this);
  readonly objectNameChanged = new Signal<[name: string]>(this);

  readonly #state = stateOf(this);
  readonly #children = new Set<QObject>();
  readonly #properties = new Map<string, unknown>();
  #parent: QObject | null = null;
  /** Latest first, which is the order they run in. */
  #filters: QObject[] = [];

  constructor(parent: QObject | null = null) {
    this.#moveTo(parent);
  }

  /** Connects the signal of that name to a function or a signal. Throws if there is no such signal. */
  static connect<Sender extends object, Name extends SignalName<Sender>>(
    sender: Sender,
    signal: Name,
    slot: Slot<ArgumentsOf<Sender[Name]>> | Relay<ArgumentsOf<Sender[Name]>>,
    type?: number,
  ): Connection;
  /** Connects the signal of that name to a receiver's slot, which may be named too. */
  static connect<Sender extends object, Name extends SignalName<Sender>, Receiver extends object>(
    sender: Sender,
    signal: Name,
    receiver: Receiver,
    slot: SlotName<Receiver, ArgumentsOf<Sender[Name]>> | Slot<ArgumentsOf<Sender[Name]>, Receiver>,
    type?: number,
  ): Connection;
  static connect(sender: object, signal: string, ...rest: unknown[]): Connection {
    return connectByName(sender, signal, rest);
  }

  /** Ends one connection, or those of `sender` that match; null matches anything. Tells whether there were any. */
  static disconnect<Sender extends object>(
    sender: Sender | Connection,
    signal: SignalName<Sender> | null = null,
    receiver: object | null = null,
    slot: string | Slot<never, never> | null = null,
  ): boolean {
    return sender instanceof SlotConnection ? sender.disconnect() : disconnectByName(sender, signal, receiver, slot);
  }

  /** Calls a method or emits a signal by name, and gives the result. A queued call runs later and gives nothing. */
  static invokeMethod<Target extends object, Name extends MethodName<Target> | SignalName<Target>>(
    object: Target,
    method: Name,
    type?: number,
    ...args: ArgumentsOf<Target[Name]>
  ): Target[Name] extends (...args: never) => infer Result ? Result | undefined : undefined;
  /** Calls a function with `context` as `this`. A queued call is dropped if `context` is destroyed first. */
  static invokeMethod<Context extends object, Result>(
    context: Context,
    method: (this: Context) => Result,
    type?: number,
  ): Result | undefined;
  static invokeMethod(object: object, method: unknown, type?: number, ...args: unknown[]): unknown {
    return invoke(object, method, type, args);
  }

  /** Offers an event to the receiver's filters, then to its `event()`. Tells whether one of them took it. */
  static sendEvent(receiver: QObject, event: QEvent): boolean {
    for (const filter of receiver.#filters) {
      if (receiver.isDestroyed()) return false;
      const isInstalled = !filter.isDestroyed() && receiver.#filters.includes(filter);
      if (isInstalled && filter.eventFilter(receiver, event)) return true;
    }
    return !receiver.isDestroyed() && receiver.event(event);
  }

  /** Sends an event when the event loop next turns. */
  static postEvent(receiver: QObject, event: QEvent): void {
    post(() => QObject.sendEvent(receiver, event));
  }

  objectName(): string {
    return this.#state.name;
  }

  setObjectName(name: string): void {
    if (name === this.#state.name) return;
    this.#state.name = name;
    this.objectNameChanged.emit(name);
  }

  parent(): QObject | null {
    return this.#parent;
  }

  /** Hands the object to a new owner, as its last child. */
  setParent(parent: QObject | null): void {
    this.#moveTo(parent);
  }

  children(): QObject[] {
    return [...this.#children];
  }

  /** The first descendant of that name, class, or both. A direct child wins over a deeper one. */
  findChild<T extends QObject = QObject>(nameOrClass: string | Class<T>, name?: string): T | null {
    const direct = this.children().find((child) => child.#matches(nameOrClass, name));
    if (direct) return direct as T;
    for (const child of this.#children) {
      const found = child.findChild(nameOrClass, name);
      if (found) return found;
    }
    return null;
  }

  /** Every descendant of that name, class, or both, each before its own children. */
  findChildren<T extends QObject = QObject>(nameOrClass?: string | RegExp | Class<T>, name?: string | RegExp): T[] {
    return this.children().flatMap((child) => [
      ...(child.#matches(nameOrClass, name) ? [child as T] : []),
      ...child.findChildren(nameOrClass, name),
    ]);
  }

  /** Reads a declared property (a pair of methods such as `text()` and `setText()`), or else a dynamic one. */
  property<T = unknown>(name: string): T | undefined {
    const declared = this.#declaredProperty(name);
    return (declared ? declared.read.call(this) : this.#properties.get(name)) as T | undefined;
  }

  /**
   * Writes a declared property and gives true, or a dynamic one and gives false, as Qt does. `undefined` removes a
   * dynamic property. A change to one sends the object a "DynamicPropertyChange" event with its `propertyName`.
   */
  setProperty(name: string, value: unknown): boolean {
    const declared = this.#declaredProperty(name);
    if (declared) {
      declared.write.call(this, value);
      return true;
    }
    if (Object.is(value, this.#properties.get(name))) return false;
    if (value === undefined) this.#properties.delete(name);
    else this.#properties.set(name, value);
    const change = { type: "DynamicPropertyChange", propertyName: name };
    QObject.sendEvent(this, change);
    return false;
  }

  dynamicPropertyNames(): string[] {
    return [...this.#properties.keys()];
  }

  /** Silences or restores the object's signals, and gives the previous setting. Blocked emissions are lost. */
  blockSignals(block: boolean): boolean {
    const before = this.#state.blocked;
    this.#state.blocked = block;
    return before;
  }

  signalsBlocked(): boolean {
    return this.#state.blocked;
  }

  /** In a slot that has this object as its context, the object that emitted; otherwise null. */
  sender(): QObject | null {
    const sender = this.#state.sender;
    return sender?.object instanceof QObject && sender.phase !== "dead" ? sender.object : null;
  }

  /** Ends the connections from this object's signals: all of them, or those to one receiver. */
  disconnect(receiver?: object): boolean {
    return disconnectByName(this, null, receiver ?? null, null);
  }

  /** Lets `filter.eventFilter()` see this object's events first. The filter installed last runs first. */
  installEventFilter(filter: QObject): void {
    if (!(filter instanceof QObject)) {
      throw new TypeError(
        `installEventFilter(): the filter is ${describeArgument(filter)}. Pass a QObject that overrides eventFilter().`,
      );
    }
    this.removeEventFilter(filter);
    this.#filters = [filter, ...this.#filters];
  }

  removeEventFilter(filter: QObject): void {
    this.#filters = this.#filters.filter((other) => other !== filter && !other.isDestroyed());
  }

  /** Override it to see the events of watched objects. Return true to stop an event. */
  eventFilter(_watched: QObject, _event: QEvent): boolean {
    return false;
  }

  /** Override it to receive events. Return true for one that was handled. */
  event(_event: QEvent): boolean {
    return false;
  }

  /**
   * C++'s `delete`: emits `destroyed`, ends all connections, destroys the children and leaves the parent.
   * A second call does nothing. Override it as a destructor, and call `super.destroy()`.
   */
  destroy(): void {
    const state = this.#state;
    if (state.phase !== "alive") return;
    state.phase = "dying";
    state.blocked = false;
    try {
      this.destroyed.emit(this);
    } finally {
      state.phase = "dead";
      disconnectAll([...state.outgoing, ...state.incoming]);
      for (const child of this.#children) if (!child.isDestroyed()) child.destroy();
      this.#moveTo(null);
    }
  }

  /** Destroys the object when the event loop next turns. */
  deleteLater(): void {
    post(() => this.isDestroyed() || this.destroy());
  }

  /** True from the moment that `destroy()` begins. */
  isDestroyed(): boolean {
    return this.#state.phase !== "alive";
  }

  #moveTo(parent: QObject | null): void {
    if (parent === this.#parent) return;
    if (parent !== null) this.#checkParent(parent);
    if (this.#parent) this.#parent.#children.delete(this);
    if (parent) parent.#children.add(this);
    this.#parent = parent;
  }

  #checkParent(parent: QObject): void {
    const refusal = (why: string) => new Error(`${className(this)} cannot have that parent: ${why}`);
    if (!(parent instanceof QObject)) throw refusal(`it is ${describeArgument(parent)}. Pass a QObject or null.`);
    if (parent.#state.phase === "dead") throw refusal(`the ${className(parent)} has been destroyed.`);
    for (let ancestor: QObject | null = parent; ancestor; ancestor = ancestor.#parent) {
      if (ancestor === this) throw refusal("it would be its own ancestor.");
    }
  }

  #matches(...tests: (string | RegExp | Class<QObject> | undefined)[]): boolean {
    const { name } = this.#state;
    return tests.every((test) => {
      if (typeof test === "function") return this instanceof test;
      return test instanceof RegExp ? name.search(test) >= 0 : test === undefined || test === name;
    });
  }

  #declaredProperty(name: string): { read: () => unknown; write: (value: unknown) => void } | undefined {
    // parent() and property() have setters too, but Qt does not count them as properties.
    if (name !== "objectName" && name in QObject.prototype) return undefined;
    const capitalized = name.charAt(0).toUpperCase() + name.slice(1);
    const members = this as unknown as Record<string, () => unknown>;
    const read = members[`is${capitalized}`] ?? members[name];
    const write = members[`set${capitalized}`];
    return typeof read === "function" && typeof write === "function" ? { read, write } : undefined;
  }
}
