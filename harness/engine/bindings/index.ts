// Every repair to an emulator's behaviour. specs/engine/bindings/repairs.test.ts tells when one is no longer needed.

import type { Emulator } from "../adapters/emulator.js";
import { kindOf, replacedNames, type Repair } from "../adapters/patch.js";
import { flatDescendants } from "../tree/flat-tree.js";
import { animationRepairs } from "./animations.js";
import { clipboardRepairs } from "./clipboard.js";
import { computedStyleRepairs } from "./css/computed-style.js";
import { objectModelBindings } from "./css/object-model.js";
import { matchingRepairs, selectorRepairs } from "./css/selectors.js";
import { elementRepairs, mutationHooks } from "./elements.js";
import { HTML_REPAIRS } from "./html/index.js";
import { svgValueBindings } from "./layout/svg-values.js";
import { ownDomBindings } from "./own-dom.js";
import { platformMemberRepairs } from "./platform-members.js";
import { selectionRepairs } from "./selection.js";
import { STOCK_REPAIRS } from "./stock/index.js";

const REPAIRS: Repair[] = [
  ownDomBindings,
  ...HTML_REPAIRS,
  svgValueBindings,
  // Before the hooks below: the selection must have left a node when the listeners of its blur run.
  ...STOCK_REPAIRS,
  elementRepairs,
  mutationHooks,
  selectorRepairs,
  matchingRepairs,
  computedStyleRepairs,
  objectModelBindings,
  platformMemberRepairs,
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
