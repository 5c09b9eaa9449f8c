// A page owns all that the engine knows about one document. Any number of pages can be alive at once.

import { emulatorOf } from "./adapters/index.js";
import { installRepairs } from "./bindings/index.js";
import { stores } from "./tree/page-state.js";

const pages = new WeakMap<Document, Page>();

export class Page {
  private constructor(readonly document: Document) {}

  /** The page of a document: an emulator's, or a real browser's, where only the input calls keep state. */
  static of(document: Document): Page {
    let page = pages.get(document);
    if (!page) pages.set(document, (page = new Page(document)));
    return page;
  }

  /** Makes the emulator's window behave as Chromium's does. It is safe to call again. */
  prepare(): this {
    installRepairs(emulatorOf(this.document));
    return this;
  }

  /** Forgets all that is held, hovered, dragged, composed or copied, and ends the call in progress. No event is sent. */
  resetInput(): void {
    stores.input.dispose(this.document);
  }

  /** Readies the page for the next test. `restoreContent` runs when no device is left to react to it. */
  reset(restoreContent?: () => void): void {
    this.resetInput();
    restoreContent?.();
    stores.page.reset(this.document);
  }

  /** Ends all of the page's state. The window is closed by whoever opened it. */
  dispose(): void {
    this.resetInput();
    stores.page.dispose(this.document);
  }
}
