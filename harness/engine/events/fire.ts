import { emulatorOf } from "../adapters/index.js";
import { documentOf } from "../tree/nodes.js";
import { dispatch } from "./dispatch.js";
import type { Steps } from "./steps.js";

interface Kind extends Required<EventInit> {
  className: string;
}

// Each line: the class, then B for bubbles, C for cancelable and S for crossing shadow roots, then the types.
const KINDS = `
  KeyboardEvent    BCS keydown keypress keyup
  InputEvent       BCS beforeinput
  InputEvent       B-S input
  UIEvent          BCS textInput
  CompositionEvent BCS compositionstart compositionupdate compositionend
  ClipboardEvent   BCS copy cut paste beforecopy beforecut beforepaste
  FocusEvent       --S focus blur
  FocusEvent       B-S focusin focusout
  MouseEvent       BCS mousedown mouseup mousemove mouseover mouseout dblclick
  MouseEvent       --- mouseenter mouseleave
  PointerEvent     BCS click auxclick contextmenu pointerdown pointerup pointermove pointerover pointerout
  PointerEvent     B-S pointercancel gotpointercapture lostpointercapture
  PointerEvent     --- pointerenter pointerleave
  WheelEvent       BCS wheel
  TouchEvent       BCS touchstart touchmove touchend
  TouchEvent       B-S touchcancel
  DragEvent        BCS dragstart drag dragenter dragover drop
  DragEvent        B-S dragleave dragend
  SubmitEvent      BC- submit
  ToggleEvent      --- toggle beforetoggle
  CommandEvent     -C- command
  Event            BC- reset selectstart
  FormDataEvent    B-- formdata
  Event            B-- change select search
  Event            -C- invalid cancel`;

const PLAIN: Kind = { className: "Event", bubbles: false, cancelable: false, composed: false };

const kinds = new Map<string, Kind>(
  KINDS.trim()
    .split("\n")
    .flatMap((line) => {
      const [className, flags, ...types] = line.trim().split(/\s+/) as [string, string, ...string[]];
      const kind = { className, bubbles: flags[0] === "B", cancelable: flags[1] === "C", composed: flags[2] === "S" };
      return types.map((type) => [type, kind] as const);
    }),
);

export type EventFields = EventInit & Record<string, unknown>;

export const classNameOf = (type: string): string => (kinds.get(type) ?? PLAIN).className;

/** Makes a trusted event of the class that Chromium uses for the type. `fields` are put on it as they are. */
export function createEvent(document: Document, type: string, fields: EventFields = {}, prototype?: object): Event {
  const kind = kinds.get(type) ?? PLAIN;
  const className = type === "input" && !("inputType" in fields) ? "Event" : kind.className;
  if (!("bubbles" in fields || "cancelable" in fields || "composed" in fields)) {
    return emulatorOf(document).createEvent(className, type, kind, fields, prototype);
  }
  const { bubbles = kind.bubbles, cancelable = kind.cancelable, composed = kind.composed, ...rest } = fields;
  return emulatorOf(document).createEvent(className, type, { bubbles, cancelable, composed }, rest, prototype);
}

/** Sends a trusted event. Gives false if a listener cancelled it. */
export const fire = (target: Node, type: string, fields?: EventFields): Steps<boolean> =>
  dispatch(target, createEvent(documentOf(target), type, fields));

/** What a control sends when a person has changed it in one go. */
export function* fireInputAndChange(control: Element): Steps {
  yield* fire(control, "input");
  yield* fire(control, "change");
}
