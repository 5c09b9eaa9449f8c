// CSS text to component values, as CSS Syntax defines them: tokens, with functions and brackets holding theirs.

import { asciiLowercase } from "../../dom/idl/infra.js";

type TokenType = "ident" | "function" | "block" | "hash" | "string" | "url" | "number" | "delim" | "space" | "bad";

export interface Token {
  type: TokenType;
  /** The name, content, character or opening bracket, without escapes. Of a number, its unit in lower case. */
  value: string;
  /** As it was written. */
  text: string;
  number: number;
  children: readonly Token[];
}

const ESCAPE = String.raw`\\(?:[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?|[^\n\r\f]|$)`;
const NAME = String.raw`(?:[\w\-\u0080-\uffff\0]|${ESCAPE})`;
const IDENT = String.raw`(?:--|-?(?:[a-z_\u0080-\uffff\0]|${ESCAPE}))${NAME}*`;
const SPACE = String.raw`[ \t\n\r\f]`;
const quoted = (quote: string): string =>
  String.raw`${quote}(?:[^${quote}\\\n\r\f]|${ESCAPE}|\\\r?[\n\r\f])*(${quote})?`;

const TOKEN = new RegExp(
  [
    `(${SPACE}+)`,
    String.raw`(\/\*[^]*?(?:\*\/|$))`,
    String.raw`([+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?)(%|${IDENT})?`,
    String.raw`url\((?!${SPACE}*["'])((?:[^)\\]|\\[^]?)*)\)?`,
    String.raw`(${IDENT})(\()?`,
    `#(${NAME}+)`,
    quoted('"'),
    quoted("'"),
    "[^]",
  ].join("|"),
  "iy",
);
const IS_IDENT = new RegExp(`^${IDENT}$`, "i");
const ESCAPES = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|(\r?[\n\r\f])|([^])|$)|\0/gi;
const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };
const NO_CHILDREN: readonly Token[] = [];

function unescaped(text: string): string {
  if (!text.includes("\\") && !text.includes("\0")) return text;
  return text.replace(ESCAPES, (_, hex?: string, newline?: string, character?: string) => {
    if (!hex) return newline ? "" : character && character !== "\0" ? character : "\ufffd";
    const code = parseInt(hex, 16);
    return code === 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? "\ufffd" : String.fromCodePoint(code);
  });
}

function tokenOf(match: RegExpExecArray): Token {
  const [text, space, , number, unit = "", url, ident, call, hash, doubleEnd, singleEnd] = match;
  const token = (type: TokenType, value: string): Token => ({
    type,
    value,
    text,
    number: number ? Number(number) : NaN,
    children: NO_CHILDREN,
  });
  if (space) return token("space", " ");
  if (number) return token("number", unescaped(unit).toLowerCase());
  if (ident) return token(call ? "function" : "ident", unescaped(ident));
  if (hash) return token("hash", unescaped(hash));
  if (url !== undefined)
    return token(/["'(\s]/.test(url.trim().replace(ESCAPES, "")) ? "bad" : "url", unescaped(url.trim()));
  if (text[0] === '"' || text[0] === "'") {
    const end = doubleEnd ?? singleEnd;
    const content = end ? text.slice(1, -1) : text.slice(1).replace(/(?<!\\)((?:\\\\)*)\\$/, "$1");
    return token(end || match.index + text.length === match.input.length ? "string" : "bad", unescaped(content));
  }
  return token(CLOSERS[text] ? "block" : ")]}".includes(text) ? "bad" : "delim", text);
}

/** Comments are left out. The end of the text closes whatever is open. */
export function tokensOf(text: string): Token[] {
  let at = 0;
  function readUntil(closer: string | undefined): Token[] {
    const tokens: Token[] = [];
    while (at < text.length) {
      const start = (TOKEN.lastIndex = at);
      const match = TOKEN.exec(text)!;
      at = TOKEN.lastIndex;
      if (match[0] === closer) break;
      if (match[2]) continue;
      const token = tokenOf(match);
      if (token.type === "function" || token.type === "block") {
        token.children = readUntil(token.type === "function" ? ")" : CLOSERS[token.value]);
        token.text = text.slice(start, at);
      }
      if (token.type !== "space" || tokens.at(-1)?.type !== "space") tokens.push(token);
    }
    return tokens;
  }
  return readUntil(undefined);
}

export const withoutSpaces = (tokens: readonly Token[]): Token[] => tokens.filter(({ type }) => type !== "space");

export const isDelim = (token: Token | undefined, character: string): boolean =>
  token?.type === "delim" && token.value === character;

/** The name of an identifier in lower case, or an empty string for any other token. */
export const keywordOf = (token: Token | undefined): string =>
  token?.type === "ident" ? asciiLowercase(token.value) : "";

/** The name of a function in lower case, or an empty string for any other token. */
export const functionOf = (token: Token | undefined): string =>
  token?.type === "function" ? asciiLowercase(token.value) : "";

export const isInteger = (token: Token): boolean =>
  token.type === "number" && /^[+-]?\d+(?![.\d]|e[+-]?\d)/i.test(token.text);

export const isIdentifier = (text: string): boolean => IS_IDENT.test(text);

export function splitAt(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (isDelim(token, separator)) parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts;
}

export const someToken = (tokens: readonly Token[], test: (token: Token) => boolean): boolean =>
  tokens.some((token) => test(token) || someToken(token.children, test));

export const textOf = (tokens: readonly Token[], between = ""): string =>
  tokens
    .map(({ text }) => text)
    .join(between)
    .trim();
