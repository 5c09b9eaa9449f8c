// Cuts CSS text into rules, declarations and words without making tokens, so that only what is used is ever parsed.

const COMMENTS_AND_SPACE = /^(?:\s|\/\*[^]*?(?:\*\/|$))+|(?:\s|\/\*(?:(?!\*\/)[^])*\*\/)+$/g;
const UNQUOTED_URL = /(?<=url)\((?!\s*["'])(?:[^)\\]|\\[^])*/iy;

/** Without the white space and comments at its ends. */
export const trimmed = (text: string): string =>
  text.includes("/*") ? text.replace(COMMENTS_AND_SPACE, "") : text.trim();

function endOfString(text: string, open: number): number {
  for (let at = open + 1; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === text[open] || text[at] === "\n") return at;
  }
  return text.length;
}

/** The index of the first of `stops` that is outside all strings, comments and brackets, or the length of the text. */
export function findOutside(text: string, stops: string, from = 0): number {
  const closers: string[] = [];
  for (let at = from; at < text.length; at++) {
    const character = text[at];
    if (character >= "a" && character <= "z") continue;
    if (character === "\\") at++;
    else if (character === "/" && text[at + 1] === "*") at = text.indexOf("*/", at + 2) + 1 || text.length;
    else if (closers.length === 0 && stops.includes(character)) return at;
    else if (character === '"' || character === "'") at = endOfString(text, at);
    else if (character === "(") {
      UNQUOTED_URL.lastIndex = at;
      if (UNQUOTED_URL.test(text)) at = UNQUOTED_URL.lastIndex;
      else closers.push(")");
    } else if (character === "[") closers.push("]");
    else if (character === "{") closers.push("}");
    else if (closers.length > 0 && character === closers[closers.length - 1]) closers.pop();
  }
  return text.length;
}

export function splitOutside(text: string, separators: string): string[] {
  const parts: string[] = [];
  for (let start = 0; start < text.length;) {
    const end = findOutside(text, separators, start);
    const part = trimmed(text.slice(start, end));
    if (part) parts.push(part);
    start = end + 1;
  }
  return parts;
}

export const wordsOf = (value: string): string[] => splitOutside(value, " \t\n\r");

/** `repeat(2, 1fr)` gives `["repeat", "2", "1fr"]`, and a plain word gives itself. */
export function callOf(text: string): string[] {
  const open = text.indexOf("(");
  return open < 0 ? [text] : [text.slice(0, open), ...splitOutside(text.slice(open + 1, -1), ",")];
}

/** A rule or a declaration. `body` is absent from a declaration, and from a statement such as `@layer a, b;`. */
export interface Item {
  head: string;
  body?: string;
}

const BEFORE_RULE = /(?:\s|\/\*[^]*?(?:\*\/|$)|<!--|-->(?!\w))*/y;
const CUSTOM_PROPERTY = /--[^:;{}]*:/y;

/** Outside a style rule a semicolon ends only an at-rule: before any other rule it spoils the selector. */
export function itemsOf(text: string, holdsDeclarations: boolean): Item[] {
  const items: Item[] = [];
  for (let start = 0; start < text.length;) {
    BEFORE_RULE.lastIndex = start;
    BEFORE_RULE.test(text);
    start = CUSTOM_PROPERTY.lastIndex = BEFORE_RULE.lastIndex;
    const isCustom = holdsDeclarations && CUSTOM_PROPERTY.test(text);
    let end = findOutside(text, isCustom ? ";" : holdsDeclarations || text[start] === "@" ? ";{" : "{", start);
    const head = trimmed(text.slice(start, end));
    if (text[end] === "{") {
      const open = end + 1;
      end = findOutside(text, "}", open);
      items.push({ head, body: text.slice(open, end) });
    } else if (head) items.push({ head });
    start = end + 1;
  }
  return items;
}
