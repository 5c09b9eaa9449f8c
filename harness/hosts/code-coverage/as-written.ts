// The syntax tree of a script without what the bundler has added. A module then has the same statements and functions
// in every script, whether that evaluates it at once or wraps it to be evaluated later.
import { parse } from "@babel/parser";
import { KEEP_MODULE } from "../compile/for-coverage.js";

type Tree = ReturnType<typeof parse>;
type Statement = Tree["program"]["body"][number];
type Expression = Extract<Statement, { type: "ExpressionStatement" }>["expression"];

/** How the bundler's own statements and functions begin. */
const ADDED = [
  /^(__name|__export|__reExport|__reExpose)\(/,
  /^(await )?init_[\w$]+\(\);/,
  /^(var )?(__qtestModule\d* = |[\w$]+_exports\d* = \{\};|import_[\w$]+ = __toESM\()/,
  // What it makes of `import()`.
  /^\(\) => \(?(init_[\w$]+\(\)|__toESM\(|[\w$]+_exports\d*\))/,
];

const LONGEST_BEGINNING = 200;

export function isAddedByBundler(node: { type: string; start?: number | null }, code: string): boolean {
  if (!["ExpressionStatement", "VariableDeclaration", "ArrowFunctionExpression"].includes(node.type)) return false;
  const text = code.slice(node.start!, node.start! + LONGEST_BEGINNING);
  return text.startsWith(KEEP_MODULE) || ADDED.some((pattern) => pattern.test(text));
}

/** The statements in `var init_a = __esm({ "a.ts"() { … } })`. */
function wrappedBy(statement: Statement): Statement[] | undefined {
  const call = statement.type === "VariableDeclaration" ? statement.declarations[0].init : undefined;
  if (call?.type !== "CallExpression" || call.callee.type !== "Identifier") return undefined;
  const [modules] = /^__(esm|commonJS)$/.test(call.callee.name) ? call.arguments : [];
  const [module] = modules?.type === "ObjectExpression" ? modules.properties : [];
  return module?.type === "ObjectMethod" ? module.body.body : undefined;
}

/** In a wrapped module, `const a = 1, b = 2` has become `a = 1, b = 2`. */
function asDeclaration(statement: Statement): Statement {
  if (statement.type !== "ExpressionStatement") return statement;
  const { expression, start, end } = statement;
  const parts: Expression[] = expression.type === "SequenceExpression" ? expression.expressions : [expression];
  const declarations = parts.flatMap((part) =>
    part.type === "AssignmentExpression" && part.operator === "=" && part.left.type !== "MemberExpression"
      ? { type: "VariableDeclarator", id: part.left, init: part.right, start: part.start, end: part.end }
      : [],
  );
  if (declarations.length < parts.length) return statement;
  return { type: "VariableDeclaration", kind: "var", declarations, start, end } as Statement;
}

/** `code` is one function, as the compiler writes it. */
export function treeAsWritten(code: string): Tree {
  const tree = parse(code, { sourceType: "module", errorRecovery: true });
  const [script] = tree.program.body;
  if (script.type !== "ExpressionStatement" || script.expression.type !== "FunctionExpression") {
    throw new Error("The script of a spec is not one function.");
  }
  tree.program.body = script.expression.body.body
    .flatMap((statement) => wrappedBy(statement) ?? statement)
    .filter((statement) => !isAddedByBundler(statement, code))
    .map(asDeclaration);
  return tree;
}
