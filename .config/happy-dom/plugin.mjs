// Puts our own modules in the place of parts of happy-dom while it is bundled. Each file in parts/ is a table from a
// module of happy-dom's lib/ to what becomes of it. Ours are named from the repository's root, as "file.ts#Export";
// without "#Export", the export has the name of happy-dom's file.
//
//   replacedBy  our class, which takes the module's place
//   keeps       with replacedBy: the members of happy-dom's class that ours still gets
//   drops       members to take out of happy-dom's class, fields and the constructor too
//   gains       our objects or classes, whose members are put on the prototype of happy-dom's class
//   edits       pairs of a pattern, which must occur once unless it is global, and its replacement
//   imports     our exports that the edits use
//
// A member is named as it is written: "submit", "#submit", or "[cloneNode]" for a key from PropertySymbol. A regular
// expression stands for all that it matches. Whatever no longer fits happy-dom fails the build.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative, resolve } from "node:path";
import { parse } from "@babel/parser";

export const LIBRARY = dirname(createRequire(import.meta.url).resolve("happy-dom"));

const PARTS = new URL("parts/", import.meta.url);
const COPY_MEMBERS = "harness/engine/dom/idl/copy-members.ts#copyMembers";

/** Several tables may speak of one module. Their lists are joined. */
async function readTables() {
  const changes = new Map();
  for (const file of readdirSync(PARTS).sort()) {
    for (const [module, change] of Object.entries((await import(new URL(file, PARTS))).default)) {
      if (!existsSync(join(LIBRARY, module))) throw new Error(`happy-dom has no ${module}. Adapt parts/${file}.`);
      const joined = changes.get(module) ?? { keeps: [], drops: [], gains: [], edits: [], imports: [] };
      for (const [key, value] of Object.entries(change)) {
        if (key === "replacedBy" && !joined.replacedBy) joined.replacedBy = value;
        else if (Array.isArray(joined[key])) joined[key].push(...value);
        else throw new Error(`In parts/${file}, ${module} cannot have ${key}: it is unknown, or given twice.`);
      }
      changes.set(module, joined);
    }
  }
  return changes;
}

function misfit(module, what) {
  return new Error(`happy-dom's ${module} no longer has ${what}. Adapt its entry in .config/happy-dom/parts.`);
}

function nameOf({ key, computed }) {
  if (computed) return `[${key.property?.name}]`;
  return key.type === "PrivateName" ? `#${key.id.name}` : key.name;
}

/** Leaves the module's class with only the listed members, or with all but those. */
function selectMembers(module, source, names, keep) {
  const classes = parse(source, { sourceType: "module" }).program.body.map((each) => each.declaration ?? each);
  const members = classes.find((each) => each.id?.name === basename(module, ".js"))?.body.body ?? [];
  const fits = (name, member) => (name instanceof RegExp ? name.test(nameOf(member)) : name === nameOf(member));
  const absent = names.find((name) => !members.some((member) => fits(name, member)));
  if (absent) throw misfit(module, `the member ${absent}`);
  return members
    .filter((member) => names.some((name) => fits(name, member)) !== keep)
    .reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), source);
}

function edit(module, source, [pattern, replacement]) {
  const count = source.match(new RegExp(pattern, `${pattern.flags.replace("g", "")}g`))?.length ?? 0;
  if (count === 0 || (count > 1 && !pattern.global)) throw misfit(module, `${pattern} once`);
  return source.replace(pattern, replacement);
}

/** So that what only the members we took out have needed stays out of the bundle. */
function withoutUnusedImports(source) {
  const code = source.replace(/^import .*$|\/\*\*[^]*?\*\//gm, "");
  return source.replace(/^import (\w+) from .*$/gm, (line, name) =>
    new RegExp(`\\b${name}\\b`).test(code) ? line : "",
  );
}

function transform(module, { replacedBy, keeps, drops, gains, edits, imports }) {
  const className = basename(module, ".js");
  const importOf = (reference, alias) => {
    const [file, name = className] = reference.split("#");
    return `import { ${name} as ${alias ?? name} } from ${JSON.stringify(resolve(file))};`;
  };
  if (replacedBy && keeps.length === 0) return `${importOf(replacedBy, "Ours")} export default Ours;`;

  let source = readFileSync(join(LIBRARY, module), "utf8");
  if (keeps.length > 0) source = selectMembers(module, source, keeps, true);
  if (drops.length > 0) source = selectMembers(module, source, drops, false);
  source = edits.reduce((text, each) => edit(module, text, each), source);
  const lines = [...new Set(imports)].map((reference) => importOf(reference));
  if (replacedBy || gains.length > 0) lines.push(importOf(COPY_MEMBERS));
  if (replacedBy) {
    source = edit(module, source, [/export default class (\w+)( extends \w+)?/, "class $1"]);
    lines.push(importOf(replacedBy, "Ours"), `copyMembers(Ours, ${className}); export default Ours;`);
  }
  for (const [index, reference] of gains.entries())
    lines.push(importOf(reference, `gain${index}`), `copyMembers(${replacedBy ? "Ours" : className}, gain${index});`);
  return `${withoutUnusedImports(source)}\n${lines.join("\n")}`;
}

export const ownParts = {
  name: "own-parts",
  async setup(build) {
    const changes = await readTables();
    const unreached = new Set(
      [...changes].filter(([, { keeps, gains }]) => keeps.length + gains.length > 0).map(([module]) => module),
    );
    build.onLoad({ filter: /happy-dom.lib.*\.js$/ }, ({ path }) => {
      const module = relative(LIBRARY, path).replaceAll("\\", "/");
      unreached.delete(module);
      return changes.has(module) ? { contents: transform(module, changes.get(module)) } : undefined;
    });
    build.onEnd(({ errors }) => {
      if (errors.length > 0 || unreached.size === 0) return;
      throw new Error(`Nothing imports ${[...unreached].join(", ")}. Import it in adapters/bundle/global-window.ts.`);
    });
  },
};
