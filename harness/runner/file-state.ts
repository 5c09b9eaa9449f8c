// What lasts as long as one spec file. A worker runs several files, one after another.

const states = new Map<() => unknown, unknown>();

/** Declares state that each file starts without. Gives the function that gets it, and makes it on first use. */
export function fileState<T>(create: () => T): () => T {
  return () => {
    if (!states.has(create)) states.set(create, create());
    return states.get(create) as T;
  };
}

/** For the session, when its file has ended. */
export function dropFileState(): void {
  states.clear();
}
