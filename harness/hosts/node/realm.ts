import { installPageTimers } from "../../runner/page-timers.js";
import { usePageLocale } from "./locale.js";
import { addNewerBuiltins } from "./newer-builtins.js";

/** Makes Node's realm fit for a page, for good: libraries keep what they find when they load. */
export function prepareRealm(): void {
  installPageTimers();
  usePageLocale();
  addNewerBuiltins();
}
