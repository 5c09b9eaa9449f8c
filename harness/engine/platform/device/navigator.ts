// `navigator`, as Chrome has it on a Linux desktop with no touch screen.
import { exposeInterface, INTERNAL, requireInternal, resolveUrl } from "../base/interfaces.js";
import { fetchRequest } from "../network/fetch.js";
import { Request } from "../network/request.js";
import { LockManager } from "./locks.js";
import { MediaSession } from "./media-session.js";
import { Permissions, Geolocation, MediaDevices, ServiceWorkerContainer, StorageManager } from "./permissions.js";
import { Clipboard, MimeTypeArray, PluginArray } from "../../adapters/bundle/navigator.js";
import { EventTarget } from "../base/dom.js";

/** The version of Chromium that the emulator was last compared with. */
const VERSION = "156";
const APP_VERSION = `5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${VERSION}.0.0.0 Safari/537.36`;

const FACTS = {
  appCodeName: "Mozilla",
  appName: "Netscape",
  appVersion: APP_VERSION,
  cookieEnabled: true,
  deviceMemory: 8,
  doNotTrack: null,
  hardwareConcurrency: 8,
  language: "en-US",
  languages: Object.freeze(["en-US"]),
  maxTouchPoints: 0,
  onLine: true,
  pdfViewerEnabled: true,
  platform: "Linux x86_64",
  product: "Gecko",
  productSub: "20030107",
  userAgent: `Mozilla/${APP_VERSION}`,
  vendor: "Google Inc.",
  vendorSub: "",
  webdriver: true,
};

function userAgentData(): object {
  const brands = [
    { brand: "Not:A-Brand", version: "8" },
    { brand: "Chromium", version: VERSION },
  ];
  const data = { brands, mobile: false, platform: "Linux" };
  return { ...data, toJSON: () => data, getHighEntropyValues: async () => data };
}

/** Each is made when a page first asks for it. */
const SERVICES: Record<string, (window: Window) => unknown> = {
  clipboard: (window) => new Clipboard(window as never),
  connection: () => Object.assign(new EventTarget(), { effectiveType: "4g", downlink: 10, rtt: 0, saveData: false }),
  geolocation: () => new Geolocation(),
  locks: () => new LockManager(),
  mediaDevices: () => new MediaDevices(),
  mediaSession: () => new MediaSession(),
  mimeTypes: () => new MimeTypeArray([]),
  permissions: () => new Permissions(),
  plugins: () => new PluginArray([]),
  serviceWorker: () => new ServiceWorkerContainer(),
  storage: () => new StorageManager(),
  userAgentData,
};

export class Navigator {
  readonly #window: Window;
  readonly #services: Record<string, unknown> = {};

  constructor(key: typeof INTERNAL, window: Window) {
    requireInternal(key);
    this.#window = window;
  }

  static {
    for (const [name, value] of Object.entries(FACTS)) {
      Object.defineProperty(this.prototype, name, { configurable: true, get: () => value });
    }
    for (const [name, create] of Object.entries(SERVICES)) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: Navigator) {
          return (this.#services[name] ??= create(this.#window));
        },
      });
    }
  }

  sendBeacon(address: string | URL, body?: BodyInit): boolean {
    const url = resolveUrl(this.#window, address) ?? address;
    const request = new Request(url, { method: "POST", body, mode: "no-cors", credentials: "include" });
    // Nobody hears how a beacon fares.
    fetchRequest(this.#window, request).catch(() => {});
    return true;
  }

  getGamepads(): null[] {
    return [null, null, null, null];
  }

  javaEnabled(): boolean {
    return false;
  }

  vibrate(): boolean {
    return true;
  }
}

exposeInterface(Navigator);
