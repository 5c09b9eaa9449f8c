// What needs a permission or a device. As under `--browser`, only the clipboard is granted, and there is no camera.
import { warnUnmodelled } from "../../adapters/unmodelled.js";
import { EventTarget } from "../base/dom.js";
import { queueTask } from "../base/host.js";
import { exposeInterface, fire, typeError } from "../base/interfaces.js";

const PERMISSIONS = `accelerometer background-fetch background-sync camera clipboard-read clipboard-write
  display-capture geolocation gyroscope idle-detection local-fonts magnetometer microphone midi notifications
  payment-handler periodic-background-sync persistent-storage push screen-wake-lock storage-access window-management`;

export class PermissionStatus extends EventTarget {
  constructor(
    readonly name: string,
    readonly state: PermissionState,
  ) {
    super();
  }
}

export class Permissions {
  async query({ name }: { name: string }): Promise<PermissionStatus> {
    if (!PERMISSIONS.split(/\s+/).includes(name)) {
      throw typeError(
        "execute 'query' on 'Permissions'",
        `'${name}' is not a valid enum value of type PermissionName.`,
      );
    }
    return new PermissionStatus(name, name.startsWith("clipboard") ? "granted" : "denied");
  }
}

export class GeolocationPositionError {
  readonly code = 1;
  readonly message = "User denied Geolocation";
}

type OnFailure = ((error: GeolocationPositionError) => void) | null;

export class Geolocation {
  #watches = 0;

  getCurrentPosition(_onPosition: unknown, onFailure?: OnFailure): void {
    queueTask(() => onFailure?.(new GeolocationPositionError()));
  }

  watchPosition(onPosition: unknown, onFailure?: OnFailure): number {
    this.getCurrentPosition(onPosition, onFailure);
    return ++this.#watches;
  }

  clearWatch(): void {}
}

export class MediaDevices extends EventTarget {
  async enumerateDevices(): Promise<MediaDeviceInfo[]> {
    return [];
  }

  async getUserMedia(): Promise<never> {
    throw new DOMException("Requested device not found", "NotFoundError");
  }

  async getDisplayMedia(): Promise<never> {
    throw new DOMException("Permission denied", "NotAllowedError");
  }

  getSupportedConstraints(): MediaTrackSupportedConstraints {
    return { deviceId: true, facingMode: true, frameRate: true, height: true, width: true };
  }
}

export class Notification extends EventTarget {
  static readonly permission = "denied";

  constructor(
    readonly title: string,
    options: NotificationOptions = {},
  ) {
    super();
    Object.assign(this, { body: "", icon: "", tag: "", data: null }, options);
    queueTask(() => fire(this, "error"));
  }

  static async requestPermission(callback?: (permission: string) => void): Promise<string> {
    callback?.("denied");
    return "denied";
  }

  close(): void {}
}

export class StorageManager {
  async estimate(): Promise<StorageEstimate> {
    warnUnmodelled("the space that storage takes", "estimate() gives a usage of 0");
    return { quota: 2 ** 30, usage: 0 };
  }

  async persist(): Promise<boolean> {
    return false;
  }

  async persisted(): Promise<boolean> {
    return false;
  }
}

/** No host runs a service worker, as its requests would get past the spec's rules. */
export class ServiceWorkerContainer extends EventTarget {
  readonly controller = null;
  readonly ready: Promise<never> = new Promise(() => {});

  async register(): Promise<void> {
    console.warn(
      "Specs run no service worker, so register() does nothing. Answer requests with QTest.answerRequest().",
    );
  }

  async getRegistration(): Promise<void> {}

  async getRegistrations(): Promise<never[]> {
    return [];
  }

  startMessages(): void {}
}

for (const Class of [Permissions, Geolocation, StorageManager]) exposeInterface(Class);
exposeInterface(GeolocationPositionError, { constants: { PERMISSION_DENIED: 1, POSITION_UNAVAILABLE: 2, TIMEOUT: 3 } });
exposeInterface(PermissionStatus, { events: "change" });
exposeInterface(MediaDevices, { events: "devicechange" });
exposeInterface(Notification, { events: "click show error close" });
exposeInterface(ServiceWorkerContainer, { events: "controllerchange message messageerror" });
