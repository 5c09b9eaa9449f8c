// How HTML reads the text of attributes. Only ASCII counts as white space.

export const tokensOf = (text: string | null): string[] => text?.match(/[^\t\n\f\r ]+/g) ?? [];

export const collapseWhiteSpace = (text: string): string => tokensOf(text).join(" ");

/** The whole number that a text starts with, or NaN. */
export const leadingInteger = (text: string | null): number => Number(/^[\t\n\f\r ]*([-+]?\d+)/.exec(text ?? "")?.[1]);

/** The finite number that a text starts with, or NaN. */
export function leadingNumber(text: string | null): number {
  const number = Number(/^[\t\n\f\r ]*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/i.exec(text ?? "")?.[1]);
  return Number.isFinite(number) ? number : NaN;
}
