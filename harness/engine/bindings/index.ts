// Every repair to an emulator's behaviour. specs/engine/bindings/repairs.test.ts tells when one is no longer needed.

import type { Emulator } from "../adapters/emulator.js";
import { kindOf, replacedNames, type Repair } from "../adapters/patch.js";
import { flatDescendants } from "../tree/flat-tree.js";
import { animationRepairs } from "./animations.js";
import { classIdentityRepairs } from "./class-identity.js";
import { clipboardRepairs } from "./clipboard.js";
import { contentEditableRepairs } from "./content-editable.js";
import { delegationRepairs, elementRepairs, mutationHooks, shadowRepairs } from "./elements.js";
import { eventClassRepairs } from "./event-classes.js";
import { eventRepairs } from "./events.js";
import { handlerRepairs } from "./handlers.js";
import { HTML_REPAIRS } from "./html/index.js";
import { joinedSelectionRepairs, liveSelectionRepairs } from "./live-selection.js";
import { ownDomBindings } from "./own-dom.js";
import { platformMemberRepairs } from "./platform-members.js";
import { selectionRepairs } from "./selection.js";
import { computedStyleRepairs } from "./css/computed-style.js";
import { matchingRepairs, selectorRepairs } from "./css/selectors.js";
import { slotRepairs } from "./slots.js";
import { treeWalkerRepairs } from "./tree-walker.js";

const REPAIRS: Repair[] = [
  ownDomBindings,
  ...HTML_REPAIRS,
  eventRepairs,
  eventClassRepairs,
  elementRepairs,
  // The selection must have left a node before the listeners of its blur run.
  liveSelectionRepairs,
  mutationHooks,
  shadowRepairs,
  contentEditableRepairs,
  joinedSelectionRepairs,
  selectorRepairs,
  matchingRepairs,
  computedStyleRepairs,
  delegationRepairs,
  classIdentityRepairs,
  handlerRepairs,
  platformMemberRepairs,
  slotRepairs,
  treeWalkerRepairs,
  animationRepairs,
  selectionRepairs,
  clipboardRepairs,
];

const repairedPrototypes = new WeakSet<object>();
const repairedWindows = new WeakSet<Emulator>();

/** A form or a select of happy-dom keeps a copy of each method that it has used, which would hide the repaired one. */
function dropStaleMethods(document: Document): void {
  for (const element of document.documentElement ? flatDescendants(document.documentElement) : []) {
    if (element.localName !== "form" && element.localName !== "select") continue;
    for (const name of replacedNames) Reflect.deleteProperty(element, name);
  }
}

/** Repairs a window, once. Nothing is patched unless the emulator has all that the repairs need. */
export function installRepairs(emulator: Emulator): void {
  if (repairedWindows.has(emulator)) return;
  emulator.checkForInput();
  repairedWindows.add(emulator);
  const { window } = emulator;
  const repairs = REPAIRS.filter((repair) => repair.for.includes(kindOf(emulator)));
  if (!repairedPrototypes.has(window.Node.prototype)) {
    repairedPrototypes.add(window.Node.prototype);
    for (const repair of repairs) repair.prototypes?.(window, emulator);
    if (kindOf(emulator) === "happy-dom") dropStaleMethods(window.document);
  }
  for (const repair of repairs) repair.window?.(window, emulator);
}
