import type { Modifiers } from "../../../../engine/events/keys.js";
import { errand } from "../../shared/page-channel.js";

/** Resolves when the page has dealt with the input. */
export const sendInput = (method: string, params: object): Promise<void> => errand("input", method, params);

/** As the DevTools protocol counts them. */
export const modifierBits = ({ altKey, ctrlKey, metaKey, shiftKey }: Modifiers): number =>
  (altKey ? 1 : 0) | (ctrlKey ? 2 : 0) | (metaKey ? 4 : 0) | (shiftKey ? 8 : 0);
