// Tab past the last stop takes the focus out of the page, and it would stay there for the rows that follow.
import { errand } from "../../shared/page-channel.js";

// Saved at load, as a spec may replace them.
const hasFocus = document.hasFocus.bind(document);
const focusWindow = window.focus.bind(window);
const writeText = navigator.clipboard.writeText.bind(navigator.clipboard);

export async function regainFocus(): Promise<void> {
  if (hasFocus()) return;
  // The browser and the page each keep their own record of where the focus is.
  await errand("focus");
  focusWindow();
}

/** Only a page that has the focus may write. */
export async function writeClipboard(text: string): Promise<void> {
  await regainFocus();
  await writeText(text);
}
