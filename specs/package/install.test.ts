// Installs the package as a stranger would, from the registry's point of view: no link to this checkout.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT, USER_ENV } from "../support/project.js";
import { typeErrors } from "../support/tsc.js";

const top = mkdtempSync(join(tmpdir(), "qtest-install-"));
const clone = join(top, "clone");
let tarball;

const run = async (cwd, ...[command, ...args]) =>
  (await promisify(execFile)(command, args, { cwd, env: USER_ENV })).stdout;

beforeAll(async () => {
  const sources = [
    ".config",
    ".gitignore",
    "harness",
    "reporters",
    "specs/support",
    "LICENSE",
    "README.md",
    "tsconfig.json",
    "package.json",
    "package-lock.json",
  ];
  for (const name of sources) cpSync(join(ROOT, name), join(clone, name), { recursive: true });
  await run(clone, "git", "init", "--quiet");
  await run(clone, "git", "add", ".");
  await run(
    clone,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "--quiet",
    "-m",
    "All",
  );
  cpSync(join(ROOT, "dist"), join(clone, "dist"), { recursive: true });
  tarball = join(
    top,
    (await run(clone, "npm", "pack", "--ignore-scripts", "--silent", "--pack-destination", top)).trim(),
  );
});

afterAll(() => rmSync(top, { recursive: true, force: true }));

async function install(name, manifest, ...packages) {
  const folder = join(top, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  await run(folder, "npm", "install", "--save-dev", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
  await run(folder, "npx", "qtest", "init");
  expect(await run(folder, "npx", "qtest")).toContain("Totals: 4 passed, 0 failed");
  expect(await run(folder, "npx", "tsx", "tst_search.ts", "typing:short")).toContain("Totals: 3 passed, 0 failed");
  return folder;
}

const STRICT = ["--noEmit", "--strict", "--target", "es2022", "tst_search.ts", "entries.ts"];

async function expectTypesToResolve(folder) {
  const entries = ["config", "core", "input", "layout", "reporters"].map(
    (name) => `export * as ${name} from "qtest-dom/${name}";`,
  );
  writeFileSync(join(folder, "entries.ts"), entries.join("\n"));
  for (const module of ["nodenext", "node16"]) expect(await typeErrors(folder, ...STRICT, "--module", module)).toBe("");
  expect(await typeErrors(folder, ...STRICT, "--module", "esnext", "--moduleResolution", "bundler")).toBe("");
}

test("from the tarball, in an ESM project with no optional peer", async () => {
  const folder = await install("esm", { type: "module" }, tarball);
  for (const peer of ["vitest", "vite", "playwright-core", "fast-check"]) {
    expect(existsSync(join(folder, "node_modules", peer))).toBe(false);
  }
  expect(readdirSync(join(folder, "node_modules/qtest-dom")).sort()).toEqual([
    "LICENSE",
    "README.md",
    "dist",
    "package.json",
  ]);
  await expect(run(folder, "npx", "qtest", "--browser")).rejects.toThrow(/npm install.*(vite|playwright-core)/);
  await expectTypesToResolve(folder);
});

test("in a CommonJS project with other versions of our libraries, in a folder with spaces and accents", async () => {
  const folder = await install("mon projet à l'été", {}, tarball, "happy-dom@17", "@testing-library/dom@9");
  expect(JSON.parse(readFileSync(join(folder, "node_modules/happy-dom/package.json"), "utf8")).version).toMatch(/^17/);
  await expectTypesToResolve(folder);
});

test("from a git URL", { timeout: 400_000 }, async () => {
  await expectTypesToResolve(await install("git", {}, `git+${pathToFileURL(clone).href}`));
});

test("publint and are-the-types-wrong find nothing", async () => {
  expect(await run(ROOT, "npx", "publint", "run", "--strict", tarball)).toContain("All good");
  await run(ROOT, "npx", "attw", "--no-definitely-typed", tarball);
});
