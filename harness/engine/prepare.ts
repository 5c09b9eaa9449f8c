import { installRepairs } from "./bindings/index.js";
import { prepareEditing } from "./behaviour/editing/index.js";
import type { Emulator } from "./adapters/emulator.js";
import { emulatorOf } from "./adapters/index.js";

const prepared = new WeakSet<Emulator>();

let latest: WeakRef<Document> | undefined;

/** The page that was last prepared or given input. A call without a target has no other to show in its error. */
export const latestDocument = (): Document | undefined => latest?.deref();

export function noteDocument(document: Document): void {
  if (latestDocument() !== document) latest = new WeakRef(document);
}

export function prepareDocument(document: Document): void {
  noteDocument(document);
  const emulator = emulatorOf(document);
  if (prepared.has(emulator)) return;
  prepared.add(emulator);
  installRepairs(emulator);
  prepareEditing(emulator.window);
}
