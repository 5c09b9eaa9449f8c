// How CSSOM writes identifiers, strings and numbers.

const escapeCode = (character: string): string =>
  character === "\0" ? "\ufffd" : `\\${character.charCodeAt(0).toString(16)} `;

const isControl = (character: string): boolean => character < " " || character === "\x7f";

export function serializeIdentifier(name: string): string {
  if (name === "-") return "\\-";
  return name.replace(/(?<=^-?)\d|[^\w\-\u0080-\uffff]/g, (character) =>
    isControl(character) || /\d/.test(character) ? escapeCode(character) : `\\${character}`,
  );
}

export function serializeString(text: string): string {
  const escape = (character: string): string => (isControl(character) ? escapeCode(character) : `\\${character}`);
  return `"${text.replace(/["\\]|[^ -~\u0080-\uffff]/g, escape)}"`;
}

/** Six significant digits, as C's `%g` writes them. */
export function serializeNumber(value: number): string {
  const rounded = Number(value.toPrecision(6));
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 1e-4 && size < 1e6)) return String(rounded);
  return rounded.toExponential().replace(/(?<=e[+-])\d$/, "0$&");
}
