// Events that have a place on the page. Their coordinates are worked out when read, so most cost no layout.

import { propertiesOf } from "../adapters/emulator.js";
import { classNameOf, createEvent, type EventFields } from "../events/fire.js";
import { geometryOf, type Point } from "../state/geometry.js";
import { windowOf } from "../tree/nodes.js";

/** Where a pointer is in the viewport, and where it was before its last move. */
export interface Place {
  point(): Point;
  previous?(): Point;
  isOnBackdropOf?(element: Element | null): boolean;
}

export const MOUSE_POINTER = { pointerId: 1, pointerType: "mouse" };

const PLACE = Symbol("place");
const ORIGIN: Point = { x: 0, y: 0 };
const WHOLE_PIXELS = /^(?!pointer|.*capture$)/;

export const placeOf = (event: Event): Place | undefined => propertiesOf<Place | undefined>(event)[PLACE];

export function offsetIn(element: Element, point: Point): Point {
  const geometry = geometryOf(element.ownerDocument);
  if (geometry) return geometry.offsetIn(element, point);
  const box = element.getBoundingClientRect();
  return { x: point.x - box.left, y: point.y - box.top };
}

function coordinatesAlong(axis: "x" | "y"): Record<string, (event: MouseEvent, place: Place) => number> {
  const name = axis.toUpperCase();
  const floor = (event: Event, value: number): number => (WHOLE_PIXELS.test(event.type) ? Math.floor(value) : value);
  const client = (event: MouseEvent, place: Place): number => floor(event, place.point()[axis]);
  const page = (event: MouseEvent, place: Place): number =>
    floor(event, place.point()[axis] + (event.view?.[axis === "x" ? "scrollX" : "scrollY"] ?? 0));
  return {
    [axis]: client,
    [`client${name}`]: client,
    [`screen${name}`]: client,
    [`page${name}`]: page,
    [`layer${name}`]: page,
    [`offset${name}`]: (event, place) => {
      const offset = event.target ? offsetIn(event.target as Element, place.point())[axis] : 0;
      return WHOLE_PIXELS.test(event.type) ? Math.round(offset) + 0 : offset;
    },
    [`movement${name}`]: (event, place) =>
      event.type.endsWith("move") && place.previous
        ? Math.floor(place.point()[axis]) - Math.floor(place.previous()[axis])
        : 0,
  };
}

const COORDINATES = { ...coordinatesAlong("x"), ...coordinatesAlong("y") };

const MOUSE_DEFAULTS = {
  view: null,
  detail: 0,
  button: 0,
  buttons: 0,
  relatedTarget: null,
  shiftKey: false,
  ctrlKey: false,
  altKey: false,
  metaKey: false,
};
const DEFAULTS: Record<string, object> = {
  PointerEvent: {
    width: 1,
    height: 1,
    pressure: 0,
    tangentialPressure: 0,
    tiltX: 0,
    tiltY: 0,
    twist: 0,
    altitudeAngle: Math.PI / 2,
    azimuthAngle: 0,
    isPrimary: false,
    getCoalescedEvents(this: Event): Event[] {
      return this.type === "pointermove" ? [this] : [];
    },
    getPredictedEvents: (): Event[] => [],
  },
  WheelEvent: { deltaZ: 0, deltaMode: 0 },
};

const prototypes = new WeakMap<object, object>();

function prototypeFor(base: object, className: string): object {
  let prototype = prototypes.get(base);
  if (prototype) return prototype;
  prototype = Object.create(
    base,
    Object.getOwnPropertyDescriptors({ ...MOUSE_DEFAULTS, ...DEFAULTS[className] }),
  ) as object;
  for (const [name, read] of Object.entries(COORDINATES)) {
    Object.defineProperty(prototype, name, {
      get(this: MouseEvent) {
        return read(this, placeOf(this) ?? { point: () => ORIGIN });
      },
      set(this: MouseEvent, value) {
        Object.defineProperty(this, name, { value, writable: true, configurable: true });
      },
      enumerable: true,
      configurable: true,
    });
  }
  prototypes.set(base, prototype);
  return prototype;
}

export function createMouseEvent(target: Node, type: string, fields: EventFields, place?: Place): MouseEvent {
  const document = target.ownerDocument ?? (target as Document);
  const className = classNameOf(type);
  const base = propertiesOf<typeof Event>(windowOf(document))[className]!.prototype;
  const event = createEvent(document, type, fields, prototypeFor(base, className));
  propertiesOf(event)[PLACE] = place;
  propertiesOf(event).view = document.defaultView;
  return event as MouseEvent;
}
