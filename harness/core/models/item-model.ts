import { className } from "../objects/names.js";
import { QObject } from "../objects/object.js";
import { Qt, type Orientation, type SortOrder } from "../objects/qt.js";
import { Signal } from "../objects/signal.js";
import { QModelIndex, ROOT } from "./model-index.js";
import { anchorsOf, QPersistentModelIndex } from "./persistent-index.js";
import { insertion, isWithin, move, planRelocation, removal, type Axis, type Span } from "./relocation.js";

type RangeArguments = [parent: QModelIndex, first: number, last: number];
type MoveArguments = [...RangeArguments, destination: QModelIndex, to: number];

/**
 * Rows and columns of items, any of which may have children. A subclass gives `index`, `parentIndex`, `rowCount`,
 * `columnCount` and `data`, and brackets each change of structure with the matching `begin…` and `end…` calls.
 */
export abstract class QAbstractItemModel extends QObject {
  readonly dataChanged = new Signal<[topLeft: QModelIndex, bottomRight: QModelIndex, roles?: number[]]>(this);
  readonly headerDataChanged = new Signal<[orientation: Orientation, first: number, last: number]>(this);
  readonly rowsAboutToBeInserted = new Signal<RangeArguments>(this);
  readonly rowsInserted = new Signal<RangeArguments>(this);
  readonly rowsAboutToBeRemoved = new Signal<RangeArguments>(this);
  readonly rowsRemoved = new Signal<RangeArguments>(this);
  readonly rowsAboutToBeMoved = new Signal<MoveArguments>(this);
  readonly rowsMoved = new Signal<MoveArguments>(this);
  readonly columnsAboutToBeInserted = new Signal<RangeArguments>(this);
  readonly columnsInserted = new Signal<RangeArguments>(this);
  readonly columnsAboutToBeRemoved = new Signal<RangeArguments>(this);
  readonly columnsRemoved = new Signal<RangeArguments>(this);
  readonly columnsAboutToBeMoved = new Signal<MoveArguments>(this);
  readonly columnsMoved = new Signal<MoveArguments>(this);
  readonly layoutAboutToBeChanged = new Signal(this);
  readonly layoutChanged = new Signal(this);
  readonly modelAboutToBeReset = new Signal(this);
  readonly modelReset = new Signal(this);

  /** Changes that have begun, innermost last. */
  readonly #open: { name: string; finish: () => void }[] = [];

  /** The index of an item, made with `createIndex()`, or the invalid index if there is no such item. */
  abstract index(row: number, column: number, parent?: QModelIndex): QModelIndex;
  abstract rowCount(parent?: QModelIndex): number;
  abstract columnCount(parent?: QModelIndex): number;
  /** An item's value for a role, `Qt.DisplayRole` unless given; `undefined` if it has none. */
  abstract data(index: QModelIndex, role?: number): unknown;
  /** What `parent(child)` gives for a valid index. It has its own name because `parent()` is also QObject's. */
  protected abstract parentIndex(child: QModelIndex): QModelIndex;

  /** The object that owns the model. */
  override parent(): QObject | null;
  /** The parent of an item: the invalid index for one at the top. */
  override parent(child: QModelIndex): QModelIndex;
  override parent(child?: QModelIndex): QObject | QModelIndex | null {
    if (!child) return super.parent();
    return child.isValid() ? this.parentIndex(child) : ROOT;
  }

  hasIndex(row: number, column: number, parent: QModelIndex = ROOT): boolean {
    return row >= 0 && column >= 0 && row < this.rowCount(parent) && column < this.columnCount(parent);
  }

  hasChildren(parent: QModelIndex = ROOT): boolean {
    return this.hasIndex(0, 0, parent);
  }

  flags(index: QModelIndex): number {
    return index.isValid() ? Qt.ItemIsSelectable | Qt.ItemIsEnabled : Qt.NoItemFlags;
  }

  /** A section's title. Unless overridden, its number, counted from 1. */
  headerData(section: number, _orientation: Orientation, role: number = Qt.DisplayRole): unknown {
    return role === Qt.DisplayRole ? section + 1 : undefined;
  }

  /** An editable model stores the value, emits `dataChanged` and gives true. */
  setData(_index: QModelIndex, _value: unknown, _role: number = Qt.EditRole): boolean {
    return false;
  }

  insertRows(_row: number, _count: number, _parent: QModelIndex = ROOT): boolean {
    return false;
  }

  removeRows(_row: number, _count: number, _parent: QModelIndex = ROOT): boolean {
    return false;
  }

  insertColumns(_column: number, _count: number, _parent: QModelIndex = ROOT): boolean {
    return false;
  }

  removeColumns(_column: number, _count: number, _parent: QModelIndex = ROOT): boolean {
    return false;
  }

  insertRow(row: number, parent: QModelIndex = ROOT): boolean {
    return this.insertRows(row, 1, parent);
  }

  removeRow(row: number, parent: QModelIndex = ROOT): boolean {
    return this.removeRows(row, 1, parent);
  }

  /** A model that loads lazily gives true while `fetchMore()` has rows to add. */
  canFetchMore(_parent: QModelIndex): boolean {
    return false;
  }

