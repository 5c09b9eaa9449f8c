import type { Cell } from "../../runner/table-file.js";
import { unescapeXml, type XlsxPackage } from "./xlsx-package.js";

/** A workbook stores dates and times as numbers. Only the cell's format tells them apart. */
export type NumberFormat = "date" | "time" | "duration" | { mask: string; decimals: number } | undefined;

const DAY_MS = 86_400_000;

/** The format of each cell style, by the style's index. */
export function readNumberFormats(xlsx: XlsxPackage, part: string): NumberFormat[] {
  const codes = new Map([[2, "0.00"]]);
  const formats: NumberFormat[] = [];
  let section = "";
  xlsx.visit(part, {
    open(name, attributes) {
      if (name === "numFmts" || name === "cellXfs") section = name;
      if (name === "numFmt" && section === "numFmts") {
        const { numFmtId, formatCode = "" } = attributes();
        codes.set(Number(numFmtId), unescapeXml(formatCode));
      } else if (name === "xf" && section === "cellXfs") {
        const id = Number(attributes().numFmtId ?? 0);
        const code = codes.get(id);
        formats.push(code === undefined ? builtInFormat(id) : formatOfCode(code));
      }
    },
    close(name) {
      if (name === section) section = "";
    },
  });
  return formats;
}

/** The numbers are those of ECMA-376, part 1, 18.8.30, with its East Asian ones. */
function builtInFormat(id: number): NumberFormat {
  const within = (from: number, to: number): boolean => id >= from && id <= to;
  if (id === 46) return "duration";
  if (within(18, 21) || within(32, 33) || within(45, 47)) return "time";
  return within(14, 22) || within(27, 36) || within(50, 58) ? "date" : undefined;
}

function formatOfCode(code: string): NumberFormat {
  if (/\[(h+|m+|s+)\]/i.test(code)) return "duration";
  const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, "");
  if (/[dy]/i.test(symbols)) return "date";
  if (/[hs]/i.test(symbols)) return "time";
  if (/m/i.test(symbols)) return "date";
  const zeros = /^(0[-0]*)$|^(0+)\.(0+)$/.exec(code.replaceAll("\\-", "-"));
  return zeros ? { mask: zeros[1] ?? zeros[2], decimals: zeros[3]?.length ?? 0 } : undefined;
}

/** A number as its format means it. */
export function formattedCell(stored: number, format: NumberFormat, date1904: boolean): Cell {
  if (format === "date") return dateCell(stored, date1904);
  if (format === "time" && stored >= 1) return dateCell(stored, date1904);
  if (format === "time" || format === "duration") return clockText(stored);
  // A spreadsheet works to 15 digits, and shows 0.1 + 0.2 as 0.3.
  const value = Number.isInteger(stored) ? stored : Number(stored.toPrecision(15));
  if (!format || value < 0 || Number(value.toFixed(Math.min(format.decimals, 20))) !== value) return value;

  const [whole, fraction] = value.toFixed(Math.min(format.decimals, 20)).split(".");
  const digits = [...whole];
  const masked = [...format.mask].toReversed().map((sign) => (sign === "0" ? (digits.pop() ?? "0") : sign));
  const text = digits.join("") + masked.toReversed().join("") + (fraction ? `.${fraction}` : "");
  if (format.mask.includes("-")) return text;
  return text === String(value) ? value : { kind: "spelt", text, value: String(value) };
}

function dateCell(serial: number, date1904: boolean): Cell {
  // The 1900 system counts a 29 February 1900 that never was.
  const dayZero = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30);
  const date = new Date(dayZero + Math.round(serial * DAY_MS));
  if (!(date.getUTCFullYear() <= 9999)) {
    return { kind: "broken", cause: `${serial} is formatted as a date but is none. Change the cell's format.` };
  }
  return { kind: "date", text: date.toISOString().replace(/(T00:00:00)?\.000Z$|Z$/, "") };
}

function clockText(days: number): string {
  const seconds = Math.round(Math.abs(days) * 86_400);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, ...(seconds % 60 ? [seconds % 60] : [])];
  return (days < 0 ? "-" : "") + parts.map((part) => String(part).padStart(2, "0")).join(":");
}
