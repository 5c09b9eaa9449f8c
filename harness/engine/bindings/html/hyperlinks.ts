// The parts of a link's address, which applications also use to take any URL apart.

import { BUNDLED, type Repair, replace } from "../../adapters/patch.js";
import { urlIn } from "./reflection-kinds.js";

const PARTS = ["protocol", "username", "password", "host", "hostname", "port", "pathname", "search", "hash"] as const;

const partMembers = (part: (typeof PARTS)[number]): object => ({
  get [part]() {
    return urlIn(this as unknown as Element, "href")?.[part] ?? (part === "protocol" ? ":" : "");
  },
  set [part](value: string) {
    const link = this as unknown as Element;
    const url = urlIn(link, "href");
    if (url) link.setAttribute("href", Object.assign(url, { [part]: value }).href);
  },
});

export const hyperlinkBindings: Repair = {
  for: BUNDLED,
  prototypes({ HTMLAnchorElement, HTMLAreaElement }) {
    for (const { prototype } of [HTMLAnchorElement, HTMLAreaElement]) {
      for (const part of PARTS) replace(prototype, partMembers(part));
      replace(prototype, {
        get origin() {
          return urlIn(this as Element, "href")?.origin ?? "";
        },
        toString() {
          return this.href;
        },
      });
    }
    replace(HTMLAnchorElement.prototype, {
      get text() {
        return (this as Element).textContent;
      },
      set text(text: unknown) {
        (this as Element).textContent = `${text}`;
      },
    });
  },
};
