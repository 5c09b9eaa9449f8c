// The bundle's cookie jar, which the top window and its frames share.
import CookieStringUtility from "happy-dom/lib/cookie/urilities/CookieStringUtility.js";
import { frameOf } from "./windows.js";

/** A script neither sees nor sets a cookie that is `HttpOnly`. */
type Party = "script" | "network";

/** As the `Cookie` header has them, those with the longest paths first. */
export function cookiesFor(url: string, party: Party = "network"): string {
  const jar = frameOf(window)?.page.context.cookieContainer;
  const cookies = jar?.getCookies(new URL(url) as never, party === "script") ?? [];
  return CookieStringUtility.cookiesToString(cookies.sort((first, second) => second.path.length - first.path.length));
}

export function storeCookie(address: string, header: string, party: Party = "network"): void {
  const url = new URL(address);
  const cookie = CookieStringUtility.stringToCookie(url as never, header);
  if (!cookie || (cookie.httpOnly && party === "script")) return;
  // Without a path it belongs to the folder of its address, and replaces a cookie that names that.
  if (!cookie.path.startsWith("/")) cookie.path = url.pathname.replace(/\/[^/]*$/, "") || "/";
  // The jar would keep one with `max-age=0` until the clock moves.
  if (cookie.expires && Number(cookie.expires) <= Date.now()) cookie.expires = new Date(0);
  frameOf(window)?.page.context.cookieContainer.addCookies([cookie]);
}

/** Gives what puts all cookies back as they are now. */
export function markCookies(): () => void {
  const jar = frameOf(window)?.page.context.cookieContainer;
  const cookies = jar?.getCookies(null, false) ?? [];
  return () => {
    jar?.clearCookies();
    jar?.addCookies(cookies);
  };
}
