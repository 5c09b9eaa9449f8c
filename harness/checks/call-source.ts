// The text of a check's arguments, read from the spec when a log needs it.
import type * as Babel from "@babel/parser";
import { fileState } from "../runner/file-state.js";
import { platform, type Frame } from "../runner/platform.js";

interface Position {
  line: number;
  column: number;
}

interface SyntaxNode {
  type: string;
  start: number;
  end: number;
  loc: { start: Position; end: Position };
  arguments?: SyntaxNode[];
  body?: SyntaxNode;
  params?: SyntaxNode[];
}

interface ParsedFile {
  text: string;
  calls: SyntaxNode[];
  classes: SyntaxNode[];
  /** Strings keep their spaces, and comments are dropped. */
  literals: SyntaxNode[];
  comments: SyntaxNode[];
}

/** A long-lived process may see a source change between two specs. */
const parsedSources = fileState(() => new Map<string, ParsedFile | undefined>());

function collect(node: unknown, parsed: ParsedFile): void {
  if (typeof node !== "object" || node === null) return;
  const { type } = node as SyntaxNode;
  if (type === "CallExpression" || type === "OptionalCallExpression") parsed.calls.push(node as SyntaxNode);
  if (type === "ClassDeclaration" || type === "ClassExpression") parsed.classes.push(node as SyntaxNode);
  if (type === "StringLiteral" || type === "RegExpLiteral" || type === "TemplateElement") {
    parsed.literals.push(node as SyntaxNode);
  }
  for (const [key, child] of Object.entries(node)) if (key !== "loc") collect(child, parsed);
}

/** The syntax that a script of this name may hold. */
export function babelPluginsFor(file: string): Babel.ParserPlugin[] {
  const plugins: Babel.ParserPlugin[] = ["decorators-legacy", "decoratorAutoAccessors", "explicitResourceManagement"];
  if (/\.[cm]?tsx?$/.test(file)) plugins.push("typescript");
  // In a .ts file, `<T>x` is a cast.
  if (!/\.[cm]?ts$/.test(file)) plugins.push("jsx");
  return plugins;
}

function parseFile(file: string): ParsedFile | undefined {
  const text = platform.readText(file);
  if (text === undefined) return undefined;
  const plugins = babelPluginsFor(file);
  try {
    const { parse } = platform.load<typeof Babel>("@babel/parser");
    const tree = parse(text, { sourceType: "module", errorRecovery: true, attachComment: false, plugins });
    const parsed: ParsedFile = {
      text,
      calls: [],
      classes: [],
      literals: [],
      comments: (tree.comments ?? []) as SyntaxNode[],
    };
    collect(tree.program, parsed);
    return parsed;
  } catch {
    // Such as a single-file component. The check still fails, with plain names for its arguments.
    return undefined;
  }
}

function parsedOnce(file: string): ParsedFile | undefined {
  const parsedFiles = parsedSources();
  if (!parsedFiles.has(file)) parsedFiles.set(file, parseFile(file));
  return parsedFiles.get(file);
}

/** The classes of a file, as Babel's nodes. */
export const classesIn = (file: string): unknown[] => parsedOnce(file)?.classes ?? [];

const isBefore = (a: Position, b: Position): boolean => a.line < b.line || (a.line === b.line && a.column < b.column);

/** The innermost call around a position. Engines point at the callee or its bracket, never into an argument. */
function callAt(calls: SyntaxNode[], position: Position): SyntaxNode | undefined {
  return calls.findLast(({ loc }) => !isBefore(position, loc.start) && isBefore(position, loc.end));
}

/** The text as C's preprocessor would quote it: on one line, with single spaces. */
function quote({ text, literals, comments }: ParsedFile, node: SyntaxNode): string {
  const inside = (each: SyntaxNode): boolean => each.start >= node.start && each.end <= node.end;
  const islands = [...literals.filter(inside), ...comments.filter(inside)].sort((a, b) => a.start - b.start);
  let quoted = "";
  let code = "";
  let from = node.start;
  for (const { type, start, end } of islands) {
    code += text.slice(from, start);
    from = end;
    if (type.startsWith("Comment")) {
      code += " ";
    } else {
      quoted += code.replace(/\s+/g, " ") + text.slice(start, end).replace(/\s*\n\s*/g, " ");
      code = "";
    }
  }
  return quoted + (code + text.slice(from, node.end)).replace(/\s+/g, " ");
}

const isThunk = ({ type, params, body }: SyntaxNode): boolean =>
  type === "ArrowFunctionExpression" && params?.length === 0 && body?.type !== "BlockStatement";

/** The arguments of the call at `frame`, or none if they cannot be told. `() => x` is shown as `x`. */
export function argumentsAt(frame: Frame | undefined): string[] {
  if (!frame) return [];
  const parsed = parsedOnce(frame.file);
  const args = parsed && callAt(parsed.calls, { line: frame.line, column: frame.column - 1 })?.arguments;
  if (!args || args.some(({ type }) => type === "SpreadElement")) return [];
  return args.map((node) => quote(parsed, (isThunk(node) && node.body) || node));
}
