// A window's `location`, `history` and `navigation`.
import { setLocation } from "../../adapters/bundle/frames.js";
import type { PageWindow } from "../../adapters/emulator.js";
import { INTERNAL, resolveUrl } from "../base/interfaces.js";
import { History } from "./history.js";
import { Location } from "./location.js";
import { Navigation } from "./navigation.js";
import { SessionHistory } from "./session-history.js";

const SESSION = Symbol("session history");

export const sessionOf = (window: Window): SessionHistory => Reflect.get(window, SESSION);

export function historyMembers(window: PageWindow, url: string): object {
  const session = new SessionHistory(window, url);
  const location = new Location(INTERNAL, session) as globalThis.Location;
  const history = new History(INTERNAL, session);
  let navigation: Navigation | undefined;
  setLocation(window, location, (address) => (session.current.url = new URL(address)));
  Reflect.set(window, SESSION, session);
  return {
    history,
    get location() {
      return location;
    },
    set location(address: unknown) {
      location.href = String(address);
    },
    get navigation() {
      return (navigation ??= new Navigation(INTERNAL, session));
    },
  };
}

/** Takes the place of the class through which happy-dom sends a frame to an address. */
export const BrowserFrameNavigator = {
  async navigate({
    frame,
    url,
    formData,
  }: {
    frame: { window: Window };
    url: string;
    formData?: FormData;
  }): Promise<null> {
    const target = resolveUrl(frame.window, url);
    if (target) sessionOf(frame.window).navigate(target, { formData });
    return null;
  },
};
