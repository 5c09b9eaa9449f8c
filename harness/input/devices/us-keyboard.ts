import type { Key } from "./devices.js";

const [LEFT_SIDE, NUMBER_PAD] = [1, 3];

/** Keys whose `key` is a name, with their `keyCode`. */
export const NAMED_KEYS = new Map<string, number>([
  ...`Backspace 8, Tab 9, Clear 12, Enter 13, Shift 16, Control 17, Alt 18, Pause 19, CapsLock 20, Escape 27, PageUp 33,
    PageDown 34, End 35, Home 36, ArrowLeft 37, ArrowUp 38, ArrowRight 39, ArrowDown 40, PrintScreen 44, Insert 45,
    Delete 46, Help 47, Meta 91, ContextMenu 93, NumLock 144, ScrollLock 145, BrowserBack 166, BrowserForward 167,
    AudioVolumeMute 173, AudioVolumeDown 174, AudioVolumeUp 175, MediaTrackNext 176, MediaTrackPrevious 177,
    MediaStop 178, MediaPlayPause 179, AltGraph 225, Process 229, Dead 0, Unidentified 0`
    .split(/,\s+/)
    .map((entry) => [entry.split(" ")[0]!, Number(entry.split(" ")[1])] as const),
  ...Array.from({ length: 24 }, (_, index) => [`F${index + 1}`, 112 + index] as const),
]);

const CHARACTER_KEYS: [characters: string, code: string, keyCode: number][] = [
  ...[..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter): [string, string, number] => [
    letter.toLowerCase() + letter,
    `Key${letter}`,
    letter.charCodeAt(0),
  ]),
  ...[...")!@#$%^&*("].map((sign, digit): [string, string, number] => [digit + sign, `Digit${digit}`, 48 + digit]),
  [" ", "Space", 32],
  [";:", "Semicolon", 186],
  ["=+", "Equal", 187],
  [",<", "Comma", 188],
  ["-_", "Minus", 189],
  [".>", "Period", 190],
  ["/?", "Slash", 191],
  ["`~", "Backquote", 192],
  ["[{", "BracketLeft", 219],
  ["\\|", "Backslash", 220],
  ["]}", "BracketRight", 221],
  ["'\"", "Quote", 222],
];

const PAD_SIGNS: Record<string, [string, number]> = {
  "*": ["Multiply", 106],
  "+": ["Add", 107],
  "-": ["Subtract", 109],
  ".": ["Decimal", 110],
  "/": ["Divide", 111],
  Enter: ["Enter", 13],
};

const KEYS = new Map<string, Key>();
for (const [characters, code, keyCode] of CHARACTER_KEYS) {
  for (const key of characters) KEYS.set(key, { key, code, keyCode, location: 0, text: key });
}
for (const [key, keyCode] of NAMED_KEYS) {
  const isModifier = /^(Shift|Control|Alt|Meta)$/.test(key);
  const code = isModifier ? `${key}Left` : key === "AltGraph" ? "AltRight" : keyCode % 229 ? key : "";
  KEYS.set(key, { key, code, keyCode, location: isModifier ? LEFT_SIDE : 0, text: key === "Enter" ? "\r" : "" });
}
for (const [character, name] of Object.entries({
  "\n": "Enter",
  "\r": "Enter",
  "\t": "Tab",
  "\b": "Backspace",
  "\x1b": "Escape",
  "\x7f": "Delete",
})) {
  KEYS.set(character, KEYS.get(name)!);
}

/** The key of a US keyboard for a name or a character. Any other character comes from a key without a code. */
export function findKey(key: string): Key | undefined {
  return KEYS.get(key) ?? ([...key].length === 1 ? { key, code: "", keyCode: 0, location: 0, text: key } : undefined);
}

export function onNumberPad(key: Key): Key {
  const [name, keyCode] = /^\d$/.test(key.key) ? [key.key, 96 + Number(key.key)] : (PAD_SIGNS[key.key] ?? []);
  return name ? { ...key, code: `Numpad${name}`, keyCode: keyCode!, location: NUMBER_PAD } : key;
}
