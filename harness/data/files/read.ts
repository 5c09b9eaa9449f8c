import { FORMATS, type Format, type ReadOptions, type TableCells } from "../../runner/table-file.js";
import { MAX_ROWS } from "../../runner/table.js";
import { FileFault, listed, overLimit, type Load } from "./cells.js";
import { readDelimited } from "./delimited.js";
import { readJson, readJsonLines } from "./json.js";
import { readMarkdown } from "./markdown.js";
import { decodeText, startsWith } from "./text.js";
import { readXlsx } from "./xlsx.js";
import { readYaml } from "./yaml.js";

const BY_EXTENSION = new Map<string, Format>([
  ["csv", "csv"],
  ["tsv", "tsv"],
  ["tab", "tsv"],
  ["txt", "tsv"],
  ["json", "json"],
  ["jsonc", "json"],
  ["jsonl", "jsonl"],
  ["ndjson", "jsonl"],
  ["yaml", "yaml"],
  ["yml", "yaml"],
  ["md", "markdown"],
  ["markdown", "markdown"],
  ["xlsx", "xlsx"],
  ["xlsm", "xlsx"],
]);

const TEXT_READERS: Record<Exclude<Format, "xlsx">, (text: string, options: ReadOptions, load: Load) => TableCells> = {
  csv: (text, options, load) => readDelimited(text, ",", options, load),
  tsv: (text, options, load) => readDelimited(text, "\t", options, load),
  json: readJson,
  jsonl: readJsonLines,
  yaml: readYaml,
  markdown: readMarkdown,
};

/** Reads a file's bytes into cells, or throws a `FileFault`. */
export function readCells(bytes: Uint8Array, options: ReadOptions, load: Load): TableCells {
  const format = options.format ?? formatOf(options.file);
  if (bytes.length === 0) throw new FileFault("the file is empty, so it has no rows. Export it again.");
  if (format !== "xlsx" && (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0))) {
    throw new FileFault(
      'the file is a workbook or an archive, not text. If it is xlsx, set the option `format` to "xlsx".',
    );
  }
  const table =
    format === "xlsx"
      ? readXlsx(bytes, options, load)
      : TEXT_READERS[format](decodeText(bytes, options.encoding), options, load);
  if (table.rows.length > MAX_ROWS) throw overLimit(MAX_ROWS, "rows");
  return table;
}

function formatOf(file: string): Format {
  const extension = /\.([^./\\]*)$/.exec(file)?.[1].toLowerCase() ?? "";
  const format = BY_EXTENSION.get(extension);
  if (format) return format;
  if (["xls", "xlsb", "ods", "numbers"].includes(extension)) {
    throw new FileFault(`a .${extension} workbook cannot be read. Save it as xlsx or CSV.`);
  }
  throw new FileFault(
    `the extension does not tell the file's format. Set the option \`format\` to one of: ${listed(FORMATS)}.`,
  );
}
