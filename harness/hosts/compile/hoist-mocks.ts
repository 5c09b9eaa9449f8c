// Rewrites a spec so that its `QTest.mockModule` calls can take effect before its imports are evaluated.
// Each call, and each declaration that its factory uses, becomes a function declaration: those exist from the start.
import { createRequire } from "node:module";
import type * as Babel from "@babel/parser";
import type MagicString from "magic-string";
import { babelPluginsFor } from "../../checks/call-source.js";
import { freeNamesIn, namesDeclaredBy, ownNodesOf, type Statement } from "./free-names.js";

type Of<Type> = Extract<Statement, { type: Type }>;
type Call = Extract<Of<"ExpressionStatement">["expression"], { type: "CallExpression" }>;

export interface MockCall {
  specifier: string;
  /** The name of the function that gives its factory. */
  getter: string;
  /** The factory may take the original, which must then be compiled too. */
  mayUseOriginal: boolean;
  isAsync: boolean;
  /** The last of the imports that the factory reads as it runs: how many have finished after it, and its name. */
  awaitedImport?: { count: number; specifier: string };
  line: number;
  column: number;
}

export interface HoistedSpec {
  mocks: MockCall[];
  /** The names that the spec declares or imports at its top level. */
  names: Set<string>;
  /** `first` stands before all else, and `beforeImports` after the imports that a factory uses and before the rest. */
  print(
    first: string,
    beforeImports: string,
    afterImport?: (count: number) => string,
  ): { code: string; map: ReturnType<MagicString["generateMap"]> };
}

/** A fault of the spec, with its place as compilers give it. */
export const mockFault = (message: string, file: string, { line, column }: { line: number; column: number }): Error =>
  Object.assign(new Error(`QTest.mockModule(): ${message}`), { loc: { file, line, column } });

const require = createRequire(import.meta.url);

function mockCallIn(statement: Statement): Call | undefined {
  const call = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  if (call?.type !== "CallExpression" || call.callee.type !== "MemberExpression") return undefined;
  const { property } = call.callee;
  return property.type === "Identifier" && property.name === "mockModule" ? call : undefined;
}

function specifierOf([first]: Call["arguments"]): string | undefined {
  if (first?.type === "TemplateLiteral" && first.expressions.length === 0) return first.quasis[0].value.cooked;
  return first?.type === "StringLiteral" ? first.value : undefined;
}

/** Turns `const a = 1` into a variable, a function that sets it once, and a call of that. */
function wrapDeclaration(text: MagicString, statement: Statement, name: string): void {
  const opening = `var ${namesDeclaredBy(statement).join(", ")}; function ${name}() { if (${name}.ran) return; ${name}.ran = true; (`;
  const closing = `); } ${name}();`;
  if (statement.type === "ClassDeclaration" || statement.type === "TSEnumDeclaration") {
    const declared = statement.id!.name;
    text.prependRight(statement.start!, `${opening}${declared} = (() => { `);
    text.appendLeft(statement.end!, `; return ${declared}; })()${closing}`);
  } else if (statement.type === "VariableDeclaration") {
    const { declarations } = statement;
    text.overwrite(statement.start!, declarations[0].start!, opening).appendLeft(declarations.at(-1)!.end!, closing);
    for (const { id, definite } of declarations) {
      const type = "typeAnnotation" in id ? id.typeAnnotation : undefined;
      if (type) text.update(type.start! - (definite ? 1 : 0), type.end!, " ");
    }
  }
}

