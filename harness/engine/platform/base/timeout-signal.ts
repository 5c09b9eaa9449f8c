/** `AbortSignal.timeout` on the page's timers, which follow virtual time. A real browser's page uses this too. */
export function timeoutSignal<Signal>(
  controller: { signal: Signal; abort(reason: unknown): void },
  ms: number,
): Signal {
  if (!(ms >= 0 && ms <= Number.MAX_SAFE_INTEGER)) {
    throw new TypeError(
      "Failed to execute 'timeout' on 'AbortSignal': Value is outside the 'unsigned long long' value range.",
    );
  }
  const expire = (): void => controller.abort(new DOMException("signal timed out", "TimeoutError"));
  setTimeout(expire, Math.min(ms, 2 ** 31 - 1));
  return controller.signal;
}
