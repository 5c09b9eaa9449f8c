// `import()` in a classic script. Node would look for a file, so each is made a call of the page's loader.
import type * as Babel from "@babel/parser";
import { loadModule } from "../../adapters/bundle/modules.js";
import { host } from "../base/host.js";

const LOADER = "qtest-dom.import";

function importPositions(source: string): number[] {
  if (!/\bimport\s*\(/.test(source)) return [];
  const positions: number[] = [];
  const visit = (node: unknown): void => {
    if (typeof node !== "object" || node === null) return;
    const { type, start } = node as { type?: string; start: number };
    if (type === "ImportExpression") positions.push(start);
    Object.values(node).forEach(visit);
  };
  const { parse } = host.load<typeof Babel>("@babel/parser");
  visit(parse(source, { createImportExpressions: true, attachComment: false }).program);
  return positions.sort((first, second) => first - second);
}

export function withPageImports(window: Window, source: string, url: string): string {
  const positions = importPositions(source);
  if (positions.length === 0) return source;
  const loaderFor = (base: string) => async (specifier: string) => (await loadModule(window, specifier, base))();
  Reflect.set(window, Symbol.for(LOADER), loaderFor);
  const call = `globalThis[Symbol.for("${LOADER}")](${JSON.stringify(url)})`;
  return positions.reduceRight((text, at) => text.slice(0, at) + call + text.slice(at + "import".length), source);
}
