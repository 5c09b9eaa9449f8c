import type { Cell } from "../../runner/table-file.js";
import { MAX_ROWS } from "../../runner/table.js";
import { FileFault, MAX_DEPTH, overLimit, quoted } from "./cells.js";

/** JSON or YAML as it was written, with the line of every part. */
export type Tree = Scalar | List | Mapping;
export interface Scalar {
  line: number;
  cell: Cell;
}
export interface List {
  line: number;
  items: Tree[];
}
export interface Mapping {
  line: number;
  entries: Map<string, Tree>;
}

export const NULL_CELL: Cell = { kind: "nested", value: null };

/** A number's cell. Its spelling is kept where printing the value would not give it back. */
export function numberCell(text: string, value: number): Cell {
  const exact =
    Number.isFinite(value) && String(value) === text && (Number.isSafeInteger(value) || !/^-?\d+$/.test(text));
  return exact ? value : { kind: "spelt", text, value: Object.is(value, -0) ? "-0" : String(value) };
}

export function tooDeep(line: number): FileFault {
  return new FileFault(`the data is nested more than ${MAX_DEPTH} levels deep, which is the limit. Flatten it.`, line);
}

/** Builds trees from a parser's events. */
export class TreeBuilder {
  readonly roots: Tree[] = [];
  readonly #open: (List | Mapping)[] = [];
  #key: string | undefined;

  get wantsKey(): boolean {
    const parent = this.#open.at(-1);
    return parent !== undefined && "entries" in parent && this.#key === undefined;
  }

  key(name: string, line: number): void {
    if ((this.#open.at(-1) as Mapping).entries.has(name)) {
      throw new FileFault(`the key ${quoted(name)} is given twice. Remove one, or start a new row between them.`, line);
    }
    this.#key = name;
  }

  add(tree: Tree): void {
    const parent = this.#open.at(-1);
    const siblings = !parent ? this.roots.length : "items" in parent ? parent.items.length : parent.entries.size;
    if (siblings > MAX_ROWS) throw overLimit(MAX_ROWS, "rows or values in one list", tree.line);
    if (!parent) this.roots.push(tree);
    else if ("items" in parent) parent.items.push(tree);
    else parent.entries.set(this.#key ?? "", tree);
    this.#key = undefined;
  }

  open(tree: List | Mapping): void {
    if (this.#open.length === MAX_DEPTH) throw tooDeep(tree.line);
    this.add(tree);
    this.#open.push(tree);
  }

  close(): List | Mapping | undefined {
    return this.#open.pop();
  }
}

/** A part of a row, as a cell. */
export function cellOf(tree: Tree): Cell {
  if ("cell" in tree) return tree.cell;
  const unusual: string[][] = [];
  const value = plain(tree, [], unusual);
  return unusual.length > 0 ? { kind: "nested", value, unusual } : { kind: "nested", value };
}

/** Whether a number is an identifier that would lose a leading zero, a phone number's plus, or its last digits. */
export function onlyTextKeeps(text: string): boolean {
  return /^[-+]?\d+$/.test(text) && (/^[-+]?0\d|^\+\d{7}/.test(text) || !Number.isSafeInteger(Number(text)));
}

function plain(tree: Tree, path: string[], unusual: string[][]): unknown {
  // The builder has checked the depth as written. Aliases can add to it.
  if (path.length > MAX_DEPTH) throw tooDeep(tree.line);
  if ("items" in tree) return tree.items.map((item, i) => plain(item, [...path, String(i)], unusual));
  if ("entries" in tree) {
    return Object.fromEntries(Array.from(tree.entries, ([key, part]) => [key, plain(part, [...path, key], unusual)]));
  }
  const { cell } = tree;
  if (typeof cell !== "object" || cell === null) return cell;
  if (cell.kind !== "spelt") return null;
  if (typeof cell.value === "boolean") return cell.value;
  if (onlyTextKeeps(cell.text)) return cell.text;
  if (Number.isFinite(Number(cell.value)) && cell.value !== "-0") return Number(cell.value);
  unusual.push(path);
  return cell.value;
}