  fetchMore(_parent: QModelIndex): void {}

  sort(_column: number, _order: SortOrder = Qt.AscendingOrder): void {}

  override destroy(): void {
    this.#dropPersistentIndexes();
    super.destroy();
  }

  /** `pointer` comes back from `index.internalPointer()`, and takes part in `equals()`. */
  protected createIndex(row: number, column: number, pointer?: unknown): QModelIndex {
    return new QModelIndex(row, column, this, pointer);
  }

  protected beginInsertRows(parent: QModelIndex, first: number, last: number): void {
    this.#beginResize("InsertRows", "Inserted", { axis: "row", parent, first, last });
  }

  protected endInsertRows(): void {
    this.#end("InsertRows");
  }

  protected beginRemoveRows(parent: QModelIndex, first: number, last: number): void {
    this.#beginResize("RemoveRows", "Removed", { axis: "row", parent, first, last });
  }

  protected endRemoveRows(): void {
    this.#end("RemoveRows");
  }

  protected beginInsertColumns(parent: QModelIndex, first: number, last: number): void {
    this.#beginResize("InsertColumns", "Inserted", { axis: "column", parent, first, last });
  }

  protected endInsertColumns(): void {
    this.#end("InsertColumns");
  }

  protected beginRemoveColumns(parent: QModelIndex, first: number, last: number): void {
    this.#beginResize("RemoveColumns", "Removed", { axis: "column", parent, first, last });
  }

  protected endRemoveColumns(): void {
    this.#end("RemoveColumns");
  }

  /** The rows go before row `to` of `destination`. Gives false, and begins nothing, for a move into itself. */
  protected beginMoveRows(...range: MoveArguments): boolean {
    return this.#beginMove("MoveRows", "row", range);
  }

  protected endMoveRows(): void {
    this.#end("MoveRows");
  }

  protected beginMoveColumns(...range: MoveArguments): boolean {
    return this.#beginMove("MoveColumns", "column", range);
  }

  protected endMoveColumns(): void {
    this.#end("MoveColumns");
  }

  protected beginResetModel(): void {
    this.modelAboutToBeReset.emit();
    const finish = () => {
      this.#dropPersistentIndexes();
      this.modelReset.emit();
    };
    this.#open.push({ name: "ResetModel", finish });
  }

  protected endResetModel(): void {
    this.#end("ResetModel");
  }

  /** Where the persistent indexes point. A change of layout must pass each on to `changePersistentIndexList()`. */
  protected persistentIndexList(): QModelIndex[] {
    return anchorsOf(this).map((anchor) => anchor.index);
  }

  protected changePersistentIndexList(from: readonly QModelIndex[], to: readonly QModelIndex[]): void {
    for (const anchor of anchorsOf(this)) {
      anchor.index = to[from.findIndex((index) => index.equals(anchor.index))] ?? anchor.index;
    }
  }

  #beginResize(name: string, verb: "Inserted" | "Removed", span: Span): void {
    const { axis, parent, first, last } = span;
    this.#checkSpan(name, span, verb === "Inserted");
    this[`${axis}sAboutToBe${verb}`].emit(parent, first, last);
    const relocate = planRelocation(this, axis, verb === "Inserted" ? insertion(span) : removal(span));
    const finish = () => {
      relocate();
      this[`${axis}s${verb}`].emit(parent, first, last);
    };
    this.#open.push({ name, finish });
  }

  #beginMove(name: string, axis: Axis, [parent, first, last, destination, to]: MoveArguments): boolean {
    const span = { axis, parent, first, last };
    this.#checkSpan(name, span, false);
    this.#checkSpan(name, { axis, parent: destination, first: to, last: to }, true);
    if (parent.equals(destination) ? to >= first && to <= last + 1 : isWithin(destination, span)) return false;

    this[`${axis}sAboutToBeMoved`].emit(parent, first, last, destination, to);
    const parents = [parent, destination].map((index) => new QPersistentModelIndex(index));
    const relocate = planRelocation(this, axis, move(span, destination, to));
    const finish = () => {
      relocate();
      this[`${axis}sMoved`].emit(parents[0].index(), first, last, parents[1].index(), to);
    };
    this.#open.push({ name, finish });
    return true;
  }

  #checkSpan(name: string, { axis, parent, first, last }: Span, isNew: boolean): void {
    const count = this[`${axis}Count`](parent);
    if (first >= 0 && last >= first && (isNew ? first <= count : last < count)) return;
    throw new RangeError(
      `${className(this)}.begin${name}(): ${first} to ${last} is not a range that fits its ${count} ${axis}s. ` +
        `Both ends are included, and the call comes before the data changes.`,
    );
  }

  #end(name: string): void {
    const change = this.#open.at(-1);
    if (change?.name !== name) {
      const state = change ? `the open change is begin${change.name}()` : "no change is open";
      throw new Error(`${className(this)}.end${name}(): ${state}. Call begin${name}() first.`);
    }
    this.#open.pop();
    change.finish();
  }

  #dropPersistentIndexes(): void {
    for (const anchor of anchorsOf(this)) anchor.index = ROOT;
  }
}
