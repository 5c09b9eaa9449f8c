// IndexedDB, from the package `fake-indexeddb`.
import { host, perTopWindow } from "../base/host.js";

type Library = Record<string, unknown> & { IDBFactory: new () => IDBFactory };

const INTERFACES = `IDBCursor IDBCursorWithValue IDBDatabase IDBFactory IDBIndex IDBKeyRange IDBObjectStore
  IDBOpenDBRequest IDBRecord IDBRequest IDBTransaction IDBVersionChangeEvent`.split(/\s+/);

const library = (): Library => host.load("fake-indexeddb");

const factory = perTopWindow(() => new (library().IDBFactory)());

/** What makes each of the globals, on its first use. */
export const INDEXED_DB: Record<string, () => unknown> = {
  indexedDB: factory,
  ...Object.fromEntries(INTERFACES.map((name) => [name, () => library()[name]])),
};
