// Runs spec files in Chromium.
import type { Browser } from "playwright-core";
import type { Executor, Lane } from "../pool/executor.js";
import type { CommandLine } from "../config/parse.js";
import { UsageError } from "../usage-error.js";
import type { Job, Report } from "../job.js";
import { Compiler } from "../compile/compiler.js";
import { browserOpener, reasonFrom } from "./launch.js";
import { stopLibraries } from "./libraries.js";
import { requirePeers } from "../node/peers.js";
import { Tab } from "./tab.js";

export class BrowserExecutor implements Executor {
  readonly environment: string;
  readonly #browsers: Promise<Browser>[];
  readonly compiler: Compiler = new Compiler("chromium");
  readonly #open: () => Promise<Browser>;
  #lanes = 0;

  private constructor(open: () => Promise<Browser>, first: Browser) {
    this.environment = `Chromium ${first.version()}`;
    this.#browsers = [Promise.resolve(first)];
    this.#open = open;
  }

  /** Throws a `UsageError` if something is missing, before any log is opened. */
  static async start(options: CommandLine): Promise<BrowserExecutor> {
    if (options.coverage) throw new UsageError("--coverage is measured in the emulator. Leave it out, or --browser.");
    requirePeers(["playwright-core"]);
    const open = browserOpener(options);
    return new BrowserExecutor(open, await open());
  }

  plan(jobs: Job[]): void {
    this.compiler.plan(jobs);
  }

  expect(job: Job): void {
    void this.compiler.link(job);
  }

  /** Each lane has a browser of its own, since the pages of one browser share the clipboard. */
  openLane(): Lane {
    const index = this.#lanes++;
    let tab: Tab | undefined;
    return {
      run: (job, receive) => this.#run((tab = new Tab(job, receive, this.compiler)), index, receive),
      kill: () => tab?.kill(),
    };
  }

  async close(): Promise<void> {
    await Promise.all([...this.#browsers.map(closeBrowser), this.compiler.close().then(stopLibraries)]);
  }

  async #browserOf(lane: number): Promise<Browser> {
    const browser = await this.#browsers[lane]?.catch(() => undefined);
    return browser?.isConnected() ? browser : (this.#browsers[lane] = this.#open());
  }

  async #run(tab: Tab, lane: number, receive: (report: Report) => void): Promise<string | undefined> {
    const compiling = this.compiler.compile(tab.job);
    const work = async (): Promise<void> => {
      const [compiled] = await Promise.all([compiling, this.#browserOf(lane).then((browser) => tab.open(browser))]);
      if ("failure" in compiled) receive({ kind: "loadFailed", ...compiled.failure });
      else await tab.run(compiled);
    };
    const loss = await Promise.race([
      tab.lost,
      work().then(
        () => undefined,
        (error) => `The page could not be opened: ${reasonFrom(error)}.`,
      ),
    ]);
    if (!(await tab.close())) await closeBrowser(this.#browsers[lane]);
    return loss;
  }
}

/** One that did not start, or has gone, needs no closing. */
const closeBrowser = (opening: Promise<Browser>): Promise<void> =>
  opening.then((browser) => browser.close()).catch(() => {});
