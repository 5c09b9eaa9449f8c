// Selectors, the cascade and CSSOM on our page. Chromium runs the same programs, which shows that their answers are true.
import { expect, test } from "vitest";
import { comparable, withChromium } from "../../hosts/browser/chromium.js";
import { QTEST, ROOT, runSpec, spec, startNode } from "../../support/project.js";

const run = (...options: string[]) =>
  startNode([QTEST, "--jobs", "1", ...options, "specs/engine/style/programs"], ROOT).ended;

const emulated = run();

test("our page gives the expected answers", async () => {
  const { stdout, code } = await emulated;
  expect(stdout.match(/^(FAIL!|QWARN).*(\n .*)*/gm)).toBeNull();
  expect(code).toBe(0);
});

test("what is not modelled warns once, when it is read", async () => {
  const { stdout } = await runSpec(
    spec(`reads() {
      const style = getComputedStyle(mount(\`<p style="top: if(media(print): 0; else: 1px); transform: rotateX(9deg);
        animation: fade 1s infinite"><style>@keyframes fade { to { opacity: 0 } }</style></p>\`));
      for (const name of ["color", "top", "transform", "opacity", "opacity"]) style[name];
    }`),
  );
  expect([...stdout.matchAll(/does not model (.*?), so .* --browser/g)].map(([, subject]) => subject)).toEqual([
    "if() in a value of top",
    "3D transforms",
    "the course of a paused or endless animation",
  ]);
});

withChromium("Chromium", () => {
  test("gives the same, and logs the same for random changes", async () => {
    const linesOf = ({ stdout }) => comparable(stdout).split("\n").sort();
    expect(linesOf(await run("--browser"))).toEqual(linesOf(await emulated));
  });
});
