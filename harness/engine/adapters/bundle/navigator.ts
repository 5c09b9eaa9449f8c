// The parts of happy-dom that our `navigator` uses.
export { default as Clipboard } from "happy-dom/lib/clipboard/Clipboard.js";
export { default as MimeTypeArray } from "happy-dom/lib/navigator/MimeTypeArray.js";
export { default as PluginArray } from "happy-dom/lib/navigator/PluginArray.js";
