// Answers every request of a page: with our own files, or as the spec's rules say.
import { statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Page, Request, Route } from "playwright-core";
import type { Job } from "../job.js";
import type { Compiled } from "./compile/compiler.js";
import { answersFor } from "./questions.js";
import {
  HARNESS_URL,
  OWN_URL,
  PAGE_URL,
  QUESTION_URL,
  SPEC_URL,
  type Answer,
  type PageRequest,
  type Questions,
  type Verdict,
} from "./shared/protocol.js";

/** Where the build has put the page's half of the harness. */
const HARNESS_FOLDER = fileURLToPath(new URL("browser/", import.meta.url));

const DOCUMENT = `<!doctype html><html><head><script type="module" src="${HARNESS_URL}page.js"></script></head><body></body></html>`;
const MEDIA = new Set(["image", "media", "font", "texttrack", "manifest"]);
const TYPES: Record<string, string> = { js: "text/javascript", css: "text/css", wasm: "application/wasm" };

/** The file that the rest of an address names, if it is one. `URL` has resolved its dots, but not encoded slashes. */
function fileIn(folder: string | undefined, path: string): string | undefined {
  if (!folder) return undefined;
  const file = join(folder, decodeURIComponent(path.replace(/[?#].*/, "")));
  return file.startsWith(join(folder, "/")) && statSync(file, { throwIfNoEntry: false })?.isFile() ? file : undefined;
}

export class Site {
  page: Page | undefined;
  compiled: Compiled | undefined;
  readonly #judge: (request: PageRequest) => Promise<Verdict>;
  readonly #answers: ReturnType<typeof answersFor> & Pick<Questions, "letOut">;
  readonly #letOut = new Set<string>();

  constructor(job: Job, judge: (request: PageRequest) => Promise<Verdict>) {
    this.#judge = judge;
    this.#answers = { ...answersFor(job, () => this.compiled), letOut: (url) => void this.#letOut.add(url) };
  }

  answer(route: Route): Promise<void> {
    // A page may close at any moment, and its requests with it.
    return this.#answer(route, route.request()).catch(() => route.abort().catch(() => {}));
  }

  async #answer(route: Route, request: Request): Promise<void> {
    const url = request.url();
    if (url.startsWith(OWN_URL)) return this.#serve(route, url);
    if (request.isNavigationRequest() && !request.frame().parentFrame()) {
      const isFirst = !this.compiled && request.frame() === this.page?.mainFrame();
      // Given no content, a browser stays where it is.
      return route.fulfill(isFirst ? { contentType: "text/html; charset=utf-8", body: DOCUMENT } : { status: 204 });
    }
    if (this.#letOut.delete(url)) return route.continue();
    const isMedia = MEDIA.has(request.resourceType());
    const body = request.postDataBuffer()?.toString("base64");
    const verdict = await this.#judge({ url, method: request.method(), headers: request.headers(), body, isMedia });
    if (verdict === "allow") return route.continue();
    if (verdict !== "block") return route.fulfill({ ...verdict, body: Buffer.from(verdict.body, "base64") });
    const path = isMedia && url.startsWith(PAGE_URL) && fileIn(this.compiled?.publicFolder, url.slice(PAGE_URL.length));
    return path ? route.fulfill({ path }) : route.abort("blockedbyclient");
  }

  async #serve(route: Route, url: string): Promise<void> {
    if (url.startsWith(QUESTION_URL)) {
      const args = JSON.parse(route.request().postData() ?? "[]");
      return route.fulfill({ json: await this.#ask(url.slice(QUESTION_URL.length) as keyof Questions, args) });
    }
    const isOfSpec = url.startsWith(SPEC_URL);
    const name = url.slice((isOfSpec ? SPEC_URL : HARNESS_URL).length);
    const built = isOfSpec && this.compiled?.files.get(name);
    if (built) return route.fulfill({ body: built, contentType: TYPES[name.replace(/^.*\./, "")] });
    const path = fileIn(isOfSpec ? this.compiled?.publicFolder : HARNESS_FOLDER, name);
    return route.fulfill(path ? { path } : { status: 404 });
  }

  async #ask(name: keyof Questions, args: unknown[]): Promise<Answer<unknown>> {
    try {
      return { value: await Reflect.apply(this.#answers[name], undefined, args) };
    } catch (error) {
      const { name: errorName, message } = error as Error;
      return { error: { name: errorName, message } };
    }
  }
}
