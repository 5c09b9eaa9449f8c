import { submitImplicitly } from "../../engine/behaviour/activation.js";
import { keyActionsOf, pressableAround, releaseSpace } from "../../engine/behaviour/control-keys.js";
import { advanceFocus } from "../../engine/behaviour/focus/tab-order.js";
import { createMouseEvent, MOUSE_POINTER } from "../../engine/behaviour/mouse-events.js";
import { noteUserActivation, processCloseRequest } from "../../engine/behaviour/overlays/close-requests.js";
import { dispatch } from "../../engine/events/dispatch.js";
import { fire } from "../../engine/events/fire.js";
import { isCommand, modifiersOf, type KeyStroke } from "../../engine/events/keys.js";
import type { Steps } from "../../engine/events/steps.js";
import { noteStateChange } from "../../engine/state/changes.js";
import { focusedElement, focusStateOf } from "../../engine/state/focus.js";
import { geometryOf } from "../../engine/state/geometry.js";
import { interactionOf, setKeyActive } from "../../engine/state/interaction.js";
import { styleOf } from "../../engine/style/rendering.js";
import { editingHostOf, isInput } from "../../engine/tree/elements.js";
import { flatClosest } from "../../engine/tree/flat-tree.js";
import { windowOf } from "../../engine/tree/nodes.js";
import type { Held, Key } from "./devices.js";
import * as editing from "../../engine/behaviour/editing/index.js";

const MODIFIER_KEYS = new Set(["Shift", "Control", "Alt", "Meta"]);
const LINE = 40;
const PAGE_FRACTION = 0.875;
const FAR = 1e9;

const targetOf = (document: Document): Element => focusedElement(document) ?? document.body ?? document.documentElement;

const strokeOf = ({ key, code, keyCode }: Key, held: Held): KeyStroke => ({ key, code, keyCode, ...modifiersOf(held) });

function fireKey(target: Element, type: string, key: Key, held: Held, repeat: boolean): Steps<boolean> {
  const document = target.ownerDocument;
  const charCode = type === "keypress" ? key.text.charCodeAt(0) : 0;
  const keyCode = charCode || key.keyCode;
  return fire(target, type, {
    key: key.key,
    code: key.code,
    location: key.location,
    keyCode,
    charCode,
    which: keyCode,
    repeat,
    isComposing: editing.isComposing(document),
    view: document.defaultView,
    ...modifiersOf(held),
  });
}

/** Keys scroll the box around the focused element, or around the last click. */
function scrollFrom(target: Element, distance: { x?: number; y?: number; pages?: number }): void {
  const document = target.ownerDocument;
  const geometry = geometryOf(document);
  if (!geometry) return;
  const point = focusStateOf(document).startingPoint;
  const origin = !focusedElement(document) && point && "nodeType" in point && point.isConnected ? point : target;
  let { y = 0 } = distance;
  if (distance.pages) {
    const box = flatClosest(origin, (each) => /auto|scroll/.test(styleOf(each, "overflow-y")));
    y = distance.pages * Math.floor((box?.clientHeight || windowOf(target).innerHeight) * PAGE_FRACTION);
  }
  geometry.scrollBy(origin, { x: distance.x ?? 0, y });
}

const SCROLLS: Record<string, Parameters<typeof scrollFrom>[1]> = {
  ArrowDown: { y: LINE },
  ArrowUp: { y: -LINE },
  ArrowRight: { x: LINE },
  ArrowLeft: { x: -LINE },
  PageDown: { pages: 1 },
  PageUp: { pages: -1 },
  End: { y: FAR },
  Home: { y: -FAR },
};

const holdsText = (element: Element): boolean =>
  element.localName === "textarea" || (isInput(element) && !keyActionsOf(element)) || !!editingHostOf(element);

/** What the page does with a key that no control used. */
function* pageKeyDown(target: Element, stroke: KeyStroke): Steps {
  const document = target.ownerDocument;
  const { key, shiftKey, ctrlKey, altKey, metaKey } = stroke;
  if (key === "Tab" && !ctrlKey && !metaKey && !altKey) {
    yield* advanceFocus(document, shiftKey ? "backward" : "forward");
  } else if (key === "Escape") {
    yield* processCloseRequest(document);
  } else if (key === "ContextMenu" || (key === "F10" && shiftKey)) {
    yield* dispatch(target, createMouseEvent(target, "contextmenu", { ...MOUSE_POINTER, button: -1 }));
  } else if (Object.hasOwn(SCROLLS, key) && !shiftKey && !altKey && !metaKey && !holdsText(target)) {
    if (!ctrlKey || key === "Home" || key === "End") scrollFrom(target, SCROLLS[key]!);
  }
}

function* pressKey(document: Document, key: Key, held: Held, repeat: boolean): Steps {
  // A keydown listener may have moved focus, and the character goes where focus is now.
  const target = targetOf(document);
  const stroke = strokeOf(key, held);
  if (!(yield* fireKey(target, "keypress", key, held, repeat))) return;
  if (yield* keyActionsOf(target)?.keyPress?.(target, stroke, key.text) ?? editing.keyPress(target, stroke, key.text))
    return;
  if (key.text === "\r" && isInput(target)) {
    yield* editing.commit(target);
    yield* submitImplicitly(target, stroke);
  } else if ((key.text === " " || key.text === "\r") && !holdsText(target)) {
    const around = pressableAround(target);
    if (around) yield* keyActionsOf(around)!.keyPress!(around, stroke, key.text);
    else if (key.text === " ") scrollFrom(target, { pages: held.shiftKey ? -1 : 1 });
  }
}

export function* keyDown(document: Document, key: Key, held: Held, repeat: boolean): Steps {
  const interaction = interactionOf(document);
  const stroke = strokeOf(key, held);
  if (key.key !== "Escape" && !MODIFIER_KEYS.has(key.key)) noteUserActivation(document);

  const target = targetOf(document);
  if (!isCommand(held) && !interaction.hadKeyboardEvent) {
    interaction.hadKeyboardEvent = true;
    noteStateChange([target]);
  }
  if (!(yield* fireKey(target, "keydown", key, held, repeat))) return;

  const actions = keyActionsOf(target);
  if (key.key === " ") setKeyActive(document, pressableAround(target));
  if (actions?.keyDown && (yield* actions.keyDown(target, stroke))) return;
  if (yield* editing.keyDown(target, stroke)) return;
  yield* pageKeyDown(target, stroke);
  if (key.text && !isCommand(held)) yield* pressKey(document, key, held, repeat);
}

export function* keyUp(document: Document, key: Key, held: Held): Steps {
  const target = targetOf(document);
  const isWanted = yield* fireKey(target, "keyup", key, held, false);
  if (key.key !== " ") return;
  if (isWanted) yield* releaseSpace(target, strokeOf(key, held));
  setKeyActive(document, null);
}
