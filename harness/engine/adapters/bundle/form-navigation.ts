import BrowserFrameNavigator from "happy-dom/lib/browser/utilities/BrowserFrameNavigator.js";
import type BrowserWindow from "happy-dom/lib/window/BrowserWindow.js";
import WindowBrowserContext from "happy-dom/lib/window/WindowBrowserContext.js";
import type { Submission } from "../bundled.js";

export function navigateWithForm(view: object, { url, target, body }: Submission): void {
  const window = view as BrowserWindow;
  const frame = new WindowBrowserContext(window).getBrowserFrame();
  const windowClass = window.constructor as typeof BrowserWindow;
  if (!body) window.open(url, target || "_self");
  else if (frame)
    void BrowserFrameNavigator.navigate({ windowClass, frame, url, method: "post", formData: body as never });
}
