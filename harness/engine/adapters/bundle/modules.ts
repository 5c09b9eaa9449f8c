// Module scripts that a page loads by itself. happy-dom compiles and links those.
import ECMAScriptModule from "happy-dom/lib/module/ECMAScriptModule.js";
import ModuleFactory from "happy-dom/lib/module/ModuleFactory.js";
import * as PropertySymbol from "happy-dom/lib/PropertySymbol.js";

const factoryFor = (window: Window, url: string): ModuleFactory =>
  new ModuleFactory(window as never, new URL(url) as never);

/** Rejects if the module cannot be fetched. Gives what runs it. */
export async function loadModule(window: Window, specifier: string, base = specifier): Promise<() => Promise<unknown>> {
  const module = await factoryFor(window, base).getModule(specifier);
  return () => module.evaluate();
}

export function runInlineModule(window: Window, source: string): Promise<unknown> {
  const { href } = window.location;
  const init = { window, url: new URL(href), source, factory: factoryFor(window, href) };
  return new ECMAScriptModule(init as never).evaluate();
}

type Specifiers = Record<string, string>;

/** Only a window's first map counts. */
export function useImportMap(window: Window, map: { imports?: Specifiers; scopes?: Record<string, Specifiers> }): void {
  const rulesOf = (specifiers: Specifiers = {}): object[] =>
    Object.entries(specifiers).map(([from, to]) => ({ from, to }));
  const scopes = Object.entries(map.scopes ?? {}).map(([scope, specifiers]) => ({ scope, rules: rulesOf(specifiers) }));
  if (Reflect.get(window, PropertySymbol.moduleImportMap)) return;
  Reflect.set(window, PropertySymbol.moduleImportMap, { imports: rulesOf(map.imports), scopes });
}
