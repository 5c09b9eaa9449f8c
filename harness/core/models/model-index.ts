import { Qt } from "../objects/qt.js";

/** The part of an item model that its indexes call. */
export interface IndexedModel {
  index(row: number, column: number, parent?: QModelIndex): QModelIndex;
  parent(child: QModelIndex): QModelIndex;
  rowCount(parent?: QModelIndex): number;
  columnCount(parent?: QModelIndex): number;
  data(index: QModelIndex, role?: number): unknown;
  flags(index: QModelIndex): number;
}

// Not a #private field: other test tools compare by structure, and would take any two indexes for equal.
const PLACE = Symbol("place");

/**
 * The place of an item in a model, good until the model's structure changes. `new QModelIndex()` is the invalid
 * index, which also stands for the root; valid ones come from `model.index()`.
 */
export class QModelIndex {
  private readonly [PLACE]: readonly [row: number, column: number, pointer: unknown];
  readonly #model: IndexedModel | null;

  constructor(row = -1, column = -1, model: IndexedModel | null = null, pointer?: unknown) {
    this[PLACE] = [row, column, pointer];
    this.#model = model;
  }

  row(): number {
    return this[PLACE][0];
  }

  column(): number {
    return this[PLACE][1];
  }

  model(): IndexedModel | null {
    return this.#model;
  }

  /** What the model passed to `createIndex()`. */
  internalPointer<T = unknown>(): T {
    return this[PLACE][2] as T;
  }

  isValid(): boolean {
    return this.#model !== null && this.row() >= 0 && this.column() >= 0;
  }

  parent(): QModelIndex {
    return this.#model?.parent(this) ?? ROOT;
  }

  sibling(row: number, column: number): QModelIndex {
    return this.#model?.index(row, column, this.parent()) ?? ROOT;
  }

  siblingAtRow(row: number): QModelIndex {
    return this.sibling(row, this.column());
  }

  siblingAtColumn(column: number): QModelIndex {
    return this.sibling(this.row(), column);
  }

  data(role: number = Qt.DisplayRole): unknown {
    return this.#model?.data(this, role);
  }

  flags(): number {
    return this.#model?.flags(this) ?? Qt.NoItemFlags;
  }

  /** C++'s `==`. */
  equals(other: QModelIndex): boolean {
    const isSamePlace = this.row() === other.row() && this.column() === other.column();
    return isSamePlace && this.#model === other.#model && this.internalPointer() === other.internalPointer();
  }

  toString(): string {
    return this.isValid() ? `row ${this.row()}, column ${this.column()}` : "invalid";
  }
}

export const ROOT = new QModelIndex();
