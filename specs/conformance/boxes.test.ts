import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { APPLICATIONS } from "./boxes/applications.js";
import { divertedInEmulator, FONTS, measureInEmulator, reachedInEmulator } from "./boxes/hosts.js";
import { KNOWN_DIVERSIONS, KNOWN_MISSES } from "./boxes/known-misses.js";
import { boxDifference, hitDifference } from "./boxes/measure.js";
import { recordedPages } from "./boxes/pages.js";

const { pages } = JSON.parse(readFileSync(new URL("boxes/chromium.json", import.meta.url), "utf8"));

test.each(recordedPages())("%s is laid out as in Chromium", (name, sample) => {
  const actual = measureInEmulator(sample);
  const difference = boxDifference(actual, pages[name]) ?? hitDifference(actual, pages[name]);
  if (name in KNOWN_MISSES) expect(difference, "It matches now: take it off the known misses.").toBeDefined();
  else expect(difference, sample.html).toBeUndefined();
});

test.each(recordedPages())("on %s, clicks reach what they reach in Chromium in another font", (name, sample) => {
  const diverted = divertedInEmulator(sample, pages[name].withinReach, FONTS.unknown);
  expect(diverted, sample.html).toEqual(KNOWN_DIVERSIONS[name] ?? []);
});

const withCovers = Object.entries(APPLICATIONS).filter(([name]) => pages[name].underCover.length);

test.each(withCovers)("on %s, what is covered in Chromium gets no click", (name, sample) => {
  for (const family of Object.values(FONTS))
    expect(reachedInEmulator(sample, pages[name].underCover, family), sample.html).toEqual([]);
});
