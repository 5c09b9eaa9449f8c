// Dispatch with a pause after each listener. Our own DOM does that itself; for a user's emulator it is done here.

import { propertiesOf, type Emulator, type Listener } from "../adapters/emulator.js";
import { emulatorOf, findEmulator } from "../adapters/index.js";
import { isDisabled } from "../tree/elements.js";
import { assignedSlotOf } from "../tree/flat-tree.js";
import { untilTreeChanges } from "../tree/mutations.js";
import { documentOf, encloses, isElement, isShadowRoot, rootOf } from "../tree/nodes.js";
import { runNow, type Steps } from "./steps.js";

const [NONE, CAPTURING, AT_TARGET, BUBBLING] = [0, 1, 2, 3];
const STOPPED_BY_DISABLED = new Set(["mousedown", "mouseup", "click", "dblclick"]);

/** One object on an event's way, with the target and related target as its listeners may see them. */
interface Stop {
  currentTarget: EventTarget;
  target: Node;
  related: Node | null;
}

const PATH = Symbol("path");

/** `node` as seen from `viewer`: the host stands in for whatever is in a shadow tree that the viewer is outside of. */
export function retarget(node: Node, viewer: Node): Node {
  let seen = node;
  for (let root = rootOf(seen); isShadowRoot(root) && !encloses(root, viewer); root = rootOf(seen)) seen = root.host;
  return seen;
}

const isStoppedByDisabled = ({ isTrusted, type }: Event): boolean => isTrusted && STOPPED_BY_DISABLED.has(type);
const blocksPresses = (node: Node): boolean => isElement(node) && node.localName !== "fieldset" && isDisabled(node);

interface Route {
  composed: boolean;
  stopsAtDisabled: boolean;
  relatedTarget: Node | null;
}

function findPath(origin: Node, { composed, stopsAtDisabled, relatedTarget }: Route): Stop[] {
  const { window } = emulatorOf(documentOf(origin));
  const path: Stop[] = [];
  const originRoot = rootOf(origin);
  const relatedIsHidden = !!relatedTarget?.nodeType && isShadowRoot(rootOf(relatedTarget));
  let [target, targetRoot] = [origin, originRoot];
  for (let node: Node | null = origin; node;) {
    if (stopsAtDisabled && blocksPresses(node)) break;
    const related = relatedIsHidden ? retarget(relatedTarget, node) : relatedTarget;
    if (related === target && origin !== relatedTarget) break;
    path.push({ currentTarget: node, target, related });
    if (node === window.document) path.push({ currentTarget: window, target, related });
    if (!isShadowRoot(node)) {
      node = assignedSlotOf(node) ?? node.parentNode;
    } else if (node === originRoot && !composed) {
      break;
    } else {
      if (node === targetRoot) [target, targetRoot] = [node.host, rootOf(node.host)];
      node = node.host;
    }
  }
  return path;
}

const [usualPath, pressPath] = [false, true].map((stopsAtDisabled) =>
  untilTreeChanges((origin: Node) => findPath(origin, { composed: true, stopsAtDisabled, relatedTarget: null })),
);

function pathOf(origin: Node, event: Event, relatedTarget: Node | null): Stop[] {
  const { isTrusted, composed } = event;
  const stopsAtDisabled = isStoppedByDisabled(event);
  // A script may dispatch in the middle of a change, before that has been reported.
  if (!isTrusted || !composed || relatedTarget) return findPath(origin, { composed, stopsAtDisabled, relatedTarget });
  return stopsAtDisabled ? pressPath(origin) : usualPath(origin);
}

function isHiddenFrom(viewer: EventTarget | null, node: EventTarget): boolean {
  for (let root = rootOf(node as Node); isShadowRoot(root); root = rootOf(root.host)) {
    if (root.mode === "closed" && !encloses(root, viewer as Node | null)) return true;
  }
  return false;
}

function composedPath(this: Event): EventTarget[] {
  const path = propertiesOf<Stop[] | undefined>(this)[PATH] ?? [];
  const targets = path.map((stop) => stop.currentTarget);
  return targets.some((target) => isShadowRoot(target) && target.mode === "closed")
    ? targets.filter((target) => !isHiddenFrom(this.currentTarget, target))
    : targets;
}

function setRelated(event: Event, value: Node | null): void {
  if ((event as MouseEvent).relatedTarget === value) return;
  Object.defineProperty(event, "relatedTarget", { value, writable: true, enumerable: true, configurable: true });
}

function* invoke(emulator: Emulator, event: Event, listeners: Listener[]): Steps {
  for (const listener of listeners) {
    if (!listener.isLive()) continue;
    if (listener.once) listener.remove();
    const outerEvent = emulator.setCurrentEvent(event);
    emulator.setPassive(event, listener.passive);
    try {
      listener.call(event);
    } catch (error) {
      emulator.reportError(error);
    }
    yield;
    emulator.setPassive(event, false);
    emulator.setCurrentEvent(outerEvent);
    if (emulator.isStoppedImmediately(event)) return;
  }
}

/** Sends an event along its path, with no default action. Gives false if a listener cancelled it. */
export function dispatch(origin: Node, event: Event): Steps<boolean> {
  const emulator = emulatorOf(documentOf(origin));
  if (!emulator.ownDom) return dispatchThrough(emulator, origin, event);
  return emulator.ownDom.dispatchSteps(
    origin,
    event,
    isStoppedByDisabled(event) ? { stopsAt: blocksPresses } : undefined,
  );
}

function* dispatchThrough(emulator: Emulator, origin: Node, event: Event): Steps<boolean> {
  const { type, bubbles } = event;
  const relatedTarget = ((event as MouseEvent).relatedTarget ?? null) as Node | null;
  const path = pathOf(origin, event, relatedTarget);
  propertiesOf(event)[PATH] = path;
  event.composedPath = composedPath;
  emulator.setDispatching(event, true);

  // Down the path to capture, then up again.
  for (let index = -path.length; index < path.length; index++) {
    const capture = index < 0;
    const { currentTarget, target, related } = path[capture ? -index - 1 : index]!;
    if (!capture && !bubbles && currentTarget !== target) continue;
    const listeners = emulator.listenersOf(currentTarget, type, capture);
    if (!listeners) continue;
    if (event.cancelBubble || emulator.isStoppedImmediately(event)) break;
    const phase = currentTarget === target ? AT_TARGET : capture ? CAPTURING : BUBBLING;
    emulator.place(event, { target, currentTarget, phase });
    if (relatedTarget) setRelated(event, related);
    yield* invoke(emulator, event, listeners);
  }

  const last = path.at(-1);
  const staysInShadow = last && isShadowRoot(last.currentTarget);
  emulator.place(event, { target: staysInShadow ? null : (last?.target ?? origin), currentTarget: null, phase: NONE });
  if (relatedTarget && last) setRelated(event, staysInShadow ? null : last.related);
  propertiesOf(event)[PATH] = undefined;
  emulator.setDispatching(event, false);
  return !event.defaultPrevented;
}

/** Sends an event that no input has caused. It is trusted only on our own page: layout alone must work on any other. */
export function sendAsBrowser(target: Node, event: Event): void {
  const emulator = findEmulator(documentOf(target));
  if (!emulator?.ownDom) return void target.dispatchEvent(event);
  emulator.markTrusted!(event);
  runNow(dispatch(target, event));
}
