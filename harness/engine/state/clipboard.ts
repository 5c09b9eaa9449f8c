// A window's clipboard: what the keys and `navigator.clipboard` both read and write.

import { inputState } from "../tree/page-state.js";

/** The clipboard's text by media type. Images and other binary data are kept as files. */
export type Contents = Map<string, string | File>;

export const clipboardOf = inputState((): { contents: Contents } => ({ contents: new Map() }));
