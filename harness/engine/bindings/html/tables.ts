// The parts of tables, and the methods that add and remove them.

import { type Repair, replace, BUNDLED } from "../../adapters/patch.js";
import { childrenOf, createHtml, domError, isElement, isHtml, windowOf } from "../../tree/nodes.js";
import { childrenNamed, collectionOf } from "./collections.js";

const SECTIONS = ["thead", "tbody", "tfoot"];

const rowsIn = (section: Element): HTMLElement[] => childrenNamed(section, "tr");
const cellsOf = (row: Element): HTMLElement[] => childrenNamed(row, "td", "th");
const bodiesOf = (table: Element): HTMLElement[] => childrenNamed(table, "tbody");

/** Those of heads come first and those of feet last, wherever they stand. */
const rowsOf = (table: Element): HTMLElement[] => [
  ...childrenNamed(table, "thead").flatMap(rowsIn),
  ...childrenNamed(table, "tr", "tbody").flatMap((child) => (child.localName === "tr" ? child : rowsIn(child))),
  ...childrenNamed(table, "tfoot").flatMap(rowsIn),
];

function checkIndex(parent: Element, index: number, last: number): void {
  if (index < -1 || index > last)
    throw domError(parent, "IndexSizeError", `The index ${index} is not from -1 to ${last}.`);
}

/** The item that a new one goes before. The index -1 stands for the end. */
function itemAfter(parent: Element, items: Element[], index: number): Element | null {
  checkIndex(parent, index | 0, items.length);
  return items[index | 0] ?? null;
}

function deleteItem(parent: Element, items: Element[], index: number): void {
  checkIndex(parent, index | 0, items.length - 1);
  items.at(index | 0)?.remove();
}

const partOf = (table: Element, name: string): HTMLElement | null => childrenNamed(table, name)[0] ?? null;

/** What a new caption, head or foot goes before. */
const PLACES: Record<string, (table: Element) => Node | null> = {
  caption: (table) => table.firstChild,
  thead: (table) =>
    childrenOf(table).find((child) => isElement(child) && !isHtml(child, "caption", "colgroup")) ?? null,
  tfoot: () => null,
};

const addPart = (table: Element, part: Element): Element => table.insertBefore(part, PLACES[part.localName]!(table));

function setPart(table: Element, name: string, part: Element | null | undefined): void {
  const problem = `A table's ${name} must be a <${name}> element, or null.`;
  if (part != null && !isHtml(part, ...(name === "caption" ? [name] : SECTIONS)))
    throw new (windowOf(table).TypeError)(problem);
  if (part && part.localName !== name) throw domError(table, "HierarchyRequestError", problem);
  partOf(table, name)?.remove();
  if (part) addPart(table, part);
}

/** The property for a caption, a head or a foot, and its two methods. */
const partMembers = (name: string, property: string, suffix: string): object & ThisType<Element> => ({
  get [property]() {
    return partOf(this as unknown as Element, name);
  },
  set [property](part: Element | null) {
    setPart(this as unknown as Element, name, part);
  },
  [`create${suffix}`](this: Element) {
    return partOf(this, name) ?? addPart(this, createHtml(this, name));
  },
  [`delete${suffix}`](this: Element) {
    partOf(this, name)?.remove();
  },
});

function insertRow(table: Element, index: number): Element {
  const [rows, row] = [rowsOf(table), createHtml(table, "tr")];
  const next = itemAfter(table, rows, index);
  const parent =
    (next ?? rows.at(-1))?.parentNode ?? bodiesOf(table).at(-1) ?? table.appendChild(createHtml(table, "tbody"));
  return parent.insertBefore(row, next);
}

const [tableRows, tableBodies, sectionRows, rowCells] = [rowsOf, bodiesOf, rowsIn, cellsOf].map((find) =>
  collectionOf(find),
);

export const tableBindings: Repair = {
  for: BUNDLED,
  prototypes(window) {
    const tables = window.HTMLTableElement.prototype;
    replace(tables, partMembers("caption", "caption", "Caption"));
    replace(tables, partMembers("thead", "tHead", "THead"));
    replace(tables, partMembers("tfoot", "tFoot", "TFoot"));
    replace(tables, {
      get rows() {
        return tableRows(this);
      },
      get tBodies() {
        return tableBodies(this);
      },
      createTBody() {
        return this.insertBefore(createHtml(this, "tbody"), bodiesOf(this).at(-1)?.nextSibling ?? null);
      },
      insertRow(index = -1) {
        return insertRow(this, index);
      },
      deleteRow(index: number) {
        deleteItem(this, rowsOf(this), index);
      },
    });
    replace(window.HTMLTableSectionElement.prototype, {
      get rows() {
        return sectionRows(this);
      },
      insertRow(index = -1) {
        return this.insertBefore(createHtml(this, "tr"), itemAfter(this, rowsIn(this), index));
      },
      deleteRow(index: number) {
        deleteItem(this, rowsIn(this), index);
      },
    });
    replace(window.HTMLTableRowElement.prototype, {
      get cells() {
        return rowCells(this);
      },
      get rowIndex() {
        const row = this as HTMLElement;
        const table = isHtml(row.parentNode, ...SECTIONS) ? row.parentNode.parentNode : row.parentNode;
        return isHtml(table, "table") ? rowsOf(table).indexOf(row) : -1;
      },
      get sectionRowIndex() {
        const row = this as HTMLElement;
        if (isHtml(row.parentNode, "table")) return rowsOf(row.parentNode).indexOf(row);
        return isHtml(row.parentNode, ...SECTIONS) ? rowsIn(row.parentNode).indexOf(row) : -1;
      },
      insertCell(index = -1) {
        return this.insertBefore(createHtml(this, "td"), itemAfter(this, cellsOf(this), index));
      },
      deleteCell(index: number) {
        deleteItem(this, cellsOf(this), index);
      },
    });
    replace(window.HTMLTableCellElement.prototype, {
      get cellIndex() {
        const cell = this as HTMLElement;
        return isHtml(cell.parentNode, "tr") ? cellsOf(cell.parentNode).indexOf(cell) : -1;
      },
    });
  },
};
