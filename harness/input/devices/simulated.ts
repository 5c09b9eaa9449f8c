import { emulatorOf } from "../../engine/adapters/index.js";
import { fixUpFocus } from "../../engine/behaviour/focus/focus.js";
import { chooseOption } from "../../engine/behaviour/forms/select.js";
import { removalListenersOf } from "../../engine/behaviour/removal.js";
import { fire, fireInputAndChange } from "../../engine/events/fire.js";
import { nextTurn } from "../../engine/events/real-timers.js";
import { runTrusted, type Steps } from "../../engine/events/steps.js";
import { beginInput, endInput, hasQueuedTasks, runQueuedTasks } from "../../engine/events/tasks.js";
import { noteStateChange } from "../../engine/state/changes.js";
import { geometryOf } from "../../engine/state/geometry.js";
import { inputState } from "../../engine/tree/page-state.js";
import type { Aim, Held, InputDevices } from "./devices.js";
import { inputHostOf } from "./host.js";
import { keyDown, keyUp } from "./keyboard.js";
import { mouseOf } from "./mouse.js";
import { pageTimersOf } from "./page-timers.js";
import { touchscreenOf } from "./touch.js";
import * as editing from "../../engine/behaviour/editing/index.js";

/** How many frames a page may have between two inputs. An endless animation gets no more. */
const FRAMES = 3;

function* frame(document: Document): Steps {
  if (hasQueuedTasks(document)) {
    // A dialog that closes has the pointer moved off it before its `close` event.
    yield* mouseOf(document).review();
    yield* runQueuedTasks(document);
  }
  geometryOf(document)?.runFrame();
  yield* fixUpFocus(document);
  yield* mouseOf(document).review();
}

function* chooseFiles(input: HTMLInputElement, files: readonly File[]): Steps {
  const before = [...input.files!];
  if (before.length === files.length && before.every((file, index) => file === files[index]))
    return void (yield* fire(input, "cancel", { bubbles: true, cancelable: false }));
  emulatorOf(input.ownerDocument).setFiles(input, files);
  noteStateChange([input]);
  yield* fireInputAndChange(input);
}

export const simulatedDevicesOf = inputState((document): InputDevices => {
  const isCurrent = (): boolean => simulatedDevicesOf(document) === devices;

  /** Lets the page do what it would between two of a person's inputs. */
  async function settle(): Promise<void> {
    const host = inputHostOf(document);
    const runDue = (): Promise<unknown> | undefined =>
      host?.runDueTasks ? host.runDueTasks() : pageTimersOf(document).runDue();
    // Schedulers such as React's run on immediates and messages, which only a host can see: one turn to render, one for effects.
    if (!host?.runDueTasks) await nextTurn().then(nextTurn);
    let due = runDue();
    for (let count = 1; ; count++) {
      if (due) await due;
      await runTrusted(frame(document), isCurrent);
      if (count === FRAMES || !isCurrent() || !((due = runDue()) ?? hasQueuedTasks(document))) return;
    }
  }

  async function run(steps: Steps<unknown>, isTouch = false): Promise<void> {
    if (!isTouch) touchscreen.lastTap = undefined;
    beginInput(document);
    try {
      await runTrusted(steps, isCurrent);
      await settle();
    } finally {
      if (isCurrent()) endInput(document);
    }
  }

  const [mouse, touchscreen] = [mouseOf(document), touchscreenOf(document)];
  removalListenersOf(document).add((removed, parent) => {
    mouse.forget(removed, parent);
    for (const finger of touchscreen.fingers.values()) finger.spot.forget(removed, parent);
  });

  /** During a drag and drop the page sees no key, and Escape ends it. */
  const keyInDrag = (key: string, held: Held): Promise<void> =>
    key === "Escape" ? run(mouse.cancelDrag(held)) : settle();

  async function moveAndOffer(aim: Aim, held: Held): Promise<void> {
    await run(mouse.move(aim, held));
    if (mouse.isDragging && isCurrent()) await run(mouse.offerDrag(held));
  }

  const devices: InputDevices = {
    idle() {
      if (!inputHostOf(document)?.runDueTasks) pageTimersOf(document).watch();
      return settle();
    },
    keyDown: (key, held, repeat) =>
      mouse.isDragging ? keyInDrag(key.key, held) : run(keyDown(document, key, held, repeat)),
    keyUp: (key, held) => (mouse.isDragging ? settle() : run(keyUp(document, key, held))),
    move: (aim, held) => (mouse.mayStartDrag ? moveAndOffer(aim, held) : run(mouse.move(aim, held))),
    buttonDown: (button, clickCount, held) => run(mouse.down(button, clickCount, held)),
    buttonUp: (button, clickCount, held) => run(mouse.up(button, clickCount, held)),
    wheel: (delta, held) => run(mouse.wheel(delta, held)),
    touch: (changes, held) => run(touchscreen.apply(changes, held), true),
    compose: (text) => run(editing.compose(document, text)),
    insertText: (text) => run(editing.insertText(document, text)),
    paste: (text) => run(editing.paste(document, text)),
    chooseOption: (select, option) => run(chooseOption(select, option)),
    chooseFiles: (input, files) => run(chooseFiles(input, files)),
  };
  return devices;
});
