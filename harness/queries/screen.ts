// Testing Library's queries, loaded on first use.
import type * as TestingLibrary from "@testing-library/dom";
import { trackCall } from "../runner/awaited.js";
import { platform } from "../runner/platform.js";
import { pollUntil } from "../runner/waiting.js";
import { requireDocument } from "./document.js";
import { filterByName } from "./name-filter.js";

type Query = (container: HTMLElement, ...args: unknown[]) => unknown;

const library = (): typeof TestingLibrary => platform.load("@testing-library/dom");

const KINDS = ["Role", "Text", "LabelText", "PlaceholderText", "AltText", "Title", "DisplayValue", "TestId"];
const NAMES = ["get", "getAll", "query", "queryAll", "find", "findAll"].flatMap((verb) =>
  KINDS.map((kind) => `${verb}By${kind}`),
);

const libraryQuery = (name: string): Query => (library().queries as unknown as Record<string, Query>)[name];

/** What `queryAllByRole` finds, sooner. Nothing, where the short cut does not hold. */
function queryAllByRoleAndName(container: HTMLElement, role: unknown, given: unknown): HTMLElement[] | undefined {
  const options = (given ?? {}) as TestingLibrary.ByRoleOptions;
  const { name } = options;
  const { throwSuggestions, computedStyleSupportsPseudoElements } = library().getConfig();
  if (typeof name !== "string" && !(name instanceof RegExp)) return undefined;
  if (!container?.isConnected || options.suggest || throwSuggestions || computedStyleSupportsPseudoElements)
    return undefined;
  const sifted = {
    querySelector: () => null,
    querySelectorAll: (selector: string) => filterByName(container, selector, name),
  };
  return libraryQuery("queryAllByRole")(sifted as unknown as HTMLElement, role, options) as HTMLElement[];
}

function queryNamed(name: string): Query {
  if (!name.endsWith("ByRole")) return libraryQuery(name);
  return (container, ...args) => {
    const found = queryAllByRoleAndName(container, args[0], args[1]);
    const wantsAll = name.includes("All");
    // The library words each failure itself, from the whole page.
    if (!found || (found.length === 0 ? name.startsWith("get") : found.length > 1 && !wantsAll)) {
      return libraryQuery(name)(container, ...args);
    }
    return wantsAll ? found : (found[0] ?? null);
  };
}

/** Waits as the harness does. The library's own wait would hang under virtual time, and could go unawaited. */
function find(name: string, container: HTMLElement, [matcher, options, waiting]: unknown[]): Promise<unknown> {
  const { timeout = library().getConfig().asyncUtilTimeout } = (waiting ?? {}) as TestingLibrary.waitForOptions;
  const query = queryNamed(name.replace("find", "query"));
  const isThere = (): boolean => {
    try {
      return [query(container, matcher, options) ?? []].flat().length > 0;
    } catch {
      return false;
    }
  };
  return trackCall(name, async (call) => {
    await pollUntil(isThere, timeout, call);
    try {
      return queryNamed(name.replace("find", "get"))(container, matcher, options);
    } catch (error) {
      // Its own stack begins after the wait, where the spec is no longer on it.
      throw Object.assign(error as Error, { stack: `${String(error)}\n${call.trace.stack?.replace(/^.*\n/, "")}` });
    }
  });
}

function bindQueries(container: () => HTMLElement): Record<string, unknown> {
  const bind =
    (name: string) =>
    (...args: unknown[]): unknown =>
      name.startsWith("find") ? find(name, container(), args) : queryNamed(name)(container(), ...args);
  return Object.fromEntries(NAMES.map((name) => [name, bind(name)]));
}

const body = (): HTMLElement => requireDocument("screen").body;

/** Testing Library's queries on the whole page. */
export const screen = {
  ...bindQueries(body),
  debug: (element = body(), ...rest) => library().screen.debug(element, ...rest),
  logTestingPlaygroundURL: (element = body()) => library().screen.logTestingPlaygroundURL(element),
} as TestingLibrary.Screen;

/** Testing Library's queries inside one element. */
export const within = ((element: HTMLElement, queries?: typeof TestingLibrary.queries) =>
  queries ? library().within(element, queries) : bindQueries(() => element)) as typeof TestingLibrary.within;
