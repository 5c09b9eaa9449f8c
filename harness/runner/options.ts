/** How to run a class. Plain data, so that a host can send it to a worker or a page. */
export interface RunOptions {
  /** `function` or `function:tag`, in the order to run. None means all. */
  selectors: string[];
  /** `-v2`: log every check. */
  logChecks: boolean;
  /** `-vs`: log every signal. */
  logSignals: boolean;
  /** 0 means no limit. */
  maxWarnings: number;
  keyDelay: number;
  mouseDelay: number;
  /** The fixed count of `-iterations`. */
  iterations?: number;
  /** The milliseconds that a measurement must exceed to be accepted. */
  minimumValue: number;
  minimumTotal: number;
  median: number;
  /** How often to run the class, unless it fails. Negative means for ever. */
  repeat: number;
  skipBlacklisted: boolean;
  /** The limit of a row. 0 means none. */
  timeoutMs: number;
  /** How long a `QTRY_` check waits, unless it has a time of its own. */
  tryTimeoutMs: number;
  retries: number;
  /** Whether storage, cookies and IndexedDB end with the row that wrote them. */
  freshStorage: boolean;
  bail: boolean;
  /** The seed of `--shuffle`. */
  seed?: number;
  /** Whether a failure carries the page as it was. */
  capturePage: boolean;
}

export const DEFAULT_RUN_OPTIONS: RunOptions = {
  selectors: [],
  logChecks: false,
  logSignals: false,
  maxWarnings: 2000,
  keyDelay: 0,
  mouseDelay: 0,
  minimumValue: 50,
  minimumTotal: 0,
  median: 1,
  repeat: 1,
  skipBlacklisted: false,
  timeoutMs: 30_000,
  tryTimeoutMs: 5000,
  retries: 0,
  freshStorage: false,
  bail: false,
  capturePage: false,
};
