// The names that a piece of a spec declares, and those that it takes from outside itself.
import type * as Babel from "@babel/parser";

export type Statement = ReturnType<typeof Babel.parse>["program"]["body"][number];

interface SyntaxNode {
  type: string;
  start?: number | null;
  end?: number | null;
  loc?: { start: { line: number; column: number } } | null;
}

const NOT_EVALUATED = /^(loc|extra|typeAnnotation|typeParameters|typeArguments|returnType|implements)$/;

const isFunction = ({ type }: SyntaxNode): boolean => /Function|Method/.test(type);

function childrenOf(node: SyntaxNode & { computed?: boolean }): unknown[] {
  const isEvaluated = (key: string): boolean =>
    key === "property" || key === "key" ? Boolean(node.computed) : !NOT_EVALUATED.test(key);
  return Object.entries(node).flatMap(([key, child]) =>
    isEvaluated(key) && typeof child === "object" ? (child ?? []) : [],
  );
}

/** A node and those below it, but for what is inside a function. */
export function ownNodesOf(node: SyntaxNode): SyntaxNode[] {
  return [
    node,
    ...(isFunction(node) ? [] : childrenOf(node).flatMap((child) => (child ? ownNodesOf(child as SyntaxNode) : []))),
  ];
}

function namesBoundBy(pattern: unknown): string[] {
  const node = pattern as Record<string, unknown> | null;
  if (node?.type === "Identifier") return [String(node.name)];
  const parts = node && (node.properties ?? node.elements ?? node.value ?? node.left ?? node.argument);
  return parts ? [parts].flat().flatMap(namesBoundBy) : [];
}

export function namesDeclaredBy(statement: Statement): string[] {
  if ("declare" in statement && statement.declare) return [];
  if (statement.type === "ImportDeclaration") return statement.specifiers.map(({ local }) => local.name);
  if (statement.type === "VariableDeclaration") return statement.declarations.flatMap(({ id }) => namesBoundBy(id));
  const isNamed =
    statement.type === "FunctionDeclaration" ||
    statement.type === "ClassDeclaration" ||
    statement.type === "TSEnumDeclaration";
  return isNamed && statement.id ? [statement.id.name] : [];
}

/** With `entersFunctions` false, only the names that are read when the node itself is evaluated or called. */
export function freeNamesIn(node: SyntaxNode, entersFunctions = true): string[] {
  const own = isFunction(node)
    ? childrenOf(node).flatMap((child) => ownNodesOf(child as SyntaxNode))
    : ownNodesOf(node);
  const names = own.flatMap((each) => {
    if (isFunction(each)) return entersFunctions ? freeNamesIn(each) : [];
    return /^(JSX)?Identifier$/.test(each.type) && "name" in each ? [String(each.name)] : [];
  });
  if (!("params" in node)) return names;
  const local = [
    ...(node.params as unknown[]).flatMap(namesBoundBy),
    ...own.flatMap((each) => namesDeclaredBy(each as Statement)),
  ];
  return names.filter((name) => !local.includes(name));
}
