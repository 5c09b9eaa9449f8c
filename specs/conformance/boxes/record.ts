// tsx specs/conformance/boxes/record.ts              records Chromium's answers in chromium.json
// tsx specs/conformance/boxes/record.ts SEED COUNT   scores COUNT fresh pages of each family, and records nothing

import { writeFileSync } from "node:fs";
import { APPLICATIONS } from "./applications.js";
import { FAMILIES, generate } from "./generate.js";
import { divertedInEmulator, FONTS, measureInEmulator, openChromium, reachedInEmulator } from "./hosts.js";
import { boxDifference, hitDifference } from "./measure.js";
import { recordedPages } from "./pages.js";

const [seed, count = 100] = process.argv.slice(2).map(Number);
const chromium = await openChromium();

if (seed === undefined) {
  const lines = [];
  for (const [name, sample] of recordedPages()) {
    const answers = {
      ...(await chromium.measure(sample)),
      withinReach: await chromium.withinReach(sample),
      underCover: name in APPLICATIONS ? await chromium.underCover(sample) : undefined,
    };
    lines.push(`${JSON.stringify(name)}: ${JSON.stringify(answers)}`);
  }
  writeFileSync(new URL("chromium.json", import.meta.url), `{"version": 1, "pages": {\n${lines.join(",\n")}\n}}\n`);
} else {
  const scores = [];
  for (const family of FAMILIES) {
    const score = {
      family,
      pages: count,
      "boxes match": 0,
      "hits match too": 0,
      clicks: 0,
      diverted: 0,
      covered: 0,
      "let through": 0,
      "diverted, font unknown": 0,
      "let through, font unknown": 0,
    };
    for (let index = 0; index < count; index++) {
      const sample = { html: generate(family, seed + index) };
      const targets = await chromium.withinReach(sample);
      score.clicks += targets.length;
      score.diverted += divertedInEmulator(sample, targets, FONTS.known).length;
      score["diverted, font unknown"] += divertedInEmulator(sample, targets, FONTS.unknown).length;
      const covered = await chromium.underCover(sample);
      score.covered += covered.length;
      score["let through"] += reachedInEmulator(sample, covered, FONTS.known).length;
      score["let through, font unknown"] += reachedInEmulator(sample, covered, FONTS.unknown).length;
      const [actual, expected] = [measureInEmulator(sample), await chromium.measure(sample)];
      if (boxDifference(actual, expected)) continue;
      score["boxes match"]++;
      if (!hitDifference(actual, expected)) score["hits match too"]++;
    }
    scores.push(score);
  }
  console.table(scores);
}
await chromium.close();
