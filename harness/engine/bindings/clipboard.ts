// `navigator.clipboard`, on the same store as the keys for copy and paste.

import type { PageWindow } from "../adapters/emulator.js";
import { EVERY_EMULATOR, type Repair } from "../adapters/patch.js";
import { clipboardOf, type Contents } from "../state/clipboard.js";

type ItemData = Record<string, string | Blob | PromiseLike<string | Blob>>;

/** For jsdom, which has none. */
function clipboardItemClass(window: PageWindow) {
  return class ClipboardItem {
    readonly #data: ItemData;

    constructor(data: ItemData) {
      this.#data = data;
    }

    get types(): string[] {
      return Object.keys(this.#data);
    }

    async getType(type: string): Promise<Blob> {
      const data = await this.#data[type];
      if (data === undefined) throw new window.DOMException(`The clipboard item has no ${type}.`, "NotFoundError");
      return typeof data === "string" ? new window.Blob([data], { type }) : data;
    }
  };
}

function methodsFor(window: PageWindow): Pick<Clipboard, "read" | "readText" | "write" | "writeText"> {
  const store = () => clipboardOf(window.document);
  return {
    readText: async () => String(store().contents.get("text/plain") ?? ""),
    async writeText(text) {
      store().contents = new Map([["text/plain", String(text)]]);
    },
    async read() {
      const blobs = [...store().contents].map(([type, data]) => [type, new window.Blob([data], { type })]);
      return blobs.length ? [new window.ClipboardItem(Object.fromEntries(blobs))] : [];
    },
    async write(items) {
      const contents: Contents = new Map();
      for (const item of items) {
        for (const type of item.types) {
          const blob = await item.getType(type);
          const name = type.replace("/", ".");
          contents.set(type, type.startsWith("text/") ? await blob.text() : new window.File([blob], name, { type }));
        }
      }
      store().contents = contents;
    },
  };
}

/** Connects `navigator.clipboard` to the store. A test's own stand-in, or stand-in method, is left alone. */
function provideClipboard(window: PageWindow): void {
  const { navigator } = window;
  window.ClipboardItem ??= clipboardItemClass(window) as unknown as typeof ClipboardItem;
  if (!navigator.clipboard) {
    const value = Object.assign(new window.EventTarget(), methodsFor(window));
    Object.defineProperty(navigator, "clipboard", { value, configurable: true, writable: true });
  } else if (window.Clipboard && navigator.clipboard instanceof window.Clipboard) {
    const { clipboard } = navigator;
    if (!Object.hasOwn(clipboard, "readText")) void carryOver(clipboard, window.document);
    Object.assign(clipboard, methodsFor(window), { ...clipboard });
  }
}

/** Keeps the text that was written to happy-dom's own clipboard before the first input call. */
async function carryOver(clipboard: Clipboard, document: Document): Promise<void> {
  // A read is refused only if the test has denied the permission, and then there is nothing to keep.
  const text = await clipboard.readText().catch(() => "");
  if (text && !clipboardOf(document).contents.size) clipboardOf(document).contents.set("text/plain", text);
}

export const clipboardRepairs: Repair = { for: EVERY_EMULATOR, window: provideClipboard };
