/** What signals and connections know of a sender or a receiver. It is kept outside the object, so subclasses cannot clash with it. */
export class ObjectState {
  /** "dying" lasts while `destroyed` is being emitted. */
  phase: "alive" | "dying" | "dead" = "alive";
  blocked = false;
  name = "";
  /** The owner of the signal whose slot is running on this object. */
  sender: ObjectState | undefined;
  /** The slot that a signal has just called on this object. See `claimSlotCall`. */
  slot: object | undefined;
  /** Connections from this object's signals. */
  readonly outgoing = new Set<Link>();
  /** Connections that have this object as their context. */
  readonly incoming = new Set<Link>();

  constructor(readonly object: object) {}
}

/** A connection, as the objects at its ends see it. */
export interface Link {
  readonly signal: object;
  readonly receiver: ObjectState | undefined;
  /** The function or signal that was connected. */
  readonly target: object;
  disconnect(): boolean;
}

const states = new WeakMap<object, ObjectState>();

export function stateOf(object: object): ObjectState {
  let state = states.get(object);
  if (!state) states.set(object, (state = new ObjectState(object)));
  return state;
}

export function isDestroyed(object: object): boolean {
  return (states.get(object)?.phase ?? "alive") !== "alive";
}

/**
 * Whether `method` is running as a slot, and was not called by hand. C++ settles that by choosing an overload.
 * Only the first to ask gets true, so a call made from inside the slot counts as one by hand.
 */
export function claimSlotCall(state: ObjectState, method: object): boolean {
  const isSlot = state.slot === method;
  if (isSlot) state.slot = undefined;
  return isSlot;
}

/** Ends the links and tells whether there were any. */
export function disconnectAll(links: Iterable<Link>): boolean {
  let ended = false;
  for (const link of Array.from(links)) ended = link.disconnect() || ended;
  return ended;
}
