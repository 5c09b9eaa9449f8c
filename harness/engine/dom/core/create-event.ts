import { fail } from "../idl/errors.js";
import { asciiLowercase } from "../idl/infra.js";
import { Event } from "./event.js";
import * as $ from "../idl/keys.js";
import * as others from "./other-events.js";
import * as ui from "./ui-events.js";

export const EVENT_CLASSES = { Event, ...ui, ...others };

const CREATABLE =
  `BeforeUnload Composition Custom DeviceMotion DeviceOrientation Drag Focus HashChange Keyboard Message Mouse
  Storage Text Transition UI`.split(/\s+/);

const OLDER_NAMES = {
  event: "",
  events: "",
  htmlevents: "",
  svgevents: "",
  mouseevents: "Mouse",
  uievents: "UI",
  keyboardevents: "Keyboard",
};

const KINDS = new Map([
  ...Object.entries(OLDER_NAMES),
  ...CREATABLE.map((kind) => [`${kind.toLowerCase()}event`, kind] as const),
]);

/** For `document.createEvent()`. Libraries take a failure for "TouchEvent" to mean that there is no touch screen. */
export function createEvent(name: string): Event {
  const kind =
    KINDS.get(asciiLowercase(name)) ?? fail("NotSupportedError", `The provided event type ('${name}') is invalid.`);
  const event = new EVENT_CLASSES[`${kind}Event` as "Event"]("");
  event[$.isInitialized] = false;
  return event;
}
