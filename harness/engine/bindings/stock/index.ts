// Repairs to the nodes and events of a happy-dom or jsdom that the user installed. Those of engine/dom need none.

import type { Repair } from "../../adapters/patch.js";
import { classIdentityRepairs } from "./class-identity.js";
import { documentMemberRepairs } from "./document-members.js";
import { eventClassRepairs, legacyEventMemberRepairs } from "./event-classes.js";
import { eventRepairs } from "./events.js";
import { handlerRepairs } from "./handlers.js";
import { joinedSelectionRepairs, liveSelectionRepairs } from "./live-selection.js";
import { delegationRepairs, shadowRepairs } from "./shadow-roots.js";
import { slotRepairs } from "./slots.js";
import { treeWalkerRepairs } from "./tree-walker.js";

export const STOCK_REPAIRS: Repair[] = [
  eventRepairs,
  eventClassRepairs,
  legacyEventMemberRepairs,
  liveSelectionRepairs,
  joinedSelectionRepairs,
  shadowRepairs,
  delegationRepairs,
  classIdentityRepairs,
  handlerRepairs,
  documentMemberRepairs,
  slotRepairs,
  treeWalkerRepairs,
];
