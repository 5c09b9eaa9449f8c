// How WebIDL converts arguments. A template is used for text because, unlike String(), it refuses a symbol.

export const toText = (value: unknown): string => `${value}`;
export const toTextOrEmpty = (value: unknown): string => (value === null ? "" : `${value}`);
export const toNamespace = (value: unknown): string | null => (value == null ? null : `${value}` || null);
export const toUnsigned = (value: unknown): number => (value as number) >>> 0;

export function toDictionary<Dictionary extends object>(value: Dictionary | null | undefined): Partial<Dictionary> {
  if (value == null) return {};
  if (Object(value) !== value) throw new TypeError("The options are not an object.");
  return value;
}

export function toKeyword<Keyword extends string>(value: unknown, keywords: readonly Keyword[]): Keyword {
  const text = toText(value) as Keyword;
  if (keywords.includes(text)) return text;
  throw new TypeError(`The provided value '${text}' is not one of ${keywords.join(", ")}.`);
}

export const asciiUppercase = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

/** The distinct words of a text such as a class attribute. */
export const tokensOf = (text: string): string[] => [...new Set(text.match(/[^\t\n\f\r ]+/g))];
