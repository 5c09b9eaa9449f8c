// A window's `location`, `history` and `navigation`.
import { openPopup, setLocation } from "../../adapters/bundle/frames.js";
import { allWindows } from "../../adapters/bundle/windows.js";
import type { Submission } from "../../adapters/bundled.js";
import type { PageWindow } from "../../adapters/emulator.js";
import { INTERNAL, resolveUrl } from "../base/interfaces.js";
import { History } from "./history.js";
import { Location } from "./location.js";
import { Navigation } from "./navigation.js";
import { SessionHistory, type NavigationOptions } from "./session-history.js";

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

/** The window that a link's or a form's target names. Nothing if that is a new one. */
function windowNamed(window: Window, target: string): Window | undefined {
  if (target === "" || target === "_self") return window;
  if (target === "_top") return globalThis.window;
  if (target === "_parent") return window.frameElement?.ownerDocument.defaultView ?? globalThis.window;
  return allWindows().find(({ name }) => name === target);
}

function navigate(window: Window, address: string | URL, options?: NavigationOptions, from = window): void {
  const url = resolveUrl(from, address);
  if (url) sessionOf(window).navigate(url, options);
}

/** A new window gets its address, and loads nothing. */
export function openFor(window: Window): unknown {
  return function open(address: string | URL = "", target = "_blank", features = ""): Window | null {
    const named = windowNamed(window, target || "_blank");
    if (!named) return openPopup(window, String(address), target, features);
    if (address !== "") navigate(named, address, {}, window);
    return named;
  };
}

/** Takes the place of the class through which happy-dom sends a frame to an address. */
export const BrowserFrameNavigator = {
  async navigate({ frame, url }: { frame: { window: Window }; url: string }): Promise<null> {
    navigate(frame.window, url);
    return null;
  },
  submit(window: Window, { url, target, body, isMultipart }: Submission): void {
    const named = windowNamed(window, target);
    if (!body) window.open(url, target || "_self");
    else if (named) navigate(named, url, { formData: body, isMultipart });
  },
};
