import { mount, onCleanup } from "qtest-dom";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

export function render(node) {
  const root = createRoot(mount(`<div style="width:600px;padding:40px"></div>`));
  onCleanup(() => root.unmount());
  flushSync(() => root.render(node));
}
