import type { Cell, Line, ReadOptions, TableCells } from "../../runner/table-file.js";
import { isBlank, type Load } from "./cells.js";
import { onlyLikely, pick, type NamedGrid } from "./choose.js";
import { tableOfGrid } from "./header.js";
import { formattedCell, readNumberFormats, type NumberFormat } from "./xlsx-formats.js";
import { damaged, unescapeXml, XlsxPackage, type Attributes } from "./xlsx-package.js";

interface Workbook {
  sheets: { name: string; part: string; hidden: boolean }[];
  strings: string[];
  formats: NumberFormat[];
  date1904: boolean;
}

export function readXlsx(bytes: Uint8Array, options: ReadOptions, load: Load): TableCells {
  const xlsx = new XlsxPackage(bytes, load);
  const book = readWorkbook(xlsx);
  const asked =
    options.sheet === undefined
      ? book.sheets.filter(({ hidden }) => !hidden)
      : [pick(book.sheets, options.sheet, "sheet")];
  const grids = asked.map(({ name, part }): NamedGrid => ({ name, rows: readSheet(xlsx, part, book) }));
  return tableOfGrid(onlyLikely(grids, options.wanted, "sheet").rows, options);
}

function readWorkbook(xlsx: XlsxPackage): Workbook {
  const main = xlsx.relationships("").find(({ type }) => type === "officeDocument");
  if (!main) throw damaged("it names no workbook");
  const related = xlsx.relationships(main.part);
  const strings = related.find(({ type }) => type === "sharedStrings");
  const styles = related.find(({ type }) => type === "styles");
  const book: Workbook = {
    sheets: [],
    strings: strings ? readStrings(xlsx, strings.part) : [],
    formats: styles ? readNumberFormats(xlsx, styles.part) : [],
    date1904: false,
  };
  xlsx.visit(main.part, {
    open(element, attributes) {
      if (element === "workbookPr") book.date1904 ||= /^(1|true)$/.test(attributes().date1904 ?? "");
      if (element !== "sheet") return;
      const { name = "", state = "visible", ...rest } = attributes();
      const id = Object.entries(rest).find(([key]) => key.endsWith(":id"))?.[1];
      const sheet = related.find((other) => other.id === id && other.type === "worksheet");
      if (sheet) book.sheets.push({ name: unescapeXml(name), part: sheet.part, hidden: state !== "visible" });
    },
  });
  return book;
}

/** Gathers the text of a cell or a shared string: its runs, without their phonetic guides. */
class TextGatherer {
  #text = "";
  #inText = false;
  #inGuide = false;

  open(name: string): void {
    if (name === "rPh") this.#inGuide = true;
    this.#inText = (name === "t" || name === "v") && !this.#inGuide;
  }

  close(name: string): void {
    if (name === "rPh") this.#inGuide = false;
    this.#inText = false;
  }

  add(text: string): void {
    if (this.#inText) this.#text += text;
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    // Excel writes a control character as _x000D_.
    const plain = text.includes("_x")
      ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
      : text;
    return plain.includes("\r") ? plain.replace(/\r+\n?/g, "\n") : plain;
  }
}

function readStrings(xlsx: XlsxPackage, part: string): string[] {
  const strings: string[] = [];
  const gatherer = new TextGatherer();
  xlsx.visit(part, {
    open: (name) => gatherer.open(name),
    text: (text) => gatherer.add(text),
    close(name) {
      gatherer.close(name);
      if (name === "si") strings.push(gatherer.take());
    },
  });
  return strings;
}

function readSheet(xlsx: XlsxPackage, part: string, book: Workbook): Line[] {
  const rows = new Map<number, Line>();
  const gatherer = new TextGatherer();
  let row: Line = { line: 0, cells: [] };
  let column = -1;
  let cell: Attributes = {};
  let hasFormula = false;
  xlsx.visit(part, {
    open(name, attributes) {
      gatherer.open(name);
      if (name === "c") {
        cell = attributes();
        column = cell.r ? columnOf(cell.r) : column + 1;
        hasFormula = false;
      } else if (name === "row") {
        row = { line: Number(attributes().r ?? row.line + 1), cells: [] };
        column = -1;
      } else if (name === "f") hasFormula = true;
      else if (name === "mergeCell") fillDown(rows, attributes().ref ?? "", row.line);
    },
    text: (text) => gatherer.add(text),
    close(name) {
      gatherer.close(name);
      if (name === "c") {
        const value = cellOf(gatherer.take(), cell, hasFormula, book);
        if (value !== "") row.cells[column] = value;
      } else if (name === "row" && !row.cells.every(isBlank)) rows.set(row.line, row);
    },
  });
  return [...rows.values()];
}

function cellOf(text: string, { t: type, s: style }: Attributes, hasFormula: boolean, book: Workbook): Cell {
  if (type === "str" || type === "inlineStr") return text;
  if (text === "") {
    const cause = "the cell's formula was never worked out. Open the workbook in a spreadsheet and save it.";
    return hasFormula ? { kind: "broken", cause } : "";
  }
  if (type === "b") return text === "1" || text === "true";
  if (type === "e") return { kind: "broken", cause: `the cell holds the error ${text}. Mend its formula.` };
  if (type === "d") return { kind: "date", text };
  const value = type === "s" ? book.strings[Number(text)] : Number(text);
  if (typeof value === "string") return value;
  if (!Number.isFinite(value))
    return { kind: "broken", cause: `the cell is damaged: it holds ${text}. Type it again.` };
  return formattedCell(value, book.formats[Number(style ?? 0)], book.date1904);
}

/** The index of the column in a reference such as "AB12". */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; i < 3 && reference.charCodeAt(i) >= 65; i++) column = column * 26 + reference.charCodeAt(i) - 64;
  return column - 1;
}

/** A cell merged over several rows is stored in the first, and speaks for them all. */
function fillDown(rows: Map<number, Line>, range: string, lastLine: number): void {
  const [first = 0, last = 0] = range.match(/\d+/g)?.map(Number) ?? [];
  const column = columnOf(range);
  const value = rows.get(first)?.cells[column];
  for (let line = first + 1; value !== undefined && line <= Math.min(last, lastLine); line++) {
    const row = rows.get(line);
    if (row) row.cells[column] = value;
  }
}
