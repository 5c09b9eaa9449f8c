// What lasts as long as one spec file. A worker runs several files, one after another.

const endings: (() => void)[] = [];

/** Declares state that each file starts without. Gives the function that gets it, and makes it on first use. */
export function fileState<T extends object>(create: () => T, dispose?: (state: T) => void): () => T {
  let state: T | undefined;
  endings.push(() => {
    if (state) dispose?.(state);
    state = undefined;
  });
  return () => (state ??= create());
}

/** For the session, when its file has ended. */
export function disposeFileState(): void {
  for (const end of endings) end();
}
