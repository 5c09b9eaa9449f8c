// Scores our page, jsdom and bare happy-dom against Chromium on the Web Platform Tests. See docs/conformance.md.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { openEmulator } from "./emulators.mjs";
import { AREAS, testFiles } from "./files.mjs";

const USAGE = `npm run wpt -- FOLDER [PART_OF_A_PATH...] [options]

  --failures N    lists up to N failing subtests of each file of ours, worst files first
  --kept          shows our last results, and runs only the files that have none
  --failing       runs only the files that were not perfect last time
  --hosts A,B     any of ours, jsdom and happy-dom; all three unless told
  --results DIR   where results are kept; delete a host's folder there to run it again
  --label NAME    the folder there for our results`;

const RESULTS_VERSION = 1;
const LIMIT_MS = 90_000;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    failures: { type: "string", default: "0" },
    kept: { type: "boolean" },
    failing: { type: "boolean" },
    hosts: { type: "string", default: "ours,jsdom,happy-dom" },
    results: { type: "string", default: join(tmpdir(), "wpt-results") },
    label: { type: "string", default: `ours${resolve(".").replace(/\W+/g, "-")}` },
  },
});

function stop(problem) {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

const [folder = "", ...filters] = positionals;
const hosts = options.hosts.split(",").filter(Boolean);
const missing = ["resources/testharness.js", ...AREAS].find((part) => !existsSync(join(folder, part)));
if (missing) stop(`"${folder}" is no checkout of the Web Platform Tests: it has no ${missing}.`);
if (hosts.some((host) => !["ours", "jsdom", "happy-dom"].includes(host))) stop(`--hosts cannot be ${options.hosts}.`);

const fileOf = (host, path) => join(options.results, host === "ours" ? options.label : host, `${path}.json`);

function keptResult(host, path) {
  const kept = existsSync(fileOf(host, path)) && JSON.parse(readFileSync(fileOf(host, path), "utf8"));
  return kept.version === RESULTS_VERSION ? kept : undefined;
}

function keep(host, path, result) {
  const file = fileOf(host, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, JSON.stringify({ version: RESULTS_VERSION, ...result }));
  renameSync(`${file}.${process.pid}`, file);
}

async function openHost(host) {
  if (host !== "chromium") return openEmulator(host, resolve(folder), LIMIT_MS);
  const { tsImport } = await import("tsx/esm/api");
  return (await tsImport("./chromium.mjs", import.meta.url)).openChromium(folder, LIMIT_MS);
}

/** Sets `file[host]`, to the kept result if that will do. */
async function collect(host, files, willDo = () => true) {
  let runner;
  for (const file of files) {
    file[host] = keptResult(host, file.path);
    if (file[host] && willDo(file)) continue;
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${host}: ${file.path}\r`);
    runner ??= await openHost(host);
    keep(host, file.path, (file[host] = await runner.run(file.path)));
  }
  await runner?.close();
}

/** A harness names a nameless subtest after the page, so such ones are told apart by their order. */
function byName(subtests) {
  const named = new Map();
  for (const [name, passed, message] of subtests) {
    let key = name;
    for (let count = 2; named.has(key); count++) key = `${name} (${count})`;
    named.set(key, { passed, message });
  }
  return named;
}

/** The subtests that Chromium passes and the host does not, as lines. */
function missesOf(file, host) {
  const results = byName(file[host].subtests);
  return file.expected
    .filter((name) => !results.get(name)?.passed)
    .map((name) => `${name}: ${results.has(name) ? (results.get(name).message ?? "timed out") : "not run"}`);
}

const scoreOf = (file, host) => 1 - missesOf(file, host).length / file.expected.length;
const percent = (share) => `${(100 * share).toFixed(1)}%`;

function printFailures(files) {
  const failing = files.map((file) => ({ file, score: scoreOf(file, "ours") })).filter(({ score }) => score < 1);
  for (const { file, score } of failing.sort((a, b) => a.score - b.score)) {
    const misses = missesOf(file, "ours");
    console.log(`${percent(score)} ${file.path} (${misses.length} of ${file.expected.length} missed)`);
    const lines = [file.ours.failure, file.ours.firstError].filter(Boolean).concat(misses);
    for (const line of lines.slice(0, Number(options.failures)))
      console.log(`    ${line.replace(/\s+/g, " ").slice(0, 320)}`);
  }
}

function printTable(files) {
  const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
  const mean = (group, host) => group.reduce((sum, file) => sum + scoreOf(file, host), 0) / group.length;
  row(["Area", "Files", ...hosts]);
  row(["---", "--:", ...hosts.map(() => "--:")]);
  for (const area of [...AREAS, "All"]) {
    const group = files.filter((file) => area === "All" || file.area === area);
    if (group.length > 0) row([area, group.length, ...hosts.map((host) => percent(mean(group, host)))]);
  }
}

const chosen = testFiles(folder).filter(({ path }) => !filters.length || filters.some((part) => path.includes(part)));
await collect("chromium", chosen);
for (const file of chosen)
  file.expected = [...byName(file.chromium.subtests ?? [])].flatMap(([name, { passed }]) => (passed ? [name] : []));
const files = chosen.filter((file) => file.expected.length > 0);
if (files.length === 0) stop(`No file that is scored has ${filters.join(" or ")} in its path.`);

for (const host of hosts)
  await collect(
    host,
    files,
    (file) => host !== "ours" || options.kept || (options.failing && scoreOf(file, host) === 1),
  );
if (Number(options.failures) > 0 && hosts.includes("ours")) printFailures(files);
printTable(files);
