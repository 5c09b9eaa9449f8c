import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FORMAT_NAMES } from "../../harness/hosts/config/logs.js";
import { mergeLogs } from "../../harness/hosts/output/merge.js";
import { UsageError } from "../../harness/hosts/usage-error.js";
import { JsonLogger } from "../../reporters/index.js";
import { advice, optionsFor, writeLogs } from "./logs.js";
import { benchmark, classOf, parseXml, pass, render, result, row, run, scratchFolder } from "./runs.js";

const classes = [
  classOf("A", "tst_a.ts", row("é😀", [pass, benchmark(2)])),
  classOf("B", "tst_b.ts", row("x", [result("fail", "wrong")]), row("y", [result("skip", "later")])),
  classOf("C", "tst_c.ts", row("x", [result("fail", "wrong too")])),
];
const shardLog = (index, ofClasses, { count = 2, plan = "p", end = {} } = {}) =>
  render(JsonLogger, run(ofClasses, { shard: { index, count, plan } }, end));
const first = shardLog(1, [classes[0], classes[2]]);
const second = shardLog(2, [classes[1]]);
const read = (path) => readFileSync(path, "utf8");

function save(at, logs) {
  for (const [index, log] of logs.entries()) writeFileSync(at(`${index}.json`), log);
  return logs.map((_, index) => at(`${index}.json`));
}

test("the shards, in any order, give the whole run's log in every format, and its failures", async () => {
  const at = scratchFolder();
  const outputs = (folder) => FORMAT_NAMES.map((format) => [at(folder, format), format]);
  expect(await mergeLogs(save(at, [second, first]), optionsFor(outputs("merged")))).toBe(2);
  await writeLogs(run(classes), outputs("whole"));
  for (const format of FORMAT_NAMES) expect(read(at("merged", format))).toBe(read(at("whole", format)));
});

test("joins different runs that are not shards", async () => {
  const at = scratchFolder();
  const logs = classes.map((one) => render(JsonLogger, run([one])));
  expect(await mergeLogs(save(at, logs), optionsFor([[at("out"), "txt"]]))).toBe(2);
});

test("reads a log that PowerShell has saved as UTF-16", async () => {
  const at = scratchFolder();
  await mergeLogs(save(at, [Buffer.from(`\uFEFF${first}`, "utf16le"), second]), optionsFor([[at("out"), "txt"]]));
  expect(read(at("out"))).toContain("(é😀)");
});

const unsharded = render(JsonLogger, run([classes[0]]));

test.each([
  ["a missing shard", [first], 1 + 1, /Missing: no log holds shard 2\/2/],
  ["a doubled shard", [first, second, first], 2 + 1, /Doubled: .*0.json and .*2.json both hold shard 1\/2/],
  ["one run given twice", [unsharded, unsharded], 1, /Doubled: .* the same run/],
  ["a log without its end", [first, second.replace(/.*\n$/, "")], 2 + 1, /1.json is cut short: shard 2\/2 did not end/],
  ["an interrupted shard", [first, shardLog(2, [], { end: { stopped: "interrupt" } })], 1 + 1, /was interrupted/],
  ["an empty log", [""], 1, /0.json is cut short/],
])("%s fails the run, on standard error and in the log", async (_, logs, failures, complaint) => {
  const at = scratchFolder();
  const said = advice();
  expect(await mergeLogs(save(at, logs), optionsFor([[at("out"), "txt"]]))).toBe(failures);
  expect(said()).toMatch(complaint);
  expect(read(at("out"))).toMatch(complaint);
});

test("a log cut at any place fails, and the merged log is well formed and keeps what arrived", async () => {
  const at = scratchFolder();
  advice();
  const bytes = Buffer.from(first);
  for (let length = 0; length < bytes.length - 1; length += 13) {
    const kept = bytes.subarray(0, length);
    const failures = await mergeLogs(save(at, [kept, second]), optionsFor([[at("out"), "xml"]]));
    const incidents = parseXml(read(at("out"))).filter(({ attributes }) => attributes.type === "fail");
    expect(incidents).toHaveLength(failures);
    expect(read(at("out"))).toContain("is cut short");
    if (/wrong too.*\n/.test(String(kept))) expect(read(at("out"))).toContain("wrong too");
  }
});

test.each([
  ["no file", [], /needs the json logs/],
  ["another plan", [first, shardLog(2, [], { plan: "q" })], /not parts of one run/],
  ["another number of shards", [first, shardLog(2, [], { count: 3 })], /\(shard 1\/2\) and .* \(shard 2\/3\)/],
  ["a whole run among shards", [first, second, unsharded], /\(not a shard\)/],
  ["a newer version", [first.replace('"formatVersion":1', '"formatVersion":2')], /version 2.*up to 1\. Update/],
  ["another format", ["TAP version 13\n"], /is not a json log/],
  ["other JSON", ['{"kind":"other"}'], /is not a json log/],
  ["a damaged line", [first.replace('"rowEnd"', "")], /damaged in line 7/],
  ["a lost line", [first.replace(/.*functionStart.*\n/, "")], /damaged in line 3/],
  ["an unknown outcome", [first.replace('"fail"', '"meh"')], /damaged in line/],
  ["a code page", [Buffer.from(first.replace("functionStart", "größe"), "latin1")], /is not in UTF-8/],
  ["two logs in one file", [first + second], /holds a second run/],
])("refuses %s before it writes", async (_, logs, complaint) => {
  const at = scratchFolder();
  const merging = mergeLogs(save(at, logs), optionsFor([[at("out"), "txt"]]));
  await expect(merging).rejects.toThrow(UsageError);
  await expect(merging).rejects.toThrow(complaint);
  expect(existsSync(at("out"))).toBe(false);
});

test("refuses a file that is not there, and an output that is one of its inputs", async () => {
  const at = scratchFolder();
  const files = save(at, [first, second]);
  await expect(mergeLogs([at("none")], optionsFor([]))).rejects.toThrow(/Cannot read the log .*: no such file/);
  await expect(mergeLogs(files, optionsFor([[files[0], "json"]]))).rejects.toThrow(/also an input/);
  expect(read(files[0])).toBe(first);
});

test("passes over kinds of event that a later release adds", async () => {
  const at = scratchFolder();
  const files = save(at, [first.replace("\n", '\n{"kind":"coverage"}\n'), second]);
  expect(await mergeLogs(files, optionsFor([[at("out"), "txt"]]))).toBe(2);
});

test("reads the stored log of version 1", async () => {
  const at = scratchFolder();
  expect(await mergeLogs([join(import.meta.dirname, "samples/log-v1.json")], optionsFor([[at("out"), "txt"]]))).toBe(1);
  expect(read(at("out"))).toBe(read(join(import.meta.dirname, "samples/log-v1.txt")));
});
