// How a layer keeps state for each page. `Page` resets and disposes of all of it, and knows none of it.

/** Gives a document's copy of the state, made on first use. */
export interface PageState<T> {
  (document: Document): T;
  /** The state, if something has used it. */
  peek(document: Document): T | undefined;
}

export interface Lifecycle<T> {
  /** Called between two tests, once the page has its old content back. */
  reset?(state: T, document: Document): void;
  /** Called when the state ends. A state that holds only data needs none. */
  dispose?(state: T, document: Document): void;
}

interface Entry {
  value: unknown;
  lifecycle: Lifecycle<unknown>;
}

/** The states that last equally long, for each document. */
class Store {
  readonly #documents = new WeakMap<Document, (Entry | undefined)[]>();
  #size = 0;

  declare<T>(create: (document: Document) => T, lifecycle: Lifecycle<T>): PageState<T> {
    const index = this.#size++;
    const stateOf = (document: Document): T => {
      let entries = this.#documents.get(document);
      if (!entries) this.#documents.set(document, (entries = []));
      return (entries[index] ??= { value: create(document), lifecycle }).value as T;
    };
    const peek = (document: Document): T | undefined => this.#documents.get(document)?.[index]?.value as T | undefined;
    return Object.assign(stateOf, { peek });
  }

  reset(document: Document): void {
    this.#documents.get(document)?.forEach((entry) => entry?.lifecycle.reset?.(entry.value, document));
  }

  /** Ends the upper layers' states first, as those may rest on the lower ones'. */
  dispose(document: Document): void {
    const entries = this.#documents.get(document);
    for (const entry of entries?.toReversed() ?? []) entry?.lifecycle.dispose?.(entry.value, document);
    this.#documents.delete(document);
  }
}

/** For `Page` alone. */
export const stores = { page: new Store(), input: new Store() };

/** Declares state that lasts as long as its page, such as the top layer, the styles and the boxes. */
export const pageState = <T>(create: (document: Document) => T, lifecycle: Lifecycle<T> = {}): PageState<T> =>
  stores.page.declare(create, lifecycle);

/** Declares state that each test starts without, such as what is hovered, held down or copied. */
export const inputState = <T>(create: (document: Document) => T, dispose?: Lifecycle<T>["dispose"]): PageState<T> =>
  stores.input.declare(create, { dispose });
