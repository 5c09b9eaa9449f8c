// `freshStorage`, through the page's own API, which is the same in the emulator and in Chromium.
import { markDatabases } from "./databases.js";

function markWebStorage(storage: Storage): () => void {
  const keys = (): string[] => Array.from({ length: storage.length }, (_, index) => storage.key(index)!);
  const before = keys().map((key) => [key, storage.getItem(key)!]);
  return () => {
    storage.clear();
    for (const [key, value] of before) storage.setItem(key, value);
  };
}

/** Gives what puts storage and IndexedDB back as they are now, and cookies through `restoreCookies`. */
export async function markStorage(window: Window, restoreCookies: () => unknown): Promise<() => Promise<void>> {
  const restoreWebStorage = [window.localStorage, window.sessionStorage].map(markWebStorage);
  const restoreDatabases = await markDatabases(window.indexedDB);
  return async () => {
    // First, as a write that is under way may end in one to the others.
    await restoreDatabases();
    for (const restore of restoreWebStorage) restore();
    await restoreCookies();
  };
}
