import { requireDocument } from "../queries/document.js";
import { trackCall } from "../runner/awaited.js";
import { platform } from "../runner/platform.js";
import { passTime } from "../runner/waiting.js";

/** Resizes the viewport until the row ends. It starts at 1024 by 768. Media queries and `resize` follow. */
export function setViewportSize(width: number, height: number): Promise<void> {
  requireDocument("QTest.setViewportSize()");
  const resize = async (): Promise<void> => {
    await platform.page.resize(width, height);
    await passTime(0);
  };
  return trackCall("QTest.setViewportSize", resize, true);
}
