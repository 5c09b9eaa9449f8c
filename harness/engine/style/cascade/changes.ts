// Learns at once of every change that can alter a style, so that nothing is worked out twice.

import type { PageWindow } from "../../adapters/emulator.js";
import { findEmulator } from "../../adapters/index.js";
import { wrap } from "../../adapters/patch.js";
import { stateListenersOf } from "../../state/changes.js";
import { documentOf } from "../../tree/nodes.js";
import { foreignEdits, watchForeignSheets } from "../sheets/foreign.js";
import type { TreeRoot } from "../sheets/owners.js";

export interface Change {
  type: MutationRecordType;
  target: Node;
  attributeName?: string | null;
  addedNodes?: Iterable<Node>;
  removedNodes?: Iterable<Node>;
}

/** More changes than this cost more to go through than a fresh start. */
const MOST_CHANGES = 5000;

const logs = new WeakMap<Document, ChangeLog>();
const logOf = (node: Node): ChangeLog | undefined => (node.isConnected ? logs.get(documentOf(node)) : undefined);

export class ChangeLog {
  /** The trees whose lists of sheets may have changed. */
  readonly roots = new Set<TreeRoot>();
  /** A user's emulator may not tell when a script moves the focus, or sets `checked` and the like. */
  readonly reportsStates: boolean;
  /** Called after each change. */
  onChange: (() => void) | undefined;
  #changes: Change[] = [];
  #hasStateChanged = false;
  #hasSheetEdits = false;
  #foreignEdits = foreignEdits.count;
  readonly #observer: MutationObserver | undefined;

  constructor(document: Document) {
    const window = document.defaultView;
    if (window && !watchStyles(window)) {
      this.#observer = new window.MutationObserver((changes) => changes.forEach((change) => this.add(change)));
    }
    this.reportsStates = findEmulator(document)?.isBundled ?? false;
    logs.set(document, this);
    stateListenersOf(document).add(() => {
      this.#hasStateChanged = true;
      this.onChange?.();
    });
  }

  /** Some sheet that is in use has been edited. */
  get hasSheetEdits(): boolean {
    return this.#hasSheetEdits || this.#foreignEdits !== foreignEdits.count;
  }

  readonly noteSheetEdit = (): void => {
    this.#hasSheetEdits = true;
    this.onChange?.();
  };

  forgetSheetEdits(): void {
    this.#hasSheetEdits = false;
    this.#foreignEdits = foreignEdits.count;
    this.roots.clear();
  }

  /** Only an emulator without a hook of its own needs to be told of each tree. */
  watch(root: TreeRoot): void {
    this.#observer?.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  }

  add(change: Change): void {
    if (this.#changes.length < MOST_CHANGES) this.#changes.push(change);
    this.onChange?.();
  }

  isEmpty(): boolean {
    this.#collect();
    return !this.#changes.length && !this.#hasStateChanged && !this.roots.size && !this.hasSheetEdits;
  }

  /** What has happened to the trees since the last call. */
  take(): { changes: readonly Change[]; overflowed: boolean; hasStateChanged: boolean } {
    this.#collect();
    const [changes, hasStateChanged] = [this.#changes, this.#hasStateChanged];
    this.#changes = [];
    this.#hasStateChanged = false;
    return { changes, overflowed: changes.length === MOST_CHANGES, hasStateChanged };
  }

  #collect(): void {
    if (this.#observer) for (const change of this.#observer.takeRecords()) this.add(change);
  }
}

/** Notes that a tree has gained or lost a sheet otherwise than by a change to its nodes. */
export function noteSheetsChange(root: Node): void {
  logOf(root)?.roots.add(root as TreeRoot);
}

/** Notes that a host's children may have gone to other slots. */
function noteSlotChange(host: Element): void {
  logOf(host)?.add({ type: "childList", target: host });
}

/** Notes that a picture has loaded, so that its box is made anew. */
export function noteNaturalSize(image: Element): void {
  logOf(image)?.add({ type: "attributes", target: image, attributeName: "src" });
}

const watched = new WeakSet<object>();

/** Hooks the emulator's prototypes, once. Gives false if mutations must be watched with an observer. */
export function watchStyles(window: PageWindow): boolean {
  const emulator = findEmulator(window.document);
  const afterMutation = emulator?.hooks.afterMutation;
  if (!watched.has(window.Node.prototype)) {
    watched.add(window.Node.prototype);
    afterMutation?.((node, change) => logOf(node)?.add(change.target === node ? change : { ...change, target: node }));
    wrap<Element["attachShadow"]>(
      window.Element.prototype,
      "attachShadow",
      (attach) =>
        function (this: Element, init) {
          const root = attach.call(this, init);
          noteSlotChange(root.host);
          return root;
        },
    );
    if (!emulator?.isBundled) watchForeignSheets(window, noteSheetsChange);
  }
  return afterMutation !== undefined;
}
