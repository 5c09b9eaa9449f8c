// Most classes of events only add fields, each of which its constructor converts from the options.
import { wrongType } from "../idl/errors.js";
import { defineInterface } from "./interface.js";
import { Event, initialize } from "./event.js";

type Field = (given: unknown) => unknown;
export type Init = Record<string, unknown>;

export interface EventClass {
  new (type: string, init?: Init | null): Event;
  prototype: Event;
}

export const flag: Field = (given) => !!given;
export const text: Field = (given) => (given === undefined ? "" : `${given}`);
export const nullableText: Field = (given) => (given == null ? null : `${given}`);
export const whole: Field = (given) => (given as number) | 0;
export const unsigned: Field = (given) => (given as number) >>> 0;
export const anything: Field = (given) => given ?? null;
export const list: Field = (given) => given ?? [];
export const numberOr =
  (fallback: number): Field =>
  (given) =>
    given === undefined ? fallback : Number(given);
export const number = numberOr(0);
export const object: Field = (given) => (given == null ? null : Object(given) === given ? given : wrongType("object"));

interface Description {
  fields: Record<string, Field>;
  members?: object & ThisType<Event & Init>;
  constants?: Record<string, number>;
  /** The fields that its `init…Event()` takes after the type, `bubbles` and `cancelable`. */
  initOrder?: string;
  finish?(event: Event & Init, init: Init): void;
}

const NO_OPTIONS: Init = {};
const allFields = new Map<object, Record<string, Field>>();

export function eventClass(name: string, Base: EventClass | typeof Event, description: Description): EventClass {
  const { fields, members = {}, constants, initOrder, finish } = description;
  const entries = Object.entries(fields);
  const { [name]: Class } = {
    [name]: class extends (Base as EventClass) {
      constructor(type: string, init: Init | null = null) {
        if (arguments.length === 0) throw new TypeError(`Failed to construct '${name}': it needs a type.`);
        super(type, init);
        const [self, given] = [this as unknown as Event & Init, init ?? NO_OPTIONS];
        for (const [key, convert] of entries) setField(self, key, convert(given[key]), new.target);
        finish?.(self, given);
      }
    },
  };
  const inherited = { ...allFields.get(Base), ...fields };
  allFields.set(Class, inherited);
  const initializer = initOrder && {
    [`init${name}`](this: Event & Init, type: string, ...[bubbles, cancelable, ...values]: unknown[]): void {
      if (!initialize(this, type, bubbles, cancelable)) return;
      for (const [index, key] of initOrder.split(/\s+/).entries()) this[key] = inherited[key](values[index]);
    },
  };
  defineInterface(Class, { mixins: [members, initializer || {}], constants });
  return Class;
}

/** A page's subclass may have a getter of the field's name, which then stands. */
function setField(event: Init, key: string, value: unknown, Class: object): void {
  if (allFields.has(Class)) event[key] = value;
  else Reflect.set(event, key, value);
}
