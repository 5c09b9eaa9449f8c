import BrowserFrameNavigator from "happy-dom/lib/browser/utilities/BrowserFrameNavigator.js";
import type { Submission } from "../bundled.js";

/** The platform's navigator has taken the place of happy-dom's, and knows where a form's answer goes. */
export function navigateWithForm(window: object, submission: Submission): void {
  (BrowserFrameNavigator as unknown as { submit: typeof navigateWithForm }).submit(window, submission);
}
