// Measures a page in the emulator and in Chromium.

import { execFileSync } from "node:child_process";
import { Window } from "happy-dom";
import { geometryOf } from "../../../harness/engine/state/geometry.js";
import { flatContains } from "../../../harness/engine/tree/flat-tree.js";
import { Page } from "../../../harness/engine/page.js";
import { enableLayout } from "../../../harness/layout.js";
import { measure, underCover, withinReach, type Measures } from "./measure.js";

export interface Sample {
  html: string;
  /** The body of a function of `document`. */
  script?: string;
}

const VIEWPORT = { width: 1024, height: 768 };
const pageOf = ({ html }: Sample): string => `<!doctype html><html><head></head><body>${html}</body></html>`;

/** Clicks are recorded in DejaVu Sans. The emulator is told either that, or a name whose widths it must guess. */
export const FONTS = { known: "DejaVu Sans", unknown: "Some Web Font" };

const inFont = (sample: Sample, family: string): Sample => ({
  ...sample,
  html: `${sample.html}<style>* { font-family: "${family}" !important }</style>`,
});

function inEmulator<T>(sample: Sample, use: (document: Document) => T): T {
  const window = new Window(VIEWPORT);
  const document = window.document as unknown as Document;
  Page.of(document).prepare();
  enableLayout(window);
  document.write(pageOf(sample));
  new Function("document", sample.script ?? "")(document);
  const result = use(document);
  void window.happyDOM.close();
  return result;
}

export const measureInEmulator = (sample: Sample): Measures => inEmulator(sample, measure);

/** Of the elements that are within reach in Chromium, those that the emulator's pointer misses. */
export const divertedInEmulator = (sample: Sample, indexes: number[], family: string): number[] =>
  inEmulator(inFont(sample, family), (document) => {
    const elements = Array.from(document.body.querySelectorAll("*"));
    return indexes.filter((index) => {
      for (const element of [document.documentElement, ...elements]) element.scrollTo(0, 0);
      return !flatContains(elements[index], geometryOf(document)!.aim(elements[index]).element);
    });
  });

/** Of the elements that are covered in Chromium, those that the emulator's pointer reaches. */
export function reachedInEmulator(sample: Sample, indexes: number[], family: string): number[] {
  const diverted = indexes.length ? divertedInEmulator(sample, indexes, family) : [];
  return indexes.filter((index) => !diverted.includes(index));
}

export interface Chromium {
  /** Calls a function of the sample's document, given as itself or as its text. */
  run<T>(sample: Sample, use: ((document: Document) => T) | string): Promise<T>;
  measure(sample: Sample): Promise<Measures>;
  withinReach(sample: Sample): Promise<number[]>;
  underCover(sample: Sample): Promise<number[]>;
  close(): Promise<void>;
}

export async function openChromium(): Promise<Chromium> {
  const { chromium } = await import("playwright-core");
  const browser = await chromium.launch({
    executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    chromiumSandbox: process.getuid?.() !== 0,
    args: ["--disable-background-networking", "--disable-quic", "--disable-component-update", "--disable-sync"],
  });
  const page = await browser.newPage({ viewport: VIEWPORT, offline: true });
  const run = <T>(sample: Sample, use: ((document: Document) => T) | string): Promise<T> =>
    page.evaluate(`{
      document.open(); document.write(${JSON.stringify(pageOf(sample))}); document.close(); scrollTo(0, 0);
      { ${sample.script ?? ""} }
      (${use})(document);
    }`);
  return {
    run,
    measure: (sample) => run(sample, measure),
    withinReach: (sample) => run(inFont(sample, FONTS.known), withinReach),
    underCover: (sample) => run(inFont(sample, FONTS.known), underCover),
    close: () => browser.close(),
  };
}
