// Answers every request of a page: with our own files, or as the spec's rules say.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Page, Request, Route } from "playwright-core";
import type { Job } from "../job.js";
import type { Compiler } from "../compile/compiler.js";
import type { Bundle } from "../modules/bundle.js";
import { fileIn, servedFileAt, workerSourceAt } from "../node/site.js";
import { MappedScript } from "../node/source-maps.js";
import { HARNESS_URL, OWN_URL, PACKAGES_SCRIPT, PAGE_URL, QUESTION_URL, SPEC_SCRIPT } from "./shared/protocol.js";
import type { Answer, PageRequest, Questions, Verdict } from "./shared/protocol.js";
import { answersFor } from "./questions.js";

/** Where the build has put the page's half of the harness. */
const HARNESS_FOLDER = fileURLToPath(new URL("browser/", import.meta.url));

const DOCUMENT = `<!doctype html><html><head><script type="module" src="${HARNESS_URL}page.js"></script></head><body></body></html>`;
const MEDIA = new Set(["image", "media", "font", "texttrack", "manifest"]);
const SCRIPT_TYPE = "text/javascript";

export class Site {
  page: Page | undefined;
  #bundle: Bundle | undefined;
  /** By their addresses. */
  readonly #scripts = new Map<string, MappedScript>();
  readonly #compiler: Compiler;
  readonly #judge: (request: PageRequest) => Promise<Verdict>;
  readonly #answers: ReturnType<typeof answersFor> & Pick<Questions, "letOut" | "sourceOf" | "publicFile">;
  readonly #letOut = new Set<string>();

  constructor(job: Job, compiler: Compiler, judge: (request: PageRequest) => Promise<Verdict>) {
    this.#compiler = compiler;
    this.#judge = judge;
    this.#answers = {
      ...answersFor(job),
      letOut: (url) => void this.#letOut.add(url),
      sourceOf: (frame) => this.#scripts.get(frame.file)?.sourceOf(frame),
      publicFile: (pathname) => {
        const file = servedFileAt(this.#bundle!.site, pathname);
        return file && readFileSync(file, "base64");
      },
    };
  }

  serve(bundle: Bundle): void {
    this.#bundle = bundle;
    this.#scripts.set(SPEC_SCRIPT, new MappedScript(bundle.file));
    if (bundle.script) this.#scripts.set(PACKAGES_SCRIPT, new MappedScript(bundle.script.file));
  }

  answer(route: Route): Promise<void> {
    // A page may close at any moment, and its requests with it.
    return this.#answer(route, route.request()).catch(() => route.abort().catch(() => {}));
  }

  async #answer(route: Route, request: Request): Promise<void> {
    const url = request.url();
    if (url.startsWith(OWN_URL)) return this.#serve(route, url);
    if (request.isNavigationRequest() && !request.frame().parentFrame()) {
      const isFirst = !this.#bundle && request.frame() === this.page?.mainFrame();
      // Given no content, a browser stays where it is.
      return route.fulfill(isFirst ? { contentType: "text/html; charset=utf-8", body: DOCUMENT } : { status: 204 });
    }
    if (this.#letOut.delete(url)) return route.continue();
    const site = url.startsWith(PAGE_URL) ? this.#bundle?.site : undefined;
    const worker = site && !/^(fetch|xhr)$/.test(request.resourceType()) && workerSourceAt(site, new URL(url));
    if (worker) return route.fulfill({ body: await this.#compiler.compileAlone(worker), contentType: SCRIPT_TYPE });
    const isMedia = MEDIA.has(request.resourceType());
    const body = request.postDataBuffer()?.toString("base64");
    const verdict = await this.#judge({ url, method: request.method(), headers: request.headers(), body, isMedia });
    if (verdict === "allow") return route.continue();
    if (verdict !== "block") return route.fulfill({ ...verdict, body: Buffer.from(verdict.body, "base64") });
    const path = isMedia && site && servedFileAt(site, new URL(url).pathname);
    return path ? route.fulfill({ path }) : route.abort("blockedbyclient");
  }

  async #serve(route: Route, url: string): Promise<void> {
    if (url.startsWith(QUESTION_URL)) {
      const args = JSON.parse(route.request().postData() ?? "[]");
      return route.fulfill({ json: await this.#ask(url.slice(QUESTION_URL.length) as keyof Questions, args) });
    }
    const script = this.#scripts.get(url);
    // Its first line holds nothing of the source, so its map still fits.
    if (script)
      return route.fulfill({ body: `export default ${readFileSync(script.file, "utf8")}`, contentType: SCRIPT_TYPE });
    const path = fileIn(HARNESS_FOLDER, url.slice(HARNESS_URL.length));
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
