// The bundle's frames: each holds the window of its current document.
import BrowserFrameFactory from "happy-dom/lib/browser/utilities/BrowserFrameFactory.js";
import * as PropertySymbol from "happy-dom/lib/PropertySymbol.js";
import CrossOriginBrowserWindow from "happy-dom/lib/window/CrossOriginBrowserWindow.js";
import WindowPageOpenUtility from "happy-dom/lib/window/WindowPageOpenUtility.js";
import type { PageWindow } from "../emulator.js";
import { frameOf } from "./windows.js";

/** A new frame's window, with an empty document. Nothing if the parent has closed. */
export function createFrame(parent: Window): PageWindow | undefined {
  const parentFrame = frameOf(parent);
  return parentFrame ? (BrowserFrameFactory.createChildFrame(parentFrame).window as never) : undefined;
}

export function destroyFrame(window: Window): void {
  const frame = frameOf(window);
  if (frame) void BrowserFrameFactory.destroyFrame(frame);
}

export function openPopup(opener: Window, url: string, target: string, features: string): Window | null {
  const frame = frameOf(opener);
  return frame && (WindowPageOpenUtility.openPage(frame, { url, target, features }) as never);
}

/** What another origin may see of a window. */
export const acrossOrigins = (window: Window, viewer: Window): Window =>
  new CrossOriginBrowserWindow(window as never, viewer as never) as never;

/** Puts the platform's objects where happy-dom looks for them. */
export function setLocation(window: Window, location: object, setUrl: (url: string) => void): void {
  Object.defineProperty(location, PropertySymbol.setURL, { value: (_frame: unknown, url: string) => setUrl(url) });
  Reflect.set(window, PropertySymbol.location, location);
}

/** The real one, though a spec may have replaced `window.location`. */
export const locationOf = (window: Window): Location => Reflect.get(window, PropertySymbol.location);

/** `:target` depends on the address. */
export const noteAddressChange = ({ document }: Window): void =>
  Reflect.get(document, PropertySymbol.clearCache).call(document);
