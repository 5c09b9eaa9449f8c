// The one way in which the emulator admits that it does not model something.

/** A registered symbol, because the modules that are bundled with happy-dom are a second copy of this one. */
const REPORTER = Symbol.for("qtest-dom.unmodelled");

interface Reporter {
  warn(text: string): void;
  reported: Set<string>;
}

const holder = globalThis as { [REPORTER]?: Reporter };

/** Sends the warnings to `warn`, each once from now on. Gives what stops that. Without this call they are dropped. */
export function reportUnmodelledTo(warn: (text: string) => void): () => void {
  holder[REPORTER] = { warn, reported: new Set() };
  return () => void delete holder[REPORTER];
}

/**
 * Warns, once in a spec file, that an answer differs from Chromium's. Call it where the page reads that answer.
 * `subject` is what is lacking, such as "WebGL", and `consequence` what the page gets, such as "getContext() gives null".
 */
export function warnUnmodelled(subject: string, consequence: string): void {
  const reporter = holder[REPORTER];
  if (!reporter || reporter.reported.has(subject)) return;
  reporter.reported.add(subject);
  reporter.warn(`The emulator does not model ${subject}, so ${consequence}. To test that, run qtest --browser.`);
}
