// The Cache API, in memory.
import { perTopWindow } from "../base/host.js";
import { exposeInterface, typeError } from "../base/interfaces.js";

type Key = RequestInfo | URL;

const requestOf = (key: Key): Request => (key instanceof Request ? key : new Request(key));

function matches(stored: Request, key: Key | undefined, { ignoreSearch, ignoreMethod }: CacheQueryOptions): boolean {
  if (key === undefined) return true;
  const wanted = requestOf(key);
  const address = ({ url }: Request): string => url.replace(ignoreSearch ? /[?#].*/ : /#.*/, "");
  return (ignoreMethod || wanted.method === "GET") && address(stored) === address(wanted);
}

export class Cache {
  readonly #responses = new Map<Request, Response>();

  async keys(key?: Key, options: CacheQueryOptions = {}): Promise<Request[]> {
    return [...this.#responses.keys()].filter((stored) => matches(stored, key, options));
  }

  async matchAll(key?: Key, options?: CacheQueryOptions): Promise<Response[]> {
    return (await this.keys(key, options)).flatMap((stored) => this.#responses.get(stored)?.clone() ?? []);
  }

  async match(key: Key, options?: CacheQueryOptions): Promise<Response | undefined> {
    return (await this.matchAll(key, options))[0];
  }

  async put(key: Key, response: Response): Promise<void> {
    const request = requestOf(key);
    if (request.method !== "GET") {
      throw typeError("execute 'put' on 'Cache'", `Request method '${request.method}' is unsupported`);
    }
    const kept = response.clone();
    await response.arrayBuffer();
    await this.delete(request);
    this.#responses.set(request, kept);
  }

  async add(key: Key): Promise<void> {
    await this.addAll([key]);
  }

  async addAll(keys: Key[]): Promise<void> {
    const responses = await Promise.all(keys.map((key) => fetch(key)));
    if (!responses.every(({ ok }) => ok)) throw typeError("execute 'addAll' on 'Cache'", "Request failed");
    for (const [index, key] of keys.entries()) await this.put(key, responses[index]);
  }

  async delete(key: Key, options?: CacheQueryOptions): Promise<boolean> {
    return (await this.keys(key, options)).filter((stored) => this.#responses.delete(stored)).length > 0;
  }
}

const caches = perTopWindow(() => new Map<string, Cache>());

export class CacheStorage {
  async open(name: string): Promise<Cache> {
    return caches().get(name) ?? caches().set(name, new Cache()).get(name)!;
  }

  async has(name: string): Promise<boolean> {
    return caches().has(name);
  }

  async delete(name: string): Promise<boolean> {
    return caches().delete(name);
  }

  async keys(): Promise<string[]> {
    return [...caches().keys()];
  }

  async match(key: Key, options: MultiCacheQueryOptions = {}): Promise<Response | undefined> {
    for (const [name, cache] of caches()) {
      const response = name === (options.cacheName ?? name) && (await cache.match(key, options));
      if (response) return response;
    }
    return undefined;
  }
}

exposeInterface(Cache);
exposeInterface(CacheStorage);
