// Mutation observers, and the microtask that they share with `slotchange`.
import { NodeList } from "./node-list.js";
import { fire } from "./dispatch.js";
import { illegalConstructor, wrongType } from "../idl/errors.js";
import { defineInterface } from "./interface.js";
import { toDictionary, toText } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import { queueMicrotask, reportException } from "./realm.js";
import type { Node } from "./node.js";
import { asNode } from "./walk.js";

/** What a record says, as plain data. */
export interface Change {
  type: MutationRecordType;
  target: Node;
  addedNodes?: Node[];
  removedNodes?: Node[];
  previousSibling?: Node | null;
  nextSibling?: Node | null;
  attributeName?: string;
  attributeNamespace?: string | null;
  oldValue?: string | null;
}

export interface Registration {
  observer: ObserverState;
  options: MutationObserverInit;
  /** Set if it only follows a removed node until the next delivery: the registration that it stems from. */
  source?: Registration;
}

interface ObserverState {
  order: number;
  records: MutationRecord[];
  nodes: Set<Node>;
  transientNodes: Set<Node>;
  deliver(records: MutationRecord[]): void;
}

export class MutationRecord {
  readonly type: MutationRecordType;
  readonly target: Node;
  readonly addedNodes: NodeList;
  readonly removedNodes: NodeList;
  readonly previousSibling: Node | null;
  readonly nextSibling: Node | null;
  readonly attributeName: string | null;
  readonly attributeNamespace: string | null;
  readonly oldValue: string | null;

  constructor(key: symbol, change: Change, withOldValue: boolean) {
    if (key !== $.illegalConstructor) illegalConstructor();
    this.type = change.type;
    this.target = change.target;
    this.addedNodes = new NodeList(key, change.addedNodes ?? []);
    this.removedNodes = new NodeList(key, change.removedNodes ?? []);
    this.previousSibling = change.previousSibling ?? null;
    this.nextSibling = change.nextSibling ?? null;
    this.attributeName = change.attributeName ?? null;
    this.attributeNamespace = change.attributeNamespace ?? null;
    this.oldValue = withOldValue ? (change.oldValue ?? null) : null;
  }
}

defineInterface(MutationRecord);

const pendingObservers = new Set<ObserverState>();
const changedSlots = new Set<Node>();
/** While none observes anything, a change need not look at its ancestors. */
let activeCount = 0;
let madeCount = 0;

function unregister(node: Node, test: (registration: Registration) => unknown): void {
  node[$.observers] = node[$.observers]?.filter((each) => !test(each));
}

function notify(): void {
  const [observers, slots] = [[...pendingObservers].sort((a, b) => a.order - b.order), [...changedSlots]];
  pendingObservers.clear();
  changedSlots.clear();
  for (const observer of observers) {
    for (const node of observer.transientNodes) unregister(node, (each) => each.observer === observer && each.source);
    observer.transientNodes.clear();
    try {
      if (observer.records.length > 0) observer.deliver(observer.records.splice(0));
    } catch (error) {
      reportException(error);
    }
  }
  for (const slot of slots) fire(slot, "slotchange", { bubbles: true });
}

function schedule<Item>(set: Set<Item>, item: Item): void {
  if (pendingObservers.size + changedSlots.size === 0) queueMicrotask(notify);
  set.add(item);
}

export const signalSlotChange = (slot: Node): void => schedule(changedSlots, slot);

function isWanted({ type, attributeName, attributeNamespace }: Change, options: MutationObserverInit): boolean {
  if (type !== "attributes" || !options.attributeFilter) return !!options[type];
  return !attributeNamespace && options.attributeFilter.includes(attributeName!);
}

export function queueRecord(change: Change): void {
  if (activeCount === 0) return;
  let wantsOldValue: Map<ObserverState, boolean> | undefined;
  for (let node: Node | null = change.target; node; node = node[$.parentNode]) {
    if (!node[$.observers]) continue;
    for (const { observer, options } of node[$.observers]!) {
      if ((node !== change.target && !options.subtree) || !isWanted(change, options)) continue;
      const wanted = change.type === "attributes" ? options.attributeOldValue : options.characterDataOldValue;
      (wantsOldValue ??= new Map()).set(observer, wantsOldValue.get(observer) || !!wanted);
    }
  }
  for (const [observer, withOldValue] of wantsOldValue ?? []) {
    observer.records.push(new MutationRecord($.illegalConstructor, change, withOldValue));
    schedule(pendingObservers, observer);
  }
}

/** Those who observe a subtree hear of a node that has left it until their next delivery. */
export function followRemovedNode(removed: Node, parent: Node): void {
  if (activeCount === 0) return;
  for (let node: Node | null = parent; node; node = node[$.parentNode]) {
    for (const source of node[$.observers] ?? []) {
      if (!source.options.subtree) continue;
      (removed[$.observers] ??= []).push({ ...source, source });
      source.observer.transientNodes.add(removed);
      schedule(pendingObservers, source.observer);
    }
  }
}

function readOptions(given: MutationObserverInit): MutationObserverInit {
  const { attributeFilter, attributeOldValue, characterDataOldValue, childList, subtree, ...rest } =
    toDictionary(given);
  const { attributes = attributeOldValue !== undefined || attributeFilter !== undefined } = rest;
  const { characterData = characterDataOldValue !== undefined } = rest;
  if (!childList && !attributes && !characterData)
    throw new TypeError("The options must set at least one of 'attributes', 'characterData' or 'childList' to true.");
  if (!attributes && (attributeOldValue || attributeFilter))
    throw new TypeError("'attributeOldValue' and 'attributeFilter' need 'attributes' to be true or absent.");
  if (!characterData && characterDataOldValue)
    throw new TypeError("'characterDataOldValue' needs 'characterData' to be true or absent.");
  const filter = attributeFilter && [...attributeFilter].map(toText);
  return {
    attributeFilter: filter,
    attributeOldValue,
    attributes,
    characterData,
    characterDataOldValue,
    childList,
    subtree,
  };
}

export class MutationObserver {
  readonly #state: ObserverState;

  constructor(callback: (records: MutationRecord[], observer: MutationObserver) => void) {
    if (typeof callback !== "function") wrongType("MutationCallback");
    const deliver = (records: MutationRecord[]): void => callback.call(this, records, this);
    this.#state = { order: madeCount++, records: [], nodes: new Set(), transientNodes: new Set(), deliver };
  }

  observe(target: Node, init: MutationObserverInit = {}): void {
    const [node, options, observer] = [asNode(target), readOptions(init), this.#state];
    const known = node[$.observers]?.find((each) => each.observer === observer && !each.source);
    if (known) {
      for (const other of observer.transientNodes) unregister(other, (each) => each.source === known);
      known.options = options;
      return;
    }
    if (observer.nodes.size === 0) activeCount++;
    observer.nodes.add(node);
    (node[$.observers] ??= []).push({ observer, options });
  }

  disconnect(): void {
    const observer = this.#state;
    if (observer.nodes.size > 0) activeCount--;
    for (const nodes of [observer.nodes, observer.transientNodes]) {
      for (const node of nodes) unregister(node, (each) => each.observer === observer);
      nodes.clear();
    }
    observer.records.length = 0;
  }

  takeRecords(): MutationRecord[] {
    return this.#state.records.splice(0);
  }
}

defineInterface(MutationObserver);
