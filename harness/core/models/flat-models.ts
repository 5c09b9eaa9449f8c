import { Qt } from "../objects/qt.js";
import { QAbstractItemModel } from "./item-model.js";
import { ROOT, type QModelIndex } from "./model-index.js";

/** A model without children. A subclass gives `rowCount`, `columnCount` and `data`. */
export abstract class QAbstractTableModel extends QAbstractItemModel {
  index(row: number, column: number, parent: QModelIndex = ROOT): QModelIndex {
    return this.hasIndex(row, column, parent) ? this.createIndex(row, column) : ROOT;
  }

  override hasChildren(parent: QModelIndex = ROOT): boolean {
    return !parent.isValid() && super.hasChildren(parent);
  }

  override flags(index: QModelIndex): number {
    return super.flags(index) | (index.isValid() ? Qt.ItemNeverHasChildren : 0);
  }

  protected parentIndex(): QModelIndex {
    return ROOT;
  }
}

/** A model of one column. A subclass gives `rowCount` and `data`. */
export abstract class QAbstractListModel extends QAbstractTableModel {
  override index(row: number, column = 0, parent: QModelIndex = ROOT): QModelIndex {
    return super.index(row, column, parent);
  }

  columnCount(parent: QModelIndex = ROOT): number {
    return parent.isValid() ? 0 : 1;
  }
}
