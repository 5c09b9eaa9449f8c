import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { crossRows } from "../../harness/data/cross-rows.js";
import { generateRows } from "../../harness/data/generate-rows.js";
import { expectFailRow, skipRow } from "../../harness/data/marks.js";
import { Table } from "../../harness/runner/table.js";
import { markedRows } from "../data/read.js";

async function tableOf(returned) {
  const table = new Table("sum");
  await table.addReturned(returned);
  return table;
}

describe("Table", () => {
  test("a row with the wrong number of values carries a fault of its own", () => {
    const table = new Table("sum");
    table.addColumn("a");
    table.newRow("long", [1, 2]);
    table.newRow("right", [1]);
    expect(table.rows[0].fault).toContain('Row "long" has 2 values, but sum_data() has 1 column: a.');
    expect(table.rows[1]).toEqual({ tag: "right", values: { a: 1 } });
    expect(() => table.addColumn("a")).toThrow("has that column already");
    expect(() => table.addColumn("b")).toThrow("Add every column first");
    expect(() => new Table("sum").newRow("early", [])).toThrow("addColumn() first");
  });

  test("generators serve, even one that yields the same object", async () => {
    function* counting() {
      for (const row = { n: 1 }; row.n < 3; row.n++) yield row;
    }
    async function* later() {
      yield* counting();
    }
    for (const returned of [counting(), later()]) {
      expect((await tableOf(returned)).rows).toEqual([
        { tag: "row 1", values: { n: 1 } },
        { tag: "row 2", values: { n: 2 } },
      ]);
    }
  });

  test.each([
    [[], "returned no rows"],
    ["abc", "returned a string"],
    [{ tag: "one" }, "returned an object"],
    [null, "returned null"],
    [[[{ tag: "one" }]], "Row 1 of sum_data() is an array"],
    [[Promise.resolve({})], "Await it"],
    [[{ tag: {} }], "an object as its tag"],
  ])("%j is no table", (returned, message) => expect(tableOf(returned)).rejects.toThrow(message));

  test("the global table takes no generated rows", async () => {
    await expect(new Table("initTestCase").addReturned(generateRows({ n: fc.nat() }))).rejects.toThrow(
      "cannot have generated",
    );
  });

  test("marks and lines survive copying, beside a column named skip", async () => {
    const [first, second] = markedRows("a.csv", "tag,skip\none,3\ntwo,4");
    const table = await tableOf([skipRow(first, "slow"), expectFailRow(second, "a bug")].map((row) => ({ ...row })));
    expect(table.columns).toEqual(["skip"]);
    expect(table.rows).toEqual([
      { tag: "one", values: { tag: "one", skip: "3" }, skip: "slow", source: { file: "a.csv", line: 2 } },
      { tag: "two", values: { tag: "two", skip: "4" }, expectFail: "a bug", source: { file: "a.csv", line: 3 } },
    ]);
    expect(() => skipRow(first)).toThrow("needs a reason");
  });
});

describe("crossRows", () => {
  test("gives every combination, with readable tags", () => {
    expect(crossRows({ text: ["a", ""], box: { wide: [9, 1] } })).toEqual([
      { tag: "text=a, box=wide", text: "a", box: [9, 1] },
      { tag: 'text="", box=wide', text: "", box: [9, 1] },
    ]);
    const tags = crossRows({ x: [1, "1", null, new Date(0), { name: "Ann" }, { w: 1, h: 2 }, Map] }).map(
      ({ tag }) => tag,
    );
    expect(tags).toEqual(["x=1#1", "x=1#2", "x=null", "x=1970-01-01", "x=Ann", "x={w:1 h:2}", "x=Map"]);
  });

  const listsOf = (sizes) => Object.fromEntries(sizes.map((size, i) => [`c${i}`, [...Array(size).keys()]]));

  test("pairwise rows hold every pair, and no row twice", () => {
    const property = fc.property(fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 8 }), (sizes) => {
      const rows = crossRows(listsOf(sizes), { pairwise: true });
      expect(new Set(rows.map(({ tag }) => tag)).size).toBe(rows.length);
      for (const a of sizes.keys()) {
        for (let b = 0; b < a; b++)
          expect(new Set(rows.map((row) => `${row[`c${a}`]} ${row[`c${b}`]}`)).size).toBe(sizes[a] * sizes[b]);
      }
    });
    fc.assert(property, { seed: 6, numRuns: Number(process.env.RUNS ?? 200) });
    expect(crossRows(listsOf(Array(10).fill(4)), { pairwise: true }).length).toBeLessThan(40);
  });

  test.each([
    [{ a: [] }, '"a" is empty'],
    [{ a: "xy" }, '"a" is a string'],
    [{ tag: [1] }, "`tag` is kept"],
    [listsOf(Array(10).fill(4)), "pairwise: true"],
  ])("misuse %#", (lists, message) => expect(() => crossRows(lists)).toThrow(message));
});
