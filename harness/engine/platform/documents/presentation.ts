// Full screen, pointer lock and picture in picture: which element has each, and the events. No size changes.
import { Event } from "../base/dom.js";
import { nextTask } from "../base/host.js";
import { fire } from "../base/interfaces.js";

/** A mode that at most one element of a document is in. */
class Mode {
  readonly #holders = new WeakMap<Document, Element>();

  constructor(readonly announce: (element: Element, hasEntered: boolean) => void) {}

  holderIn(document: Document): Element | null {
    const element = this.#holders.get(document);
    return element?.isConnected ? element : null;
  }

  async enter(element: Element): Promise<void> {
    if (!element.isConnected) throw new TypeError("Element is not connected");
    await nextTask();
    this.#holders.set(element.ownerDocument, element);
    this.announce(element, true);
  }

  async leave(document: Document): Promise<void> {
    const element = this.holderIn(document);
    if (!element) throw new TypeError("Document not active");
    await nextTask();
    this.#holders.delete(document);
    this.announce(element, false);
  }
}

const bubbling = (type: string): Event => new Event(type, { bubbles: true, composed: true });

const fullscreen = new Mode((element) => fire(element, bubbling("fullscreenchange")));
const pointerLock = new Mode((element) => fire(element.ownerDocument, "pointerlockchange"));
const pictureInPicture = new Mode((element, hasEntered) =>
  fire(element, bubbling(hasEntered ? "enterpictureinpicture" : "leavepictureinpicture")),
);

export const documentPresentation: object & ThisType<Document> = {
  get fullscreenEnabled(): boolean {
    return true;
  },
  get fullscreen(): boolean {
    return fullscreen.holderIn(this) !== null;
  },
  get fullscreenElement(): Element | null {
    return fullscreen.holderIn(this);
  },
  exitFullscreen(): Promise<void> {
    return fullscreen.leave(this);
  },
  get pointerLockElement(): Element | null {
    return pointerLock.holderIn(this);
  },
  exitPointerLock(): void {
    if (pointerLock.holderIn(this)) void pointerLock.leave(this);
  },
  get pictureInPictureEnabled(): boolean {
    return true;
  },
  get pictureInPictureElement(): Element | null {
    return pictureInPicture.holderIn(this);
  },
  exitPictureInPicture(): Promise<void> {
    return pictureInPicture.leave(this);
  },
};

export const elementPresentation: object & ThisType<Element> = {
  requestFullscreen(): Promise<void> {
    return fullscreen.enter(this);
  },
  requestPointerLock(): Promise<void> {
    return pointerLock.enter(this);
  },
};

export const videoPresentation: object & ThisType<HTMLVideoElement> = {
  requestPictureInPicture(): Promise<void> {
    return pictureInPicture.enter(this);
  },
};
