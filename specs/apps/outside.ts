// A folder outside the checkout, where the product is installed from its tarball.
import { execFile } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import { ROOT, USER_ENV } from "../support/project.js";

export const top = realpathSync(mkdtempSync(join(tmpdir(), "qtest-apps-")));
let tarball;

export const attempt = (cwd, ...[command, ...args]) =>
  new Promise<{ stdout: string; stderr: string; code: unknown }>((done) =>
    execFile(command, args, { cwd, env: USER_ENV, maxBuffer: Infinity }, (error, stdout, stderr) =>
      done({ stdout, stderr, code: error ? (error.code ?? error.signal) : 0 }),
    ),
  );

/** Gives the standard output of a command that must succeed. */
export async function run(cwd, ...command) {
  const { stdout, stderr, code } = await attempt(cwd, ...command);
  expect(code, `${command.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

export const install = (folder) =>
  run(folder, "npm", "install", "--save-dev", "--prefer-offline", "--no-audit", "--no-fund", tarball);

beforeAll(async () => {
  tarball = join(
    top,
    (await run(ROOT, "npm", "pack", "--ignore-scripts", "--silent", "--pack-destination", top)).trim(),
  );
});

afterAll(() => rmSync(top, { recursive: true, force: true }));
