export interface Modifiers {
  shiftKey: boolean;
  ctrlKey: boolean;
  altKey: boolean;
  metaKey: boolean;
}

/** A key as its default actions see it. */
export interface KeyStroke extends Modifiers {
  key: string;
  code: string;
  keyCode: number;
}

export const NO_MODIFIERS: Modifiers = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };

export const modifiersOf = ({ shiftKey, ctrlKey, altKey, metaKey }: Modifiers): Modifiers => ({
  shiftKey,
  ctrlKey,
  altKey,
  metaKey,
});

/** Whether the modifiers make a key a command, which types nothing. */
export const isCommand = (modifiers: Modifiers): boolean => modifiers.ctrlKey || modifiers.altKey || modifiers.metaKey;
