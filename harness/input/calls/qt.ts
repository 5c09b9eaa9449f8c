import { NAMED_KEYS } from "../devices/us-keyboard.js";

type Letter =
  | "A"
  | "B"
  | "C"
  | "D"
  | "E"
  | "F"
  | "G"
  | "H"
  | "I"
  | "J"
  | "K"
  | "L"
  | "M"
  | "N"
  | "O"
  | "P"
  | "Q"
  | "R"
  | "S"
  | "T"
  | "U"
  | "V"
  | "W"
  | "X"
  | "Y"
  | "Z";
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type RegularKeys = { readonly [Name in `Key_${Letter | Digit | `F${Exclude<Digit, 0> | 10 | 11 | 12}`}`]: string };

const regularKeys = Object.fromEntries([
  ...[..."abcdefghijklmnopqrstuvwxyz0123456789"].map((key) => [`Key_${key.toUpperCase()}`, key]),
  ...[...NAMED_KEYS.keys()].filter((key) => /^F\d/.test(key)).map((key) => [`Key_${key}`, key]),
]) as RegularKeys;

/** Qt's names for mouse buttons, modifiers and keys. A key's value is its DOM `key`: `Qt.Key_Return` is "Enter". */
export const Qt = Object.freeze({
  NoButton: 0,
  LeftButton: 1,
  RightButton: 2,
  MiddleButton: 4,
  BackButton: 8,
  ForwardButton: 16,

  NoModifier: 0,
  ShiftModifier: 0x02000000,
  ControlModifier: 0x04000000,
  AltModifier: 0x08000000,
  MetaModifier: 0x10000000,
  /** The key is the one on the number pad. */
  KeypadModifier: 0x20000000,

  ...regularKeys,
  Key_Escape: "Escape",
  Key_Tab: "Tab",
  Key_Backtab: "Backtab",
  Key_Backspace: "Backspace",
  Key_Return: "Enter",
  Key_Enter: "Enter",
  Key_Insert: "Insert",
  Key_Delete: "Delete",
  Key_Pause: "Pause",
  Key_Print: "PrintScreen",
  Key_Clear: "Clear",
  Key_Home: "Home",
  Key_End: "End",
  Key_Left: "ArrowLeft",
  Key_Up: "ArrowUp",
  Key_Right: "ArrowRight",
  Key_Down: "ArrowDown",
  Key_PageUp: "PageUp",
  Key_PageDown: "PageDown",
  Key_Shift: "Shift",
  Key_Control: "Control",
  Key_Meta: "Meta",
  Key_Alt: "Alt",
  Key_AltGr: "AltGraph",
  Key_CapsLock: "CapsLock",
  Key_NumLock: "NumLock",
  Key_ScrollLock: "ScrollLock",
  Key_Menu: "ContextMenu",
  Key_Help: "Help",
  Key_Space: " ",
  Key_Exclam: "!",
  Key_QuoteDbl: '"',
  Key_NumberSign: "#",
  Key_Dollar: "$",
  Key_Percent: "%",
  Key_Ampersand: "&",
  Key_Apostrophe: "'",
  Key_ParenLeft: "(",
  Key_ParenRight: ")",
  Key_Asterisk: "*",
  Key_Plus: "+",
  Key_Comma: ",",
  Key_Minus: "-",
  Key_Period: ".",
  Key_Slash: "/",
  Key_Colon: ":",
  Key_Semicolon: ";",
  Key_Less: "<",
  Key_Equal: "=",
  Key_Greater: ">",
  Key_Question: "?",
  Key_At: "@",
  Key_BracketLeft: "[",
  Key_Backslash: "\\",
  Key_BracketRight: "]",
  Key_AsciiCircum: "^",
  Key_Underscore: "_",
  Key_QuoteLeft: "`",
  Key_BraceLeft: "{",
  Key_Bar: "|",
  Key_BraceRight: "}",
  Key_AsciiTilde: "~",
} as const);
