// Asks Chromium which CSS properties it has and how they behave, and writes the table that the cascade works from.
// Usage: node .config/record-properties.mjs PATH_OF_CHROMIUM
import { writeFileSync } from "node:fs";
import grammars from "css-tree/dist/data";
import { chromium } from "playwright-core";

const OUTPUT = "harness/engine/style/values/chromium.json";

const wordsIn = (text) => text.replace(/<[^>]*>|[\w-]+\(/g, " ").match(/-?[a-z][\w-]*/gi) ?? [];
const words = [...Object.values(grammars.properties), ...Object.values(grammars.types)].flatMap(wordsIn);
const legacy = ["center", "left", "right", "link", "isolate", "plaintext"].map((word) => `-webkit-${word}`);
const keywords = [...new Set([...words, ...legacy].map((word) => word.toLowerCase()))].sort();
const systemColors = ["system-color", "deprecated-system-color"].flatMap((type) => wordsIn(grammars.types[type]));

/** Runs in the page. */
function record({ keywords, systemColors }) {
  const parent = document.body.appendChild(document.createElement("div"));
  const child = parent.appendChild(document.createElement("span"));
  const specified = (name, value) => {
    child.style.cssText = "";
    child.style.setProperty(name, value);
    return child.style.getPropertyValue(name);
  };
  const computed = (name, own, around = "initial") => {
    // Without a box no value depends on layout. A border and an outline have a width only if they have a style.
    const drawn = name.endsWith("-width") ? `${name.replace(/width$/, "style")}: solid` : "";
    parent.style.cssText = `color: #123; ${drawn}; ${name}: ${around}; display: none`;
    child.style.cssText = `${drawn}; ${name}: ${own}`;
    return getComputedStyle(child).getPropertyValue(name);
  };

  const SAMPLES = [
    "7px",
    "7",
    "7s",
    "7deg",
    "0.5",
    "red",
    '"a"',
    "url(a)",
    "--a",
    "red 7px 7px",
    '"abcd" 1',
    "7px 7px",
    "red red",
  ];
  const listed = new Set(getComputedStyle(child));

  function longhand(name) {
    const initial = computed(name, "initial");
    const accepts = (value) => CSS.supports(name, value);
    const own = keywords.filter((word) => accepts(word) && !CSS.supports("order", word));
    const sample = [...SAMPLES, ...own].find((value) => accepts(value) && computed(name, value) !== initial);
    const number = SAMPLES.slice(0, 3).find(accepts);
    const spelling = (word) => {
      const [written, result] = [specified(name, word), computed(name, word)];
      return word + (written === word ? "" : `=${written}`) + (result === written ? "" : `>${result}`);
    };
    const flags = [
      sample && name !== "display" && computed(name, "unset", sample) !== initial && "inherited",
      number && !accepts(`-${number}`) && "positive",
      !listed.has(name) && "unlisted",
    ];
    const isOpen = accepts("red");
    return [
      initial === computed("color", "inherit", "#123") ? "currentcolor" : initial,
      flags.filter(Boolean).join(" "),
      isOpen ? null : own.map(spelling).join("|"),
    ];
  }

  const dashed = (key) => key.replace(/^webkit/, "Webkit").replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const table = { longhands: {}, shorthands: {}, aliases: {}, systemColors: {} };
  for (const name of Object.keys(child.style).map(dashed).sort()) {
    if (name === "all" || !specified(name, "inherit")) continue;
    const [parts, written] = [[...child.style], child.style.cssText.split(":")[0]];
    if (parts[0] === name) table.longhands[name] = longhand(name);
    else if (written !== name && child.style.cssText.split(";").length === 2) table.aliases[name] = written;
    else table.shorthands[name] = (name === "border" && specified(name, "0") ? [...child.style] : parts).join(" ");
  }
  for (const name of [...systemColors, "-webkit-link", "-webkit-activelink"]) {
    if (CSS.supports("color", name)) table.systemColors[name.toLowerCase()] = computed("color", name);
  }
  return table;
}

const browser = await chromium.launch({ executablePath: process.argv[2] });
const page = await browser.newPage();
await page.setContent("<!doctype html><body>");
const table = await page.evaluate(record, { keywords, systemColors });
const section = ([title, rows]) =>
  `"${title}": {\n${Object.entries(rows)
    .map(([name, row]) => `  "${name}": ${JSON.stringify(row)}`)
    .join(",\n")}\n}`;
writeFileSync(OUTPUT, `{\n"version": "${browser.version()}",\n${Object.entries(table).map(section).join(",\n")}\n}\n`);
await browser.close();
