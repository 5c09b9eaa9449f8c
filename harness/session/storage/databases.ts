// Puts IndexedDB back. A database cannot be deleted while a connection is open, and applications keep one for good.
// Such a database is emptied instead. It goes when a later row opens it anew without having used that connection.
import { copyDatabase, createStores, restoreRecords, resultOf, type DatabaseCopy } from "./database-copy.js";

class Databases {
  readonly #open: IDBFactory["open"];
  readonly #list: IDBFactory["databases"];
  /** The page's open connections, as far as they were opened since the first mark. */
  readonly #connections = new Set<IDBDatabase>();
  /** The databases that were created since then, each as its first upgrade left it. */
  readonly #created = new Map<string, Promise<DatabaseCopy | undefined>>();
  /** Those that a row has left open, and none has used since. */
  readonly #leftOver = new Set<string>();

  constructor(readonly factory: IDBFactory) {
    this.#open = factory.open.bind(factory);
    this.#list = factory.databases.bind(factory);
    factory.databases = async () => (await this.#list()).filter(({ name }) => !this.#leftOver.has(name!));
    const deleteDatabase = factory.deleteDatabase.bind(factory);
    factory.deleteDatabase = (name) => {
      if (this.#leftOver.delete(name)) this.#disconnect(name);
      return deleteDatabase(name);
    };
    factory.open = (...args) => {
      // The requests for one database are served in order.
      if (this.#leftOver.has(args[0])) factory.deleteDatabase(args[0]);
      return this.#followed(this.#open(...args));
    };
  }

  async copy(): Promise<Map<string, DatabaseCopy>> {
    const copies = new Map<string, DatabaseCopy>();
    for (const { name } of await this.#list()) {
      if (!this.#leftOver.has(name!)) copies.set(name!, await this.#using(name!, copyDatabase));
    }
    return copies;
  }

  async restore(copies: Map<string, DatabaseCopy>): Promise<void> {
    const versions = new Map((await this.#list()).map(({ name, version }) => [name!, version]));
    for (const name of versions.keys()) if (!copies.has(name) && !this.#leftOver.has(name)) await this.#remove(name);
    for (const [name, copy] of copies) {
      if (versions.get(name) === copy.version) await this.#using(name, (each) => restoreRecords(each, copy));
      else await this.#recreate(name, copy);
    }
  }

  #followed(request: IDBOpenDBRequest): IDBOpenDBRequest {
    let isNew = false;
    request.addEventListener("upgradeneeded", ({ oldVersion }) => (isNew = oldVersion === 0));
    request.addEventListener("success", () => {
      const { result: connection } = request;
      const { name, close, transaction } = connection;
      if (isNew)
        this.#created.set(
          name,
          copyDatabase(connection).catch(() => undefined),
        );
      this.#connections.add(connection);
      connection.close = () => {
        this.#connections.delete(connection);
        close.call(connection);
      };
      connection.transaction = (...args) => {
        this.#leftOver.delete(name);
        return transaction.apply(connection, args);
      };
    });
    return request;
  }

  #connectionsTo(name: string): IDBDatabase[] {
    return [...this.#connections].filter((connection) => connection.name === name);
  }

  #disconnect(name: string): void {
    for (const connection of this.#connectionsTo(name)) connection.close();
  }

  async #using<Result>(name: string, use: (connection: IDBDatabase) => Promise<Result>): Promise<Result> {
    const connection = await resultOf(this.#open(name));
    return use(connection).finally(() => connection.close());
  }

  async #remove(name: string): Promise<void> {
    // One that a worker has created, or a module while it loaded, has connections that we do not know.
    const isKnown = this.#created.has(name);
    if (isKnown && this.#connectionsTo(name).length === 0)
      return void (await resultOf(this.factory.deleteDatabase(name)));
    const asCreated = await this.#created.get(name);
    await this.#using(name, (connection) => restoreRecords(connection, asCreated));
    if (isKnown) this.#leftOver.add(name);
  }

  async #recreate(name: string, copy: DatabaseCopy): Promise<void> {
    this.#disconnect(name);
    await resultOf(this.factory.deleteDatabase(name));
    const request = this.#open(name, copy.version);
    request.onupgradeneeded = () => createStores(request.result, copy);
    (await resultOf(request)).close();
  }
}

const followed = new WeakMap<IDBFactory, Databases>();

/** Gives what puts all databases back as they are now. */
export async function markDatabases(factory: IDBFactory): Promise<() => Promise<void>> {
  if (!followed.has(factory)) followed.set(factory, new Databases(factory));
  const databases = followed.get(factory)!;
  const copies = await databases.copy();
  return () => databases.restore(copies);
}
