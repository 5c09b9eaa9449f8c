import { describeArgument } from "./names.js";
import { QObject } from "./object.js";
import { claimSlotCall, stateOf } from "./object-state.js";
import { Qt } from "./qt.js";
import { Signal } from "./signal.js";

interface Mappings {
  number?: number;
  string?: string;
  object?: object;
}

/** Turns the signals of many senders into one signal that says which sender it was. */
export class QSignalMapper<Sender extends object = QObject, Mapped extends object = QObject> extends QObject {
  readonly mappedInt = new Signal<[id: number]>(this);
  readonly mappedString = new Signal<[text: string]>(this);
  readonly mappedObject = new Signal<[object: Mapped]>(this);

  readonly #mappings = new Map<object, Mappings>();

  /** Each sender has at most one number, one string and one object; a second of a kind replaces the first. */
  setMapping(sender: Sender, id: number | string | Mapped): void {
    if (typeof sender !== "object" || sender === null) {
      throw new TypeError(`setMapping(): the sender is ${describeArgument(sender)}. Pass the object that emits.`);
    }
    if (id === null || !["number", "string", "object"].includes(typeof id)) {
      throw new TypeError(`setMapping(): the id is ${describeArgument(id)}. Pass a number, a string or an object.`);
    }
    if (sender instanceof QObject) sender.destroyed.connect(this, this.#forget, Qt.UniqueConnection);
    this.#mappings.set(sender, { ...this.#mappings.get(sender), [typeof id]: id });
  }

  /** The sender that is mapped to `id`, or null. */
  mapping(id: number | string | Mapped): Sender | null {
    for (const [sender, mappings] of this.#mappings) {
      if (Object.values(mappings).includes(id)) return sender as Sender;
    }
    return null;
  }

  /** Forgets a sender; its signals stay connected. A destroyed sender is forgotten by itself. */
  removeMappings(sender: Sender): void {
    if (sender instanceof QObject) sender.destroyed.disconnect(this, this.#forget);
    this.#forget(sender);
  }

  /** As a slot, emits the mappings of the object whose signal called it. */
  map(): void;
  /** Emits the mappings of `sender`: its number, its string, then its object. */
  map(sender: Sender): void;
  map(given?: unknown): void {
    if (!(this instanceof QSignalMapper)) {
      throw new TypeError("map() was called without its mapper. Connect it as signal.connect(mapper, mapper.map).");
    }
    // As a slot it is handed the signal's arguments, which say nothing about the sender.
    const state = stateOf(this);
    const sender = claimSlotCall(state, this.map) || given === undefined ? state.sender?.object : (given as object);
    // Looked up anew each time, since a slot may change the mappings.
    const current = (): Mappings => (sender && this.#mappings.get(sender)) || {};
    const { number } = current();
    if (number !== undefined) this.mappedInt.emit(number);
    const { string } = current();
    if (string !== undefined) this.mappedString.emit(string);
    const { object } = current();
    if (object !== undefined) this.mappedObject.emit(object as Mapped);
  }

  #forget(sender: object): void {
    this.#mappings.delete(sender);
  }
}
