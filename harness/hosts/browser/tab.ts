// One job in a page of its own, seen from `qtest`.
import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, BrowserContext, CDPSession, Cookie, Page } from "playwright-core";
import type { Job, Report } from "../job.js";
import { readText } from "../node/files.js";
import { systemKeywords } from "../node/keywords.js";
import { relativePath } from "../node/paths.js";
import { writeAdvice } from "../node/sink.js";
import type { Compiler } from "../compile/compiler.js";
import type { Bundle } from "../modules/bundle.js";
import { reasonFrom } from "./launch.js";
import { BINDING, ENTRY, PAGE_URL, VIEWPORT } from "./shared/protocol.js";
import type { Errands, Message, PageEntry } from "./shared/protocol.js";
import { Site } from "./site.js";

const SCREENSHOT_MS = 5000;
const CLOSING_MS = 5000;

const ENTRY_CODE = `top[Symbol.for(${JSON.stringify(ENTRY)})]`;
/** A frame of another origin may not look at the top window. */
const FRAME_SCRIPT = `try { if (window !== top) ${ENTRY_CODE}.adoptFrame(window); } catch {}`;

/** Each version of Chromium knows some of these names, or none. Playwright before 1.56 knows none. */
const LOCAL_NETWORK = ["local-network-access", "local-network", "loopback-network"];

/** To Chromium the page is a public one, which needs a permission to reach an allowed host nearby. */
async function allowLocalNetwork(session: CDPSession): Promise<void> {
  const { browserContextId } = (await session.send("Target.getTargetInfo")).targetInfo;
  const grant = (name: string): Promise<unknown> =>
    session.send("Browser.setPermission", { permission: { name }, setting: "granted", browserContextId });
  await Promise.allSettled(LOCAL_NETWORK.map(grant));
}

export class Tab {
  /** Resolves with what became of the page, if it is lost before its job has ended. */
  readonly lost: Promise<string>;
  readonly #receive: (report: Report) => void;
  readonly #site: Site;
  #lose!: (cause: string) => void;
  #finish: (() => void) | undefined;
  #context: Promise<BrowserContext> | undefined;
  #page!: Page;
  #session!: CDPSession;
  /** That of the class, and then that of its row. */
  readonly #cookieMarks: Cookie[][] = [];
  #isClosed = false;
  #screenshot: Promise<string | undefined> | undefined;
  /** A failure waits here for its screenshot, and all that follows waits behind it. */
  #reports: Promise<void> = Promise.resolve();

  constructor(
    readonly job: Job,
    receive: (report: Report) => void,
    compiler: Compiler,
  ) {
    this.#receive = receive;
    this.#site = new Site(job, compiler, (request) => this.#call("judge", request));
    this.lost = new Promise((resolve) => (this.#lose = resolve));
  }

  async open(browser: Browser): Promise<void> {
    if (this.#isClosed) return;
    const context = await (this.#context = browser.newContext({
      viewport: VIEWPORT,
      locale: "en-US",
      permissions: ["clipboard-read", "clipboard-write"],
      acceptDownloads: false,
      // A service worker's requests would get past the spec's rules.
      serviceWorkers: "block",
    }));
    await Promise.all([context.route("**", (route) => this.#site.answer(route)), context.addInitScript(FRAME_SCRIPT)]);
    const page = (this.#page = this.#site.page = await context.newPage());
    context.on("page", (popup) => void popup.close().catch(() => {}));
    page.on("crash", () => this.#lose("The page crashed, most likely because it ran out of memory."));
    page.on("close", () => this.#lose("The page was closed, or its browser has gone."));
    // With a listener, the system's file dialog stays shut.
    page.on("filechooser", () => {});
    const [session] = await Promise.all([context.newCDPSession(page), page.goto(PAGE_URL, { timeout: 0 })]);
    this.#session = session;
    session.on("Runtime.bindingCalled", ({ payload }) => (JSON.parse(payload) as Message[]).forEach(this.#handle));
    session.on("Runtime.executionContextsCleared", () => this.#lose("The page was replaced by another document."));
    await Promise.all([
      session.send("Runtime.enable"),
      session.send("Runtime.addBinding", { name: BINDING }),
      // So that `history.back()` has no other document to go to.
      session.send("Page.resetNavigationHistory"),
      allowLocalNetwork(session),
    ]);
  }

  async run(bundle: Bundle): Promise<void> {
    const { job } = this;
    const blacklist = job.file.replace(/[^\\/]*$/, "BLACKLIST");
    const finished = new Promise<void>((resolve) => (this.#finish = resolve));
    this.#receive({ kind: "compiled" });
    this.#site.serve(bundle);
    await this.#call("start", {
      job,
      env: bundle.env,
      esModules: bundle.script?.esModules,
      harnessEntries: [...bundle.hostModules, ...(bundle.script?.hostModules ?? [])],
      relativeFile: relativePath(job.file),
      blacklist: { file: blacklist, text: readText(blacklist) },
      keywords: [...systemKeywords(), "chromium"],
    });
    await finished;
  }

  kill(): void {
    this.#lose("The page was stopped.");
  }

  /** Passes on the reports that are left. Says whether the browser still does as it is told. */
  async close(): Promise<boolean> {
    this.#isClosed = true;
    const closing = this.#context?.then((context) => context.close()).catch(() => {});
    const hasClosed = await Promise.race([closing?.then(() => true) ?? true, sleep(CLOSING_MS, false, { ref: false })]);
    await this.#reports;
    return hasClosed;
  }

  async #call<Name extends keyof PageEntry>(
    name: Name,
    ...args: Parameters<PageEntry[Name]>
  ): Promise<Awaited<ReturnType<PageEntry[Name]>>> {
    const { result, exceptionDetails } = await this.#session.send("Runtime.evaluate", {
      expression: `${ENTRY_CODE}.${name}(...${JSON.stringify(args)})`,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return result.value;
  }

  readonly #errands: Errands = {
    input: (method, params) => this.#session.send(`Input.${method}` as "Input.insertText", params as never),
    focus: () => this.#session.send("Page.bringToFront"),
    resize: (width, height) => this.#page.setViewportSize({ width, height }),
    markCookies: async () => this.#cookieMarks.push(await this.#page.context().cookies()),
    restoreCookies: async () => {
      await this.#page.context().clearCookies();
      await this.#page.context().addCookies(this.#cookieMarks.pop()!);
    },
    screenshot: () => {
      const taking = this.#session.send("Page.captureScreenshot", { optimizeForSpeed: true }).then(({ data }) => data);
      // A failure is still worth its report without a picture.
      const late = sleep(SCREENSHOT_MS, undefined, { ref: false });
      return (this.#screenshot = Promise.race([taking.catch(() => undefined), late]));
    },
  };

  readonly #handle = (message: Message): void => {
    if (this.#isClosed) return;
    if (message.kind === "errand") void this.#runErrand(message).catch(() => {});
    else if (message.kind === "advice") writeAdvice(`${message.text}\n`);
    else if (message.kind === "done") void this.#reports.then(this.#finish);
    else this.#report(message);
  };

  async #runErrand({ id, name, args }: Message & { kind: "errand" }): Promise<void> {
    try {
      await Reflect.apply(this.#errands[name], undefined, args);
    } catch (error) {
      return this.#call("finishErrand", id, reasonFrom(error));
    }
    return this.#call("finishErrand", id);
  }

  #report(report: Report): void {
    const screenshot = this.#screenshot;
    this.#reports = this.#reports.then(async () => {
      if (report.kind === "result" && report.evidence?.page) report.evidence.screenshot = await screenshot;
      this.#receive(report);
    });
  }
}
