// The page that specs drive, whichever window it is in.
import type { PageWindow } from "../engine/adapters/emulator.js";
import { Page } from "../engine/page.js";
import { setInputHost, type InputHost } from "../input/devices/host.js";
import { trackCall } from "../runner/awaited.js";
import { currentRow } from "../runner/current.js";
import { reportStrayError } from "../runner/errors.js";
import { logMessage } from "../runner/messages.js";
import { runDueTasks } from "../runner/page-timers.js";
import { passTime } from "../runner/waiting.js";
import { installDialogs } from "./dialogs.js";

const INPUTS_KEPT = 20;

export const inputHost: InputHost = {
  get keyDelay() {
    return currentRow()?.log.options.keyDelay;
  },
  get mouseDelay() {
    return currentRow()?.log.options.mouseDelay;
  },
  track(call, perform) {
    const row = currentRow();
    if (row && (row.inputs ??= []).push(call) > INPUTS_KEPT) row.inputs.shift();
    return trackCall(`QTest.${call.name}`, perform, true);
  },
  warn: (text) => logMessage("qwarn", text),
  wait: passTime,
  runDueTasks,
};

/** Ties a window to the runner: its errors fail the current row, and its input and dialogs belong to that row. */
export function adoptWindow(window: PageWindow, host: InputHost = inputHost): void {
  setInputHost(window.document, host);
  installDialogs(window);
  // Or React would advertise its browser extension in every file.
  Object.assign(window, { __REACT_DEVTOOLS_GLOBAL_HOOK__: { isDisabled: true } });
  window.addEventListener("error", (event) => {
    if (currentRow() && "error" in event) reportStrayError(event.error, "listener");
  });
}

function markAttributes(element: Element): () => void {
  const before = new Map(Array.from(element.attributes, ({ name, value }) => [name, value]));
  return () => {
    for (const name of element.getAttributeNames()) if (!before.has(name)) element.removeAttribute(name);
    for (const [name, value] of before) if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  };
}

/**
 * Gives what puts the page back as it is now: without what was added to the body, a widget's own popups included.
 * The head is left alone, since libraries add their style sheets to it once.
 */
export function markPage({ document, location, history }: PageWindow): () => void {
  const { href } = location;
  const { body, documentElement } = document;
  const children = new Set(body.childNodes);
  const restoreAttributes = [markAttributes(documentElement), markAttributes(body)];
  const restoreContent = (): void => {
    if (document.body !== body) documentElement.replaceChildren(document.head, body);
    for (const child of Array.from(body.childNodes)) if (!children.has(child)) child.remove();
    for (const restore of restoreAttributes) restore();
    if (location.href === href) return;
    // Only an emulator is still here after a link to another origin, and there this does not load anything.
    if (location.origin === new URL(href).origin) history.replaceState(null, "", href);
    else location.href = href;
  };
  return () => Page.of(document).reset(restoreContent);
}
