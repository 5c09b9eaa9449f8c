// The events of HTML and of the other standards.
import { Event } from "./event.js";
import {
  anything,
  eventClass,
  flag,
  list,
  nullableText,
  number,
  object,
  text,
  unsigned,
  type EventClass,
} from "./event-class.js";

const plain = (name: string, fields: Parameters<typeof eventClass>[2]["fields"], initOrder?: string): EventClass =>
  eventClass(name, Event, { fields, initOrder });

const TIMING = { elapsedTime: number, pseudoElement: text };

export const AnimationEvent = plain("AnimationEvent", { animationName: text, ...TIMING });
export const BeforeUnloadEvent = plain("BeforeUnloadEvent", {});
export const ClipboardEvent = plain("ClipboardEvent", { clipboardData: object });
export const CloseEvent = plain("CloseEvent", { wasClean: flag, code: unsigned, reason: text });
export const CommandEvent = plain("CommandEvent", { command: text, source: object });
export const CustomEvent = plain("CustomEvent", { detail: anything }, "detail");
export const DeviceMotionEvent = plain("DeviceMotionEvent", {
  acceleration: object,
  rotationRate: object,
  interval: number,
});
export const DeviceOrientationEvent = plain("DeviceOrientationEvent", {
  alpha: anything,
  beta: anything,
  gamma: anything,
  absolute: flag,
});
export const ErrorEvent = plain("ErrorEvent", {
  message: text,
  filename: text,
  lineno: unsigned,
  colno: unsigned,
  error: (given) => given,
});
export const FormDataEvent = plain("FormDataEvent", { formData: object });
export const HashChangeEvent = plain("HashChangeEvent", { oldURL: text, newURL: text });
export const MessageEvent = plain(
  "MessageEvent",
  { data: anything, origin: text, lastEventId: text, source: object, ports: list },
  "data origin lastEventId source ports",
);
export const PageTransitionEvent = plain("PageTransitionEvent", { persisted: flag });
export const PopStateEvent = plain("PopStateEvent", { state: anything, hasUAVisualTransition: flag });
export const ProgressEvent = plain("ProgressEvent", { lengthComputable: flag, loaded: number, total: number });
export const PromiseRejectionEvent = plain("PromiseRejectionEvent", { promise: object, reason: (given) => given });
export const StorageEvent = plain(
  "StorageEvent",
  { key: nullableText, oldValue: nullableText, newValue: nullableText, url: text, storageArea: object },
  "key oldValue newValue url storageArea",
);
export const SubmitEvent = plain("SubmitEvent", { submitter: object });
export const ToggleEvent = plain("ToggleEvent", { oldState: text, newState: text, source: object });
export const TransitionEvent = plain("TransitionEvent", { propertyName: text, ...TIMING });
