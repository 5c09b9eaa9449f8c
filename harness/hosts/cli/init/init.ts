// `qtest init`.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { reasonOf, writeAdvice } from "../../node/sink.js";
import { UsageError } from "../../usage-error.js";
import { FRAMEWORKS, type Framework, type Sample } from "./frameworks.js";
import { projectAround, type Project } from "./project.js";

type Typed = (text: string) => string;

const plainSpec = (
  typed: Typed,
): string => `import { QCOMPARE, QTest, QTEST_MAIN, mount, screen${typed(", type Row")} } from "qtest-dom";

class TestSearchBox {
  init() {
    mount(\`<input aria-label="Search" maxlength="5">\`);
  }

  typing_data() {
    return [
      { tag: "short", keys: "abc", expected: "abc" },
      { tag: "too long", keys: "abcdefgh", expected: "abcde" },
    ];
  }

  async typing({ keys, expected }${typed(': Row<TestSearchBox["typing_data"]>')}) {
    const box = screen.getByRole${typed("<HTMLInputElement>")}("textbox", { name: "Search" });
    await QTest.mouseClick(box);
    await QTest.keyClicks(box, keys);
    QCOMPARE(box.value, expected);
  }
}

QTEST_MAIN(TestSearchBox);
`;

function frameworkSpec({ imports, component, render, scope }: Sample, typed: Typed): string {
  const page = scope ? "page" : "screen";
  const names = ["mount", ...(render.includes("onCleanup") ? ["onCleanup"] : []), scope ? "within" : "screen"];
  return `${imports}
import { QTest, QTEST_MAIN, QTRY_COMPARE, ${names.join(", ")}${typed(", type Row")} } from "qtest-dom";
${component ? `\n// Import a component of your own in place of this one.\n${component}\n` : ""}
class TestSearchBox {
  ${render.includes("await ") ? "async " : ""}init() {
    ${render}
  }

  typing_data() {
    return [
      { tag: "one word", keys: "abc", expected: "ABC" },
      { tag: "two words", keys: "abc def", expected: "ABC DEF" },
    ];
  }

  async typing({ keys, expected }${typed(': Row<TestSearchBox["typing_data"]>')}) {
    ${scope ? `const page = ${scope};\n    ` : ""}const box = await ${page}.findByRole("textbox", { name: "Search" });
    await QTest.mouseClick(box);
    await QTest.keyClicks(box, keys);
    await QTRY_COMPARE(() => ${page}.getByRole("status").textContent, expected);
  }
}

QTEST_MAIN(TestSearchBox);
`;
}

function frameworkOf({ packages }: Project): Framework | undefined {
  const used = FRAMEWORKS.filter((each) => packages.has(each.package[0]));
  const framework = used.find(({ plugins }) => plugins.some((name) => packages.has(name))) ?? used.at(0);
  if (!framework) return undefined;
  const [name, since] = framework.package;
  // A tag, a catalogue, or a range that is open or has alternatives names no one version.
  const major = /^[~^=v]?(\d+)[^|]*$/.exec(packages.get(name)!)?.[1];
  if (major === undefined || Number(major) >= since) return framework;
  writeAdvice(`The sample for ${framework.name} needs version ${since} or later, so the first spec uses none.\n`);
  return undefined;
}

/** A project that shows no sign of either language gets TypeScript. */
function usesTypeScript({ packages, hasFile }: Project, framework: Framework | undefined): boolean {
  if (hasFile("tsconfig.json")) return true;
  if (hasFile("jsconfig.json")) return false;
  return packages.has("typescript") || !(framework || packages.has("vite"));
}

/** The files to write, by name. The spec is the first. */
function firstFiles(project: Project, framework: Framework | undefined): [name: string, text: string][] {
  const isTyped = usesTypeScript(project, framework);
  const typed: Typed = (text) => (isTyped ? text : "");
  const sample = framework?.sample(typed, project);
  const name = `tst_search.${isTyped ? "ts" : "js"}${sample?.hasJsx ? "x" : ""}`;
  return [[name, sample ? frameworkSpec(sample, typed) : plainSpec(typed)], ...Object.entries(sample?.files ?? {})];
}

/** Gives the exit code. */
export function writeFirstSpec([given, extra]: string[]): number {
  if (extra !== undefined) throw new UsageError("qtest init takes one folder at most.");
  const project = projectAround(resolve(given ?? "."));
  const framework = frameworkOf(project);
  // A project's settings for JSX and types often hold for its sources alone.
  const folder = given ?? (framework && existsSync("src") ? "src" : ".");
  const files = firstFiles(project, framework).map(([name, text]) => [join(folder, name), text]);
  const [taken] = files.find(([file]) => existsSync(file)) ?? [];
  if (taken) {
    const next = taken === files[0][0] ? "Run it with: npx qtest" : "Name another folder: npx qtest init FOLDER";
    writeAdvice(`${taken} is there already, and was left as it is. ${next}\n`);
    return taken === files[0][0] ? 0 : 1;
  }
  for (const [file, text] of files) {
    try {
      mkdirSync(folder, { recursive: true });
      writeFileSync(file, text, { flag: "wx" });
    } catch (error) {
      throw new UsageError(`Cannot write ${file}: ${reasonOf(error)}`);
    }
  }
  const written = files.map(([file]) => file).join(" and ");
  writeAdvice(`Wrote ${written}${framework ? `, for ${framework.name}` : ""}. Run it with: npx qtest\n`);
  return 0;
}
