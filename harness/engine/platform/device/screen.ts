import { EventTarget } from "../base/dom.js";
import { perTopWindow } from "../base/host.js";
import { exposeInterface } from "../base/interfaces.js";

export class ScreenOrientation extends EventTarget {
  get type(): OrientationType {
    return "landscape-primary";
  }

  get angle(): number {
    return 0;
  }

  async lock(): Promise<never> {
    throw new DOMException("screen.orientation.lock() is not available on this device.", "NotSupportedError");
  }

  unlock(): void {}
}

exposeInterface(ScreenOrientation, { events: "change" });

const orientation = perTopWindow(() => new ScreenOrientation());

export const screenMembers: object = {
  availLeft: 0,
  availTop: 0,
  isExtended: false,
  get orientation(): ScreenOrientation {
    return orientation();
  },
};