/** Gives nothing for a file without such a call at its top level, or one that the compiler will refuse anyway. */
export function hoistMocks(source: string, file: string): HoistedSpec | undefined {
  if (!source.includes("mockModule")) return undefined;
  let body: Statement[];
  try {
    const { parse } = require("@babel/parser") as typeof Babel;
    ({ body } = parse(source, { sourceType: "module", attachComment: false, plugins: babelPluginsFor(file) }).program);
  } catch {
    return undefined;
  }
  const statements = body.map((each) => (each.type === "ExportNamedDeclaration" && each.declaration) || each);
  const declarations = new Map(
    statements.flatMap((each) => namesDeclaredBy(each).map((name) => [name, each] as const)),
  );
  const text = new (require("magic-string") as typeof MagicString)(source);
  const hoisted = new Set<Statement>();
  const setterOf = (statement: Statement): string => `__qtestDeclare${statements.indexOf(statement)}`;
  const hasSetter = ({ type }: Statement): boolean => /^(Variable|Class|TSEnum)Declaration$/.test(type);

  function usedBy(
    node: Statement | Call["arguments"][number],
    entersFunctions: boolean,
    found = new Set<Statement>(),
  ): Set<Statement> {
    for (const declaration of freeNamesIn(node, entersFunctions).flatMap((name) => declarations.get(name) ?? [])) {
      if (found.has(declaration)) continue;
      found.add(declaration);
      const isFollowed = entersFunctions ? declaration.type !== "ImportDeclaration" : hasSetter(declaration);
      if (isFollowed) usedBy(declaration, entersFunctions, found);
    }
    return found;
  }

  const allImports = statements.filter((each) => each.type === "ImportDeclaration");

  function rewrite(call: Call, index: number): MockCall {
    const [specifier, factory, place] = [specifierOf(call.arguments), call.arguments[1], call.loc!.start];
    if (specifier === undefined) throw mockFault("write the module's name in the call, as plain text.", file, place);
    if (!factory) throw mockFault(`give a function that returns the exports of "${specifier}".`, file, place);
    const used = usedBy(factory, true);
    const setters = statements.filter((each) => used.has(each) && hasSetter(each));
    const waiting = setters.find((each) => ownNodesOf(each).some(({ type }) => type === "AwaitExpression"));
    if (waiting) {
      const fault = `the factory uses "${namesDeclaredBy(waiting)[0]}", which awaits. Move that into an async factory.`;
      throw mockFault(fault, file, place);
    }
    const readAtOnce = new Set([factory, ...setters].flatMap((each) => [...usedBy(each, false)]));
    const last = allImports.findLast((each) => readAtOnce.has(each));
    for (const each of used) hoisted.add(each);
    const getter = `__qtestMock${index}`;
    const opening = `function ${getter}() { ${setters.map((each) => `${setterOf(each)}(); `).join("")}return (`;
    text.overwrite(call.start!, factory.start!, opening).overwrite(factory.end!, call.end!, "); }");
    const written =
      factory.type === "ArrowFunctionExpression" || factory.type === "FunctionExpression" ? factory : undefined;
    return {
      specifier,
      getter,
      mayUseOriginal: written?.params.length !== 0,
      isAsync: written?.async ?? false,
      awaitedImport: last && { count: allImports.indexOf(last) + 1, specifier: last.source.value },
      ...place,
    };
  }

  const mocks = statements.flatMap((each) => mockCallIn(each) ?? []).map(rewrite);
  if (mocks.length === 0) return undefined;
  if (allImports.length === 0)
    throw mockFault("it works only in a spec that uses `import`, not `require`.", file, mocks[0]);
  for (const each of hoisted) if (hasSetter(each)) wrapDeclaration(text, each, setterOf(each));
  const imports = allImports.filter((each) => hoisted.has(each));
  for (const { start, end } of imports) text.remove(start!, end!);
  if (source.startsWith("#!")) text.overwrite(0, 2, "//");
  return {
    mocks,
    names: new Set(declarations.keys()),
    print(first, beforeImports, afterImport = () => "") {
      const usedImports = imports
        .map((each) => `${source.slice(each.start!, each.end!)};${afterImport(allImports.indexOf(each) + 1)}`)
        .join("");
      const whole = text.clone().prepend(`${first}${usedImports}${beforeImports}\n`);
      return { code: whole.toString(), map: whole.generateMap({ source: file, hires: "boundary" }) };
    },
  };
}
