import { exposeInterface, domError, INTERNAL, requireInternal, resolveUrl } from "../base/interfaces.js";
import type { NavigationOptions, SessionHistory } from "./session-history.js";

const PARTS = ["protocol", "host", "hostname", "port", "pathname", "search", "hash"] as const;

/** Its members are its own, as in a browser. Unlike there, a spec may replace them. */
export class Location {
  constructor(key: typeof INTERNAL, history: SessionHistory) {
    requireInternal(key);
    const go = (action: string, address: unknown, type?: NavigationOptions["type"]): void => {
      const url = resolveUrl(history.window, address);
      if (!url) throw domError("SyntaxError", `${action} on 'Location'`, `'${String(address)}' is not a valid URL.`);
      history.navigate(url, { type });
    };
    const members = {
      ancestorOrigins: [],
      get href() {
        return history.current.url.href;
      },
      set href(address) {
        go("set the 'href' property", address);
      },
      get origin() {
        return history.current.url.origin;
      },
      assign: (address: string | URL) => go("execute 'assign'", address),
      reload: () => history.navigate(history.current.url, { type: "reload" }),
      replace: (address: string | URL) => go("execute 'replace'", address, "replace"),
      toString: () => history.current.url.href,
    };
    Object.defineProperties(this, Object.getOwnPropertyDescriptors(members));
    for (const part of PARTS) {
      Object.defineProperty(this, part, {
        configurable: true,
        enumerable: true,
        get: () => history.current.url[part],
        set(value: string) {
          const url = new URL(history.current.url);
          url[part] = part === "hash" ? `${value}` || "#" : value;
          if (part !== "hash" || url.hash !== history.current.url.hash) history.navigate(url);
        },
      });
    }
  }
}

exposeInterface(Location);
