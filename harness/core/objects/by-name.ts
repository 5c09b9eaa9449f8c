import type { AnySlot, Connection, SlotConnection } from "./connection.js";
import { post, readConnectionType } from "./event-loop.js";
import { className, describeArgument, memberNames } from "./names.js";
import { disconnectAll, isDestroyed, stateOf } from "./object-state.js";
import { Qt } from "./qt.js";
import { Signal, type Relay } from "./signal.js";
import { snapshot } from "./snapshot.js";

/** The names of the members of `T` that are a `Kind`. */
export type NamesOf<T, Kind> = { [Name in keyof T]: T[Name] extends Kind ? Name : never }[keyof T] & string;
export type SignalName<T> = NamesOf<T, Relay<never>>;
export type MethodName<T> = NamesOf<T, (...args: never) => unknown>;
export type ArgumentsOf<Member> =
  Member extends Signal<infer Args> ? Args : Member extends (...args: infer Args) => unknown ? Args : never;

const memberKinds = {
  signal: (value: unknown) => value instanceof Signal,
  slot: (value: unknown) => typeof value === "function" || value instanceof Signal,
};

function findMember(call: string, object: unknown, kind: keyof typeof memberKinds, name: string): unknown {
  if (typeof object !== "object" || object === null) {
    throw new TypeError(
      `${call}: cannot look for the ${kind} "${name}" in ${describeArgument(object)}. Pass an object.`,
    );
  }
  // Ported code may still carry a signature, as in "valueChanged(int)".
  const member: unknown = Reflect.get(object, bareName(name));
  if (memberKinds[kind](member)) return member;
  const known = memberNames(object, memberKinds[kind]);
  const shown = known.length > 12 ? [...known.slice(0, 12), "..."] : known;
  throw new Error(
    `${call}: No such ${kind} ${className(object)}::${name}. ` +
      (known.length > 0 ? `Its ${kind}s are: ${shown.join(", ")}.` : `It has no ${kind}s.`),
  );
}

function bareName(name: string): string {
  return String(name).replace(/\(.*\)$/, "");
}

export function connectByName(sender: object, name: string, rest: unknown[]): Connection {
  const call = "QObject.connect()";
  const signal = findMember(call, sender, "signal", name) as Signal<unknown[]>;
  const [receiver, slotName, type] = rest;
  if (typeof slotName !== "string") return Reflect.apply(signal.connect, signal, rest);

  const slot = findMember(call, receiver, "slot", slotName) as AnySlot;
  const connection = signal.connect(receiver as object, slot, type as number | undefined) as SlotConnection;
  if (typeof slot === "function") connection.slotName = bareName(slotName);
  return connection;
}

/** Null stands for "any", as in Qt. */
export function disconnectByName(
  sender: object,
  signalName: string | null,
  receiver: object | null,
  slot: string | object | null,
): boolean {
  const call = "QObject.disconnect()";
  const signal = signalName === null ? null : findMember(call, sender, "signal", signalName);
  const target = typeof slot === "string" ? findMember(call, receiver, "slot", slot) : slot;
  return disconnectAll(
    [...stateOf(sender).outgoing].filter(
      (link) =>
        (!signal || link.signal === signal) &&
        (!receiver || link.receiver?.object === receiver) &&
        (!target || link.target === target),
    ),
  );
}

export function invoke(object: object, method: unknown, type: unknown = Qt.AutoConnection, args: unknown[]): unknown {
  const call = "QObject.invokeMethod()";
  const member = typeof method === "function" ? method : findMember(call, object, "slot", method as string);
  const run = (member instanceof Signal ? member.emit.bind(member) : member) as AnySlot;
  if (isDestroyed(object)) throw new Error(`${call}: this ${className(object)} has been destroyed.`);
  if (!readConnectionType(type, () => call).queued) return run.apply(object, args);

  const copies = snapshot(args);
  post(() => isDestroyed(object) || run.apply(object, copies));
  return undefined;
}
