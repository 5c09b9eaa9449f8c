// A user's project in a temporary folder, and the commands that run in it.
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll } from "vitest";

export const ROOT = resolve(import.meta.dirname, "../..");
export const QTEST = join(ROOT, "dist/qtest.js");
export const TSX = join(ROOT, "node_modules/tsx/dist/cli.mjs");

/** `npm test` and Vitest leave their own settings in the environment, and they would point a command at this checkout. */
export const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_local)|VITEST|(NODE_ENV|MODE|TEST|DEV|PROD|SSR|BASE_URL|FORCE_COLOR)$)/.test(
        name,
      ),
  ),
);

const folders: string[] = [];

afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** Starts Node. `ended` gives its output and exit code; `until` waits for a text in either stream. */
export function startNode(args: string[], cwd: string, env = {}) {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, FORCE_COLOR: undefined, ...env } });
  const output = { stdout: "", stderr: "" };
  const waiting: (() => void)[] = [];
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
      for (const check of waiting) check();
    });
  }
  const ended = new Promise<typeof output & { code: number | string | null }>((done) =>
    child.on("close", (code, signal) => done({ ...output, code: code ?? signal })),
  );
  const until = (pattern: RegExp) =>
    new Promise<RegExpExecArray>((done, fail) => {
      const check = () => {
        const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr);
        if (match) done(match);
      };
      waiting.push(check);
      check();
      void ended.then(() => fail(new Error(`Ended without ${pattern}:\n${output.stdout}${output.stderr}`)));
    });
  return { child, output, ended, until };
}

/** `packages` are linked from this repository's own, beside qtest-dom. */
export function createProject(files: Record<string, string | Uint8Array>, packages: string[] = []) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "qtest-project-")));
  folders.push(folder);
  const place = (name: string) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    return join(folder, name);
  };
  const write = (name: string, content: string | Uint8Array) => writeFileSync(place(name), content);
  for (const [name, content] of Object.entries({ "package.json": '{ "type": "module" }', ...files }))
    write(name, content);
  symlinkSync(ROOT, place("node_modules/qtest-dom"));
  for (const name of packages) symlinkSync(join(ROOT, "node_modules", name), place(`node_modules/${name}`));
  return {
    folder,
    write,
    read: (name: string) => readFileSync(join(folder, name), "utf8"),
    start: (args: string[], env = {}) => startNode([QTEST, ...args], folder, env),
    qtest: (...args: string[]) => startNode([QTEST, ...args], folder).ended,
    tsx: (...args: string[]) => startNode([TSX, ...args], folder).ended,
  };
}

const HARNESS_NAME = /\b(?:Q[A-Z]\w+|Qt\w*|q[A-Z]\w+|mount|screen|within|findChild\w*|onCleanup|Signal)\b(?!\s*:)/g;

/** A spec from the body of its class `T`. Line 1 of the file is line 1 of `members`. */
export function spec(members: string, { before = "", main = "QTEST_MAIN" } = {}) {
  const code = `${before} class T { ${members} }\n${main}(T);\n`;
  const names = new Set(code.replace(/(\.\w+|"[^"\n]*")/g, " ").match(HARNESS_NAME));
  return `import { ${[...names].join(", ")} } from "qtest-dom"; ${code}`;
}

/** The entries of a text log by row, such as `name` or `name(tag)`: each without the row's name, and all in one text. */
export function rowsOf(log: string): Record<string, string> {
  const rows: Record<string, string> = {};
  const entries = log.split(/^(?=(?:[A-Z!]+ *: \w+::|Totals: ))/m);
  for (const entry of entries) {
    const [, label, name, tag, rest] = /^([A-Z!]+) *: \w+::(\w+)\((.*?)\)(?=[ \n:])([^]*)/.exec(entry) ?? [];
    if (!label) continue;
    const key = tag ? `${name}(${tag})` : name;
    rows[key] = [rows[key], `${label}${rest}`.trimEnd()].filter(Boolean).join("\n");
  }
  return rows;
}

/** Runs one spec, and gives its rows too. */
export async function runSpec(source: string, ...args: string[]) {
  const result = await createProject({ "tst_a.ts": source }).qtest(...args);
  return { ...result, rows: rowsOf(result.stdout) };
}
