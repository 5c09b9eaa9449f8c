// The schema and the records of one database of IndexedDB.

interface StoreCopy extends IDBObjectStoreParameters {
  name: string;
  indexes: Pick<IDBIndex, "name" | "keyPath" | "unique" | "multiEntry">[];
  keys: IDBValidKey[];
  values: unknown[];
}

export interface DatabaseCopy {
  version: number;
  stores: StoreCopy[];
}

export const resultOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.addEventListener("success", () => resolve(request.result));
    request.addEventListener("error", () => reject(request.error));
  });

async function copyStore(store: IDBObjectStore): Promise<StoreCopy> {
  const { name, keyPath, autoIncrement } = store;
  const indexes = Array.from(store.indexNames, (each) => {
    const index = store.index(each);
    return { name: each, keyPath: index.keyPath, unique: index.unique, multiEntry: index.multiEntry };
  });
  const [keys, values] = await Promise.all([resultOf(store.getAllKeys()), resultOf(store.getAll())]);
  return { name, keyPath, autoIncrement, indexes, keys, values };
}

/** Its transaction begins at once, so the copy holds nothing that is written after this call. */
export async function copyDatabase(connection: IDBDatabase): Promise<DatabaseCopy> {
  const names = Array.from(connection.objectStoreNames);
  const transaction = names.length > 0 ? connection.transaction(names) : undefined;
  const stores = await Promise.all(names.map((name) => copyStore(transaction!.objectStore(name))));
  return { version: connection.version, stores };
}

function fill(store: IDBObjectStore, { keys, values }: StoreCopy): void {
  for (const [index, value] of values.entries()) store.put(value, store.keyPath === null ? keys[index] : undefined);
}

/** For a database that is being created. */
export function createStores(connection: IDBDatabase, { stores }: DatabaseCopy): void {
  for (const copy of stores) {
    const store = connection.createObjectStore(copy.name, copy);
    for (const index of copy.indexes) store.createIndex(index.name, index.keyPath, index);
    fill(store, copy);
  }
}

/** Leaves in each store only the records of the copy. */
export async function restoreRecords(connection: IDBDatabase, copy: DatabaseCopy | undefined): Promise<void> {
  const names = Array.from(connection.objectStoreNames);
  if (names.length === 0) return;
  const transaction = connection.transaction(names, "readwrite");
  for (const name of names) transaction.objectStore(name).clear();
  for (const store of copy?.stores ?? [])
    if (names.includes(store.name)) fill(transaction.objectStore(store.name), store);
  await new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
}
