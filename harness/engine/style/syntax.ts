// CSS text to blocks and declarations. happy-dom's own parser drops layers, nested rules and what follows an @import.

export interface Declaration {
  name: string;
  value: string;
  important: boolean;
}

/** A rule or at-rule. `body` is absent from a statement such as `@layer a, b;` and from a declaration. */
interface Item {
  head: string;
  body?: string;
}

const STRING_OR_COMMENT = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|url\([^"')]*\))|\/\*[^]*?(?:\*\/|$)/g;

export const withoutComments = (text: string): string =>
  text.includes("/*") ? text.replace(STRING_OR_COMMENT, "$1") : text;

/** The index of the first of `stops` that is outside all strings and brackets, or the length of the text. */
export function findOutside(text: string, stops: string, from = 0): number {
  let depth = 0;
  let quote = "";
  for (let index = from; index < text.length; index++) {
    const character = text[index];
    if (character === "\\") index++;
    else if (quote) quote = character === quote || character === "\n" ? "" : quote;
    else if (depth === 0 && stops.includes(character)) return index;
    else if (character === '"' || character === "'") quote = character;
    else if (character === "(" || character === "[" || character === "{") depth++;
    else if (depth > 0 && (character === ")" || character === "]" || character === "}")) depth--;
  }
  return text.length;
}

export function splitOutside(text: string, separators: string): string[] {
  const parts: string[] = [];
  for (let start = 0; start < text.length;) {
    const end = findOutside(text, separators, start);
    const part = text.slice(start, end).trim();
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

export function itemsOf(text: string): Item[] {
  const items: Item[] = [];
  for (let start = 0; start < text.length;) {
    let end = findOutside(text, ";{", start);
    const head = text.slice(start, end).trim();
    if (text[end] === "{") {
      const open = end + 1;
      end = findOutside(text, "}", open);
      items.push({ head, body: text.slice(open, end) });
    } else if (head) items.push({ head });
    start = end + 1;
  }
  return items;
}

export function declarationOf(text: string): Declaration | undefined {
  const colon = text.indexOf(":");
  if (colon < 1) return undefined;
  const name = text.slice(0, colon).trim();
  const full = text.slice(colon + 1).trim();
  const value = full.replace(/\s*!\s*important$/i, "");
  return { name: name.startsWith("--") ? name : name.toLowerCase(), value, important: value !== full };
}

export const declarationsOf = (text: string): Declaration[] =>
  splitOutside(withoutComments(text), ";").flatMap((part) => declarationOf(part) ?? []);
