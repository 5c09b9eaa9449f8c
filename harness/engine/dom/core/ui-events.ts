// The events of UI Events, Pointer Events, Touch Events and Input Events.
import * as $ from "../idl/keys.js";
import { Event } from "./event.js";
import {
  anything,
  eventClass,
  flag,
  list,
  nullableText,
  number,
  numberOr,
  object,
  text,
  unsigned,
  whole,
  type Init,
} from "./event-class.js";
import { hooks } from "./realm.js";
import { isElement } from "./walk.js";

const MODIFIER_KEYS = { ctrlKey: flag, shiftKey: flag, altKey: flag, metaKey: flag };
const KEY_FIELDS: Record<string, string> = { Control: "ctrlKey", Shift: "shiftKey", Alt: "altKey", Meta: "metaKey" };

/** Options such as `modifierCapsLock` have no field of their own. */
function keepModifiers(event: object, init: Init): void {
  Reflect.set(
    event,
    $.modifiers,
    Object.keys(init).filter((key) => key.startsWith("modifier") && init[key]),
  );
}

function getModifierState(this: Init, key: string): boolean {
  if (Object.hasOwn(KEY_FIELDS, key)) return !!this[KEY_FIELDS[key]];
  return (Reflect.get(this, $.modifiers) as string[] | undefined)?.includes(`modifier${key}`) ?? false;
}

/** A field that follows from others, unless an event is given its own. */
function derived(readers: Record<string, (event: Init) => unknown>): object {
  const members = {};
  for (const [name, read] of Object.entries(readers)) {
    Object.defineProperty(members, name, {
      get(this: Init) {
        return read(this);
      },
      set(value: unknown) {
        Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
      },
      configurable: true,
    });
  }
  return members;
}

export const UIEvent = eventClass("UIEvent", Event, {
  fields: { view: object, detail: whole },
  members: derived({ which: (event) => event.keyCode ?? ("button" in event ? Number(event.button) + 1 : 0) }),
  initOrder: "view detail",
  finish(event, { which }) {
    if (which !== undefined) event.which = unsigned(which);
  },
});

export const FocusEvent = eventClass("FocusEvent", UIEvent, { fields: { relatedTarget: object } });

const scrolled = (event: Init, axis: "X" | "Y"): number =>
  Number(event[`client${axis}`]) + Number((event.view as Init | null)?.[`scroll${axis}`] ?? 0);

function offsetOf({ target, clientX, clientY }: Init): { x: number; y: number } {
  const point = { x: Number(clientX), y: Number(clientY) };
  return (isElement(target) && hooks.offsetIn?.(target, point)) || point;
}

const LEAVING = /^mouse(out|leave)$/;
const PLACES = { screenX: number, screenY: number, clientX: number, clientY: number };

export const MouseEvent = eventClass("MouseEvent", UIEvent, {
  fields: {
    ...PLACES,
    ...MODIFIER_KEYS,
    button: whole,
    buttons: unsigned,
    relatedTarget: object,
    movementX: number,
    movementY: number,
  },
  members: Object.assign(
    derived({
      x: (event) => event.clientX,
      y: (event) => event.clientY,
      pageX: (event) => scrolled(event, "X"),
      pageY: (event) => scrolled(event, "Y"),
      fromElement: (event) => (LEAVING.test(event.type as string) ? event.target : event.relatedTarget),
      toElement: (event) => (LEAVING.test(event.type as string) ? event.relatedTarget : event.target),
      layerX: (event) => event.pageX,
      layerY: (event) => event.pageY,
      offsetX: (event) => Math.round(offsetOf(event).x),
      offsetY: (event) => Math.round(offsetOf(event).y),
    }),
    { getModifierState },
  ),
  initOrder: "view detail screenX screenY clientX clientY ctrlKey altKey shiftKey metaKey button relatedTarget",
  finish: keepModifiers,
});

export const PointerEvent = eventClass("PointerEvent", MouseEvent, {
  fields: {
    pointerId: whole,
    pointerType: text,
    isPrimary: flag,
    width: numberOr(1),
    height: numberOr(1),
    pressure: number,
    tangentialPressure: number,
    tiltX: whole,
    tiltY: whole,
    twist: whole,
    altitudeAngle: numberOr(Math.PI / 2),
    azimuthAngle: number,
    coalescedEvents: list,
    predictedEvents: list,
  },
  members: {
    getCoalescedEvents() {
      return this.coalescedEvents;
    },
    getPredictedEvents() {
      return this.predictedEvents;
    },
  },
});

/** The older fields count 120 for a notch of a real wheel, the other way round. */
const wheelDeltaOf = ({ isTrusted }: Init, delta: unknown): number =>
  isTrusted ? 0 - 120 * Math.sign(Number(delta)) : Number(delta) | 0;

export const WheelEvent = eventClass("WheelEvent", MouseEvent, {
  fields: { deltaX: number, deltaY: number, deltaZ: number, deltaMode: unsigned },
  members: derived({
    wheelDeltaX: (event) => wheelDeltaOf(event, event.deltaX),
    wheelDeltaY: (event) => wheelDeltaOf(event, event.deltaY),
    wheelDelta: (event) => event.wheelDeltaY || event.wheelDeltaX,
  }),
  constants: { DOM_DELTA_PIXEL: 0, DOM_DELTA_LINE: 1, DOM_DELTA_PAGE: 2 },
});

export const DragEvent = eventClass("DragEvent", MouseEvent, { fields: { dataTransfer: object } });

export const KeyboardEvent = eventClass("KeyboardEvent", UIEvent, {
  fields: {
    key: text,
    code: text,
    location: unsigned,
    ...MODIFIER_KEYS,
    repeat: flag,
    isComposing: flag,
    charCode: unsigned,
    keyCode: unsigned,
  },
  members: { getModifierState },
  constants: {
    DOM_KEY_LOCATION_STANDARD: 0,
    DOM_KEY_LOCATION_LEFT: 1,
    DOM_KEY_LOCATION_RIGHT: 2,
    DOM_KEY_LOCATION_NUMPAD: 3,
  },
  initOrder: "view key location ctrlKey altKey shiftKey metaKey",
  finish: keepModifiers,
});

export const InputEvent = eventClass("InputEvent", UIEvent, {
  fields: { data: nullableText, inputType: text, isComposing: flag, dataTransfer: anything, targetRanges: list },
  members: {
    getTargetRanges() {
      return this.targetRanges;
    },
  },
});

export const CompositionEvent = eventClass("CompositionEvent", UIEvent, {
  fields: { data: text },
  initOrder: "view data",
});

export const TextEvent = eventClass("TextEvent", UIEvent, { fields: { data: text }, initOrder: "view data" });

export const TouchEvent = eventClass("TouchEvent", UIEvent, {
  fields: { touches: list, targetTouches: list, changedTouches: list, ...MODIFIER_KEYS },
});
