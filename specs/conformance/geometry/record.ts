// tsx specs/conformance/geometry/record.ts   records Chromium's answers in chromium.json

import { writeFileSync } from "node:fs";
import { openChromium } from "../boxes/hosts.js";
import { ask } from "./ask.js";
import { QUESTIONS } from "./questions.js";

const rounded = (_, value) => (typeof value === "number" ? Math.round(value * 100) / 100 : value);

const chromium = await openChromium();
const lines = [];
for (const [name, html, expression] of QUESTIONS) {
  // tsx wraps named functions in a helper, which the page lacks.
  const source = `(document) => { const __name = (it) => it; return (${ask})(document, ${JSON.stringify(expression)}) }`;
  const answer = await chromium.run({ html: `<style>body { margin: 0 }</style>${html}` }, source);
  lines.push(`${JSON.stringify(name)}: ${JSON.stringify(answer, rounded)}`);
}
await chromium.close();
writeFileSync(new URL("chromium.json", import.meta.url), `{"version": 1, "answers": {\n${lines.join(",\n")}\n}}\n`);
