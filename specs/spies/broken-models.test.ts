// Each model here is wrong in one way, and QAbstractItemModelTester must say which.
import { QAbstractItemModelTester, Qt } from "qtest-dom";
import { expect, test } from "vitest";
import { ListModel, NodeModel, ROOT } from "../core/objects.js";

const watch = (model) => new QAbstractItemModelTester(model, QAbstractItemModelTester.FailureReportingMode.Fatal);

function tree() {
  const model = new NodeModel();
  for (const text of ["a", "b"]) model.add("leaf", model.add("child", model.add(text)));
  return model;
}
const list = () => new ListModel();
const forRole = (wanted, value) => (index, role) => (index.isValid() && role === wanted ? value : undefined);

const wrongAnswers = {
  "the counts ignore their parent": [
    list,
    { rowCount: () => 5, columnCount: () => 1 },
    "rowCount() of a valid parent must be 0",
  ],
  "a negative count": [list, { rowCount: () => -1 }, "rowCount() of the root is -1"],
  "a count that is not returned": [tree, { columnCount() {} }, "columnCount() of the root is undefined"],
  "data for the root": [list, { data: () => "x" }, 'data() of the invalid index is "x"'],
  "flags for the root": [list, { flags: () => Qt.ItemIsEnabled }, "flags() of the root is 32"],
  "data() throws": [list, { data: (index) => [][index.row()].text }, "it threw TypeError"],
  "a check state that is a boolean": [list, { data: forRole(Qt.CheckStateRole, true) }, "Qt.CheckStateRole is true"],
  "a tool tip that is an object": [list, { data: forRole(Qt.ToolTipRole, {}) }, "but must be text"],
  "index() has no bounds": [list, { hasIndex: () => true }, "outside its 5 rows and 1 columns"],
  "index() finds nothing": [list, { index: () => ROOT }, "is invalid, though the counts include it"],
  "hasChildren() denies them": [
    tree,
    { hasChildren: (parent) => !parent.isValid() },
    "hasChildren() of (0,0) is false",
  ],
  "parent() is always the root": [tree, { parentIndex: () => ROOT }, "parent() of index(0, 0) under (0,0) is the root"],
  "parent() always has row 0": [
    tree,
    {
      parentIndex(child) {
        const { parent } = this.node(child);
        return parent.parent ? this.createIndex(0, 0, parent) : ROOT;
      },
    },
    "under (1,0) is (0,0)",
  ],
  "a new pointer each time": [
    list,
    {
      createIndex(row, column) {
        return ListModel.prototype.createIndex.call(this, row, column, {});
      },
    },
    "another internal pointer each time",
  ],
};

test.each(Object.entries(wrongAnswers))("%s", (_, [make, overrides, fault]) => {
  expect(() => watch(make())).not.toThrow();
  expect(() => watch(Object.assign(make(), overrides))).toThrow(fault);
});

/** Announces a change, makes the edit, and ends the change. */
const bracket = (name, range, edit) => (model) => {
  model[`begin${name}`](ROOT, ...range);
  edit(model.items, model);
  model[`end${name}`]();
};

const wrongChanges = {
  "inserts fewer rows than it said": [bracket("InsertRows", [0, 1], (items) => items.unshift("x")), "is 6 and not 7"],
  "inserts elsewhere": [bracket("InsertRows", [1, 1], (items) => items.push("x")), 'row 2 holds "c" and not "b"'],
  "removes nothing": [bracket("RemoveRows", [1, 1], () => {}), "rowCount() is 5 and not 4"],
  "removes another row": [bracket("RemoveRows", [2, 2], (items) => items.shift()), 'row 1 holds "c" and not "b"'],
  "adds no column": [bracket("InsertColumns", [1, 1], () => {}), "columnCount() is 1 and not 2"],
  "moves nothing": [bracket("MoveRows", [0, 0, ROOT, 3], () => {}), "no longer points at it"],
  "nests two changes": [bracket("InsertRows", [0, 0], (_, model) => model.reset([])), "was still open"],
  "does not announce": [
    (model) => model.rowsInserted.emit(ROOT, 0, 0),
    "rowsInserted was emitted without being announced",
  ],
  "never ends a change": [(model) => model.beginResetModel(), "the change never ended"],
  "sorts and forgets persistent indexes": [
    (model) => {
      model.layoutAboutToBeChanged.emit();
      model.items.reverse();
      model.layoutChanged.emit();
    },
    "call changePersistentIndexList()",
  ],
  "dataChanged past the end": [(model) => model.dataChanged.emit(model.index(0), model.index(5)), "must be valid"],
  "dataChanged backwards": [(model) => model.dataChanged.emit(model.index(2), model.index(1)), "corner comes first"],
  "headerDataChanged past the end": [(model) => model.headerDataChanged.emit(Qt.Horizontal, 0, 1), "but there are 1"],
};

test.each(Object.entries(wrongChanges))("%s", (name, [change, fault]) => {
  const model = list();
  const tester = watch(model);
  expect(() => {
    change(model);
    tester.destroy();
  }).toThrow(fault);
  // The fault may have left a change open, which the tester would report again when the test ends.
  if (name === "nests two changes") expect(() => tester.destroy()).toThrow("never ended");
});

test("a lazy model is fetched, and an endless one is not followed for ever", () => {
  const model = new NodeModel();
  model.canFetchMore = (parent) => model.rowCount(parent) === 0;
  model.fetchMore = (parent) => model.add("more", model.node(parent));
  watch(model);
  expect(model.nodes()).toHaveLength(12);
});
