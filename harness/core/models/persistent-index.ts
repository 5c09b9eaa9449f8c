import { Qt } from "../objects/qt.js";
import { ROOT, type IndexedModel, type QModelIndex } from "./model-index.js";

/** Where a persistent index points now. The model rewrites it. */
interface Anchor {
  index: QModelIndex;
}

// Held weakly: there is no destructor to tell a model that a persistent index is no longer wanted.
const anchorsByModel = new WeakMap<IndexedModel, Set<WeakRef<Anchor>>>();

/** The anchors that still point into a model. */
export function anchorsOf(model: IndexedModel): Anchor[] {
  const references = anchorsByModel.get(model);
  const anchors: Anchor[] = [];
  for (const reference of references ?? []) {
    const anchor = reference.deref();
    if (anchor?.index.isValid()) anchors.push(anchor);
    else references?.delete(reference);
  }
  return anchors;
}

/** An index that follows its item through insertions, removals and moves, and turns invalid when the item goes. */
export class QPersistentModelIndex {
  readonly #anchor: Anchor;

  constructor(index: QModelIndex = ROOT) {
    this.#anchor = { index };
    const model = index.model();
    if (model) anchorsByModel.set(model, (anchorsByModel.get(model) ?? new Set()).add(new WeakRef(this.#anchor)));
  }

  /** Where the item is now. */
  index(): QModelIndex {
    return this.#anchor.index;
  }

  isValid(): boolean {
    return this.index().isValid();
  }

  row(): number {
    return this.index().row();
  }

  column(): number {
    return this.index().column();
  }

  data(role: number = Qt.DisplayRole): unknown {
    return this.index().data(role);
  }
}
