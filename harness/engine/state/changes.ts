import { noteStateChange as tellCascade } from "../style/index.js";
import { emulatorOf } from "../adapters/index.js";

/** Notes a change that selectors can see and no attribute shows, such as hover or focus. */
export function noteStateChange(elements: readonly Element[]): void {
  const document = elements[0]?.ownerDocument;
  if (!document) return;
  const emulator = emulatorOf(document);
  for (const element of elements) emulator.forgetMatches(element);
  tellCascade(document);
}
