// Holds imports between folders to one direction, which oxlint does only between files. Type imports count too.
// Usage: node .config/lint/folders.mjs [ROOT]
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { parse } from "@babel/parser";

/** Each of these may import only those before it. */
const ENGINE_LAYERS = [
  "adapters",
  "dom",
  "tree",
  "events",
  "state",
  "style",
  "layout",
  "behaviour",
  "platform",
  "bindings",
];

/** What each folder of harness/ may import. Its own files are the package's entry points, and may import any. */
const MAY_IMPORT = {
  engine: [],
  core: [],
  input: ["engine"],
  runner: ["core"],
  data: ["runner"],
  checks: ["runner", "core"],
  spies: ["runner", "core"],
  queries: ["engine", "input", "runner"],
  session: ["engine", "input", "queries", "runner", "spies"],
};

function* specifiersIn(node) {
  if (node.source?.type === "StringLiteral") yield node.source.value;
  if (node.type === "TSImportType") yield node.argument.value;
  for (const child of Object.values(node).flat()) if (child?.type) yield* specifiersIn(child);
}

function importsUnder(root) {
  const files = readdirSync(join(root, "harness"), { recursive: true }).filter((name) => name.endsWith(".ts"));
  return files.sort().flatMap((name) => {
    const from = posix.join("harness", name.replaceAll("\\", "/"));
    const options = { sourceType: "module", plugins: ["typescript"], createImportExpressions: true };
    const { program } = parse(readFileSync(join(root, from), "utf8"), options);
    return [...specifiersIn(program)]
      .filter((specifier) => specifier.startsWith("."))
      .map((specifier) => ({ from, to: posix.join(posix.dirname(from), specifier).replace(/\.js$/, ".ts") }));
  });
}

/** Where the paths of an import part: their common folder, and the part of it that each is in ("" for its own files). */
function forkOf({ from, to }) {
  const [a, b] = [from, to].map((file) => posix.dirname(file).split("/"));
  let depth = 0;
  while (depth < a.length && a[depth] === b[depth]) depth++;
  return { folder: a.slice(0, depth).join("/"), importer: a[depth] ?? "", imported: b[depth] ?? "" };
}

function ruleBrokenBy({ folder, importer, imported }) {
  if (folder === "harness/engine") {
    const stray = [importer, imported].find((part) => part && !ENGINE_LAYERS.includes(part));
    if (stray) return `engine/${stray} is none of the layers: ${ENGINE_LAYERS.join(", ")}`;
    const below = importer ? ENGINE_LAYERS.slice(0, ENGINE_LAYERS.indexOf(importer)) : ENGINE_LAYERS;
    if (!below.includes(imported)) return `engine/${importer} may import ${below.join(", ") || "no other layer"}`;
  }
  const allowed = folder === "harness" && MAY_IMPORT[importer];
  if (allowed && !allowed.includes(imported))
    return `${importer} may import ${allowed.join(", ") || "no other folder"}`;
}

/** The shortest chain of steps from one part of a folder to another. */
function chainBetween(steps, start, end) {
  const chains = new Map([[start, []]]);
  for (const [part, chain] of chains) {
    if (part === end) return chain;
    for (const step of steps)
      if (step.importer === part && !chains.has(step.imported)) chains.set(step.imported, [...chain, step]);
  }
}

function cyclesAmong(steps) {
  const cycles = new Map();
  for (const step of new Map(
    steps.map((each) => [[each.folder, each.importer, each.imported].join(), each]),
  ).values()) {
    const back = chainBetween(
      steps.filter(({ folder }) => folder === step.folder),
      step.imported,
      step.importer,
    );
    if (!back) continue;
    const parts = [step, ...back].map(({ folder, importer }) => `${posix.join(folder, importer)}/`).sort();
    cycles.set(parts.join(" and "), [step, ...back].map(({ from, to }) => `\n  ${from} imports ${to}`).join(""));
  }
  return [...cycles].map(([folders, imports]) => `${folders} import each other:${imports}`);
}

const steps = importsUnder(process.argv[2] ?? ".")
  .map((each) => ({ ...each, ...forkOf(each) }))
  .filter(({ folder, importer, imported }) => importer !== imported && (folder !== "harness" || importer));
const faults = [
  ...steps.filter(ruleBrokenBy).map((step) => `${step.from} imports ${step.to}, but ${ruleBrokenBy(step)}.`),
  ...cyclesAmong(steps.filter((step) => !ruleBrokenBy(step))),
];
for (const fault of faults) console.error(fault);
if (faults.length) process.exitCode = 1;
