// Makes a class behave as a WebIDL interface does.
import { reactionMark, runReactionsSince } from "./custom-reactions.js";

type Member = (this: unknown, ...args: unknown[]) => unknown;

interface Class {
  name: string;
  prototype: object;
}

/** Checks the number of arguments, and calls the custom elements' callbacks that the member has caused. */
function operation(member: Member, name: string, interfaceName: string): Member {
  const { length } = member;
  const { [name]: wrapper } = {
    [name](this: unknown): unknown {
      if (arguments.length < length) {
        const counts = `${length} argument${length > 1 ? "s" : ""} required, but only ${arguments.length} present`;
        throw new TypeError(`Failed to execute '${name}' on '${interfaceName}': ${counts}.`);
      }
      const mark = reactionMark();
      try {
        return Reflect.apply(member, this, arguments);
      } finally {
        runReactionsSince(mark);
      }
    },
  };
  return length > 0 ? Object.defineProperty(wrapper, "length", { value: length }) : wrapper;
}

export function defineConstants(holder: object, constants: Record<string, number>): void {
  for (const [name, value] of Object.entries(constants))
    Object.defineProperty(holder, name, { value, enumerable: true });
}

interface Extras {
  mixins?: object[];
  constants?: Record<string, number>;
  /** The members that a `with` statement does not see, as in a handler attribute. */
  unscopable?: string[];
}

/** An optional parameter needs a default value, so that it does not count towards its method's length. */
export function addMembers({ name: interfaceName, prototype }: Class, ...mixins: object[]): void {
  for (const members of mixins) {
    for (const key of Reflect.ownKeys(members)) {
      if (key === "constructor") continue;
      const descriptor = Object.getOwnPropertyDescriptor(members, key)!;
      descriptor.enumerable = typeof key === "string";
      if (typeof key === "string" && descriptor.value)
        descriptor.value = operation(descriptor.value, key, interfaceName);
      if (typeof key === "string" && descriptor.set) descriptor.set = operation(descriptor.set, key, interfaceName);
      Object.defineProperty(prototype, key, descriptor);
    }
  }
}

export function defineInterface(Class: Class, { mixins = [], constants, unscopable }: Extras = {}): void {
  const { prototype } = Class;
  addMembers(Class, prototype, ...mixins);
  if (!Object.hasOwn(prototype, Symbol.toStringTag))
    Object.defineProperty(prototype, Symbol.toStringTag, { get: classString, configurable: true });
  builtIns.add(Class);
  if (constants) for (const holder of [Class, prototype]) defineConstants(holder, constants);
  if (!unscopable) return;
  const value = Object.setPrototypeOf(Object.fromEntries(unscopable.map((name) => [name, true])), null);
  Object.defineProperty(prototype, Symbol.unscopables, { value, configurable: true });
}

const builtIns = new WeakSet<object>();

/** For happy-dom's classes that extend ours. */
export function markBuiltIn(Class: object): void {
  builtIns.add(Class);
}

/** The nearest of a class and its bases that is the platform's own, and not a page's. */
export function builtInClassOf<Built extends Class>(Class: Built | null): Built | undefined {
  while (Class && !builtIns.has(Class)) Class = Object.getPrototypeOf(Class);
  return Class ?? undefined;
}

function classString(this: object): string | undefined {
  return builtInClassOf(this.constructor)?.name;
}
