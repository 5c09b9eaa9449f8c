import type { PageWindow } from "../../adapters/emulator.js";
import { mediumOf } from "../../style/cascade/document-styles.js";
import { mediaMatches, serializeMedia } from "../../style/sheets/media.js";

/** `matchMedia`, with the same answers as the style sheets get. */
export class MediaQueries {
  readonly #window: PageWindow;
  /** The lists that have listeners, and what each last told them. */
  readonly #told = new Map<MediaQueryList, boolean>();

  constructor(window: PageWindow) {
    this.#window = window;
  }

  readonly matchMedia = (query: string): MediaQueryList => {
    const window = this.#window;
    const target = new window.EventTarget();
    const list = target as MediaQueryList;
    const listeners = new Set<unknown>();
    const add = target.addEventListener.bind(target);
    const remove = target.removeEventListener.bind(target);
    let handler: EventListener | null = null;
    const callHandler = (event: Event): void => handler?.call(list, event);

    Object.assign(list, {
      media: serializeMedia(String(query)),
      addEventListener: (...args: Parameters<typeof add>) => {
        add(...args);
        listeners.add(args[1]);
        if (!this.#told.has(list)) this.#told.set(list, list.matches);
      },
      removeEventListener: (...args: Parameters<typeof remove>) => {
        remove(...args);
        listeners.delete(args[1]);
        if (!listeners.size) this.#told.delete(list);
      },
      addListener: (listener: EventListener) => list.addEventListener("change", listener),
      removeListener: (listener: EventListener) => list.removeEventListener("change", listener),
    });
    return Object.defineProperties(list, {
      matches: {
        get: () => mediaMatches(list.media, mediumOf(window.document)),
        enumerable: true,
      },
      onchange: {
        // happy-dom calls whatever this gives, in addition to the listeners.
        get: () => (this.#isSending ? null : handler),
        set(value: EventListener | null) {
          handler = value;
          list[value ? "addEventListener" : "removeEventListener"]("change", callHandler);
        },
      },
    });
  };

  #isSending = false;

  /** Sends `change` to each list whose answer has changed. */
  review(): void {
    for (const [list, told] of this.#told) {
      const { matches, media } = list;
      if (matches === told) continue;
      this.#told.set(list, matches);
      this.#isSending = true;
      try {
        list.dispatchEvent(Object.assign(new this.#window.Event("change"), { matches, media }));
      } finally {
        this.#isSending = false;
      }
    }
  }
}
