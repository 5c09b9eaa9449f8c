// Rewrites a spec so that its `QTest.mockModule` calls can take effect before its imports are evaluated.
// Each call, and each declaration that its factory uses, becomes a function declaration: those exist from the start.
import { createRequire } from "node:module";
import type * as Babel from "@babel/parser";
import type MagicString from "magic-string";
import { babelPluginsFor } from "../../checks/call-source.js";

type Statement = ReturnType<typeof Babel.parse>["program"]["body"][number];
type Of<Type> = Extract<Statement, { type: Type }>;
type Call = Extract<Of<"ExpressionStatement">["expression"], { type: "CallExpression" }>;

interface SyntaxNode {
  type: string;
  start?: number | null;
  end?: number | null;
  loc?: { start: { line: number; column: number } } | null;
}

export interface MockCall {
  specifier: string;
  /** The name of the function that gives its factory. */
  getter: string;
  /** The factory may take the original, which must then be compiled too. */
  mayUseOriginal: boolean;
  isAsync: boolean;
  line: number;
  column: number;
}

export interface HoistedSpec {
  mocks: MockCall[];
  /** The names that the spec declares or imports at its top level. */
  names: Set<string>;
  /** `first` stands before all else, and `beforeImports` after the imports that a factory uses and before the rest. */
  print(first: string, beforeImports: string): { code: string; map: ReturnType<MagicString["generateMap"]> };
}

/** A fault of the spec, with its place as compilers give it. */
export const mockFault = (message: string, file: string, { line, column }: { line: number; column: number }): Error =>
  Object.assign(new Error(`QTest.mockModule(): ${message}`), { loc: { file, line, column } });

const require = createRequire(import.meta.url);

const NOT_EVALUATED = /^(loc|extra|typeAnnotation|typeParameters|typeArguments|returnType|implements)$/;

function* nodesIn(value: unknown, entersFunctions = true): Generator<SyntaxNode> {
  if (typeof value !== "object" || value === null) return;
  const node = value as SyntaxNode & { computed?: boolean };
  if (node.type) yield node;
  if (!entersFunctions && /Function|Method/.test(node.type)) return;
  for (const [key, child] of Object.entries(value)) {
    const isPlainName = (key === "property" || key === "key") && !node.computed;
    if (!isPlainName && !NOT_EVALUATED.test(key)) yield* nodesIn(child, entersFunctions);
  }
}

/** Every name in it, be it one of the top level or a local one that is spelt the same. */
const namesIn = (node: unknown): string[] =>
  [...nodesIn(node)].flatMap((each) =>
    /^(JSX)?Identifier$/.test(each.type) && "name" in each ? [String(each.name)] : [],
  );

function namesBoundBy(pattern: unknown): string[] {
  const node = pattern as Record<string, unknown> | null;
  if (node?.type === "Identifier") return [String(node.name)];
  const parts = node && (node.properties ?? node.elements ?? node.value ?? node.left ?? node.argument);
  return parts ? [parts].flat().flatMap(namesBoundBy) : [];
}

function namesDeclaredBy(statement: Statement): string[] {
  if (statement.type === "ImportDeclaration") return statement.specifiers.map(({ local }) => local.name);
  if (statement.type === "VariableDeclaration") return statement.declarations.flatMap(({ id }) => namesBoundBy(id));
  const isNamed = statement.type === "FunctionDeclaration" || statement.type === "ClassDeclaration";
  return isNamed && statement.id ? [statement.id.name] : [];
}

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
  if (statement.type === "ClassDeclaration") {
    text.prependRight(statement.start!, `${opening}${statement.id!.name} = `).appendLeft(statement.end!, closing);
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
  const hasSetter = ({ type }: Statement): boolean => type === "VariableDeclaration" || type === "ClassDeclaration";

  function usedBy(node: unknown, found = new Set<Statement>()): Set<Statement> {
    for (const declaration of namesIn(node).flatMap((name) => declarations.get(name) ?? [])) {
      if (found.has(declaration)) continue;
      found.add(declaration);
      if (declaration.type !== "ImportDeclaration") usedBy(declaration, found);
    }
    return found;
  }

  function rewrite(call: Call, index: number): MockCall {
    const [specifier, factory, place] = [specifierOf(call.arguments), call.arguments[1], call.loc!.start];
    if (specifier === undefined) throw mockFault("write the module's name in the call, as plain text.", file, place);
    if (!factory) throw mockFault(`give a function that returns the exports of "${specifier}".`, file, place);
    const used = usedBy(factory);
    const setters = statements.filter((each) => used.has(each) && hasSetter(each));
    const waiting = setters.find((each) => [...nodesIn(each, false)].some(({ type }) => type === "AwaitExpression"));
    if (waiting) {
      const fault = `the factory uses "${namesDeclaredBy(waiting)[0]}", which awaits. Move that into an async factory.`;
      throw mockFault(fault, file, place);
    }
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
      ...place,
    };
  }

  const mocks = statements.flatMap((each) => mockCallIn(each) ?? []).map(rewrite);
  if (mocks.length === 0) return undefined;
  for (const each of hoisted) if (hasSetter(each)) wrapDeclaration(text, each, setterOf(each));
  const imports = statements.filter((each) => hoisted.has(each) && each.type === "ImportDeclaration");
  for (const { start, end } of imports) text.remove(start!, end!);
  if (source.startsWith("#!")) text.overwrite(0, 2, "//");
  const usedImports = imports.map(({ start, end }) => `${source.slice(start!, end!)};`).join("");
  return {
    mocks,
    names: new Set(declarations.keys()),
    print(first, beforeImports) {
      const whole = text.clone().prepend(`${first}${usedImports}${beforeImports}\n`);
      return { code: whole.toString(), map: whole.generateMap({ source: file, hires: "boundary" }) };
    },
  };
}
