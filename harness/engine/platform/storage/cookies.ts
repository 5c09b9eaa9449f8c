// `document.cookie`.
import { cookiesFor, storeCookie } from "../../adapters/bundle/cookies.js";

/** A frame without an address of its own has the top window's cookies. */
const addressOf = ({ URL }: Document): string => (URL.startsWith("about:") ? document.URL : URL);

export const cookieMembers: object & ThisType<Document> = {
  get cookie(): string {
    return this.defaultView ? cookiesFor(addressOf(this), "script") : "";
  },
  set cookie(text: string) {
    if (this.defaultView) storeCookie(addressOf(this), `${text}`, "script");
  },
};
