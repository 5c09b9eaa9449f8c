// Every repair to an emulator's behaviour. specs/engine/bindings/repairs.test.ts tells when one is no longer needed.

import type { Emulator } from "../adapters/emulator.js";
import type { HappyDom } from "../adapters/happy-dom.js";
import { flatDescendants } from "../tree/flat-tree.js";
import { animationRepairs } from "./animations.js";
import { choiceRepairs, sliderStepRepairs } from "./choices.js";
import { classIdentityRepairs } from "./class-identity.js";
import { contentEditableRepairs } from "./content-editable.js";
import { formCallbackRepairs, internalsRepairs } from "./element-internals.js";
import { attributeHook, delegationRepairs, elementRepairs, removalHook, shadowRepairs } from "./elements.js";
import { eventClassRepairs } from "./event-classes.js";
import { eventRepairs } from "./events.js";
import { formDataRepairs } from "./form-data.js";
import { formRepairs } from "./forms.js";
import { handlerRepairs } from "./handlers.js";
import { joinedSelectionRepairs, liveSelectionRepairs } from "./live-selection.js";
import { numericValueRepairs } from "./numeric-values.js";
import { outputRepairs } from "./output.js";
import { detailsRepairs, overlayRepairs } from "./overlays.js";
import { proxySymbols, replacedNames, type Repair } from "../adapters/patch.js";
import { platformMemberRepairs } from "./platform-members.js";
import { reflectionRepairs } from "./reflection.js";
import { loneSelectorRepairs, selectorRepairs } from "./selectors.js";
import { slotRepairs } from "./slots.js";
import { treeWalkerRepairs } from "./tree-walker.js";

const REPAIRS: Repair[] = [
  eventRepairs,
  eventClassRepairs,
  elementRepairs,
  removalHook,
  attributeHook,
  shadowRepairs,
  overlayRepairs,
  detailsRepairs,
  formRepairs,
  choiceRepairs,
  sliderStepRepairs,
  contentEditableRepairs,
  numericValueRepairs,
  liveSelectionRepairs,
  joinedSelectionRepairs,
  selectorRepairs,
  loneSelectorRepairs,
  delegationRepairs,
  internalsRepairs,
  formCallbackRepairs,
  formDataRepairs,
  classIdentityRepairs,
  reflectionRepairs,
  handlerRepairs,
  platformMemberRepairs,
  slotRepairs,
  treeWalkerRepairs,
  animationRepairs,
  outputRepairs,
];

const repairedPrototypes = new WeakSet<object>();

/** A form or a select of happy-dom keeps a copy of each method that it has used, which would hide the repaired one. */
function dropStaleMethods(document: Document): void {
  for (const element of document.documentElement ? flatDescendants(document.documentElement) : []) {
    if (element.localName !== "form" && element.localName !== "select") continue;
    for (const name of replacedNames) Reflect.deleteProperty(element, name);
  }
}

export function installRepairs(emulator: Emulator): void {
  const { window } = emulator;
  const repairs = REPAIRS.filter((repair) => repair.for.includes(emulator.name));
  if (!repairedPrototypes.has(window.Node.prototype)) {
    repairedPrototypes.add(window.Node.prototype);
    if (emulator.name === "happy-dom") proxySymbols.add((emulator as HappyDom).symbols.proxy!);
    for (const repair of repairs) repair.prototypes?.(window, emulator);
    if (emulator.name === "happy-dom") dropStaleMethods(window.document);
  }
  for (const repair of repairs) repair.window?.(window, emulator);
}
