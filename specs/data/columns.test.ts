import { describe, expect, test } from "vitest";
import { MARKS } from "../../harness/runner/row-marks.js";
import { markedRows, rows } from "./read.js";

function column(type, cells, options = {}, delimiter = ",") {
  const text = [`tag${delimiter}x`, ...cells.map((cell) => `t${delimiter}"${cell}"`)].join("\n");
  return rows("a.csv", text, { columns: { x: type }, ...options }).map(({ x }) => x);
}

describe("numbers", () => {
  test.each([
    [" 12 ", 12],
    ["-.5", -0.5],
    ["1.5E+03", 1500],
    ["12,5", 12.5],
    ["0,125", 0.125],
    ["1234,567", 1234.567],
    ["1.234", 1.234],
    ["1,234.5", 1234.5],
    ["1.234,5", 1234.5],
    ["1\u202f234,5", 1234.5],
    ["1’234.5", 1234.5],
    ["1,234,567", 1234567],
    ["12,34,567", 1234567],
    ["−3", -3],
    ["１２", 12],
    ["-Infinity", -Infinity],
  ])("%s", (text, value) => expect(column("number", [text])).toEqual([value]));

  test.each([
    "",
    "n/a",
    "NaN",
    "0x10",
    "12%",
    "$5",
    "1,2,3",
    "1 2",
    "2²",
    "1.2.3",
    "192.168.10.100",
    "9007199254740993",
    "1e999",
  ])("%j is refused", (text) => expect(() => column("number", [text])).toThrow('a.csv, line 2, column "x": '));

  test("three digits after one mark need the option, or other numbers that show the mark's part", () => {
    const ambiguous = /line 2.*could be 1234 or 1\.234.*`decimal`/;
    expect(() => column("number", ["1,234", "2.5"])).toThrow(ambiguous);
    expect(() => column("number", ["1.234", "2,5"])).toThrow(ambiguous);
    expect(() => column("number", ["1.234"], {}, ";")).toThrow(ambiguous);
    expect(column("number", ["1,234"], { decimal: "." })).toEqual([1234]);
    expect(column("number", ["1,234", "1.234"], { decimal: "," })).toEqual([1.234, 1234]);
    expect(column("number", ["1,234", "2,5"])).toEqual([1.234, 2.5]);
    expect(column("number", ["1,234", "2,000.5"])).toEqual([1234, 2000.5]);
    expect(column("number", ["1.234", "2.5"], {}, ";")).toEqual([1.234, 2.5]);
    expect(() => column("number", ["2.5"], { decimal: "," })).toThrow("`decimal`");
  });
});

describe("dates", () => {
  test.each([
    ["2026/3/4", "2026-03-04"],
    ["31.01.2026", "2026-01-31"],
    ["1/31/2026", "2026-01-31"],
    ["04/04/2026", "2026-04-04"],
    ["4-Mar-2026", "2026-03-04"],
    ["March 4, 2026", "2026-03-04"],
    ["2026-03-04 13:30", "2026-03-04T13:30Z"],
    ["2026-03-04T00:30:01.5+05:30", "2026-03-03T19:00:01.500Z"],
    ["1/31/2026 12:05 AM", "2026-01-31T00:05Z"],
  ])("%s", (text, iso) => expect(column("date", [text])).toEqual([new Date(iso)]));

  test.each(["2026-02-29", "2026-13-01", "13/13/2026", "3/4/26", "46085", "2026-03-04 25:00", "soon"])(
    "%s is refused",
    (text) => {
      expect(() => column("date", [text])).toThrow(`line 2, column "x": "${text}"`);
    },
  );

  test("`dateOrder` settles which comes first", () => {
    expect(() => column("date", ["03/04/2026"])).toThrow(/ambiguous.*`dateOrder`/);
    expect(column("date", ["03/04/2026"], { dateOrder: "dmy" })).toEqual([new Date("2026-04-03")]);
    expect(column("date", ["03/04/2026"], { dateOrder: "mdy" })).toEqual([new Date("2026-03-04")]);
    expect(() => column("date", ["31/01/2026"], { dateOrder: "mdy" })).toThrow("`dateOrder`");
  });
});

test("booleans, optional cells and functions", () => {
  expect(column("boolean", ["TRUE", "no", "1", "FALSCH"])).toEqual([true, false, true, false]);
  expect(() => column("boolean", ["maybe"])).toThrow('"maybe" is not a boolean');
  expect(column(Boolean, ["false"])).toEqual([false]);
  expect(column("number?", ["", "1"])).toEqual([undefined, 1]);
  expect(column("string", ["", " "])).toEqual(["", " "]);
  expect(column(parseInt, ["10", "10", "10"])).toEqual([10, 10, 10]);
  expect(() => column(JSON.parse, ["[1]", "{"])).toThrow('line 3, column "x": the column\'s function failed on "{"');
});

test("declared names match headers whatever their case and spaces", () => {
  const text = " TAG ,Unit  PRICE ,Zip\none,2,01234";
  expect(rows("a.csv", text, { columns: { "unit price": "number" } })).toEqual([
    { tag: "one", "unit price": 2, Zip: "01234" },
  ]);
  expect(() => rows("a.csv", text, { columns: { cost: "number" } })).toThrow(
    /line 1, column "cost": the column is missing.*"Zip"/,
  );
});

test("columns can name, skip and excuse rows", () => {
  const options = { tagColumn: "case", skipColumn: "skip", expectFailColumn: "bug" };
  const read = markedRows("a.csv", 'Case,Skip,Bug\n"the\nfirst",slow,\n,FALSE,rounds down', options);
  expect(read.map((row) => [row.tag, row[MARKS].skip, row[MARKS].expectFail])).toEqual([
    ["the first", "slow", undefined],
    ["line 4", undefined, "rounds down"],
  ]);
});

test.each([
  [{ colums: {} }, "there is no option `colums`"],
  [{ columns: { x: "int" } }, 'column "x" has the unknown type "int"'],
  [{ columns: ["x"] }, "`columns` must be an object"],
  [{ dateOrder: "DD/MM" }, '`dateOrder` must be one of "dmy", "mdy"'],
  [{ encoding: "ansi" }, 'there is no encoding "ansi"'],
  [{ headerLine: 9 }, "line 9: the option `headerLine`"],
])("the options %j are refused", (options, message) => expect(() => rows("a.csv", "x\n1", options)).toThrow(message));
