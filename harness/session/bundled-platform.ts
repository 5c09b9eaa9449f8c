import type * as Entry from "../engine/platform/open-window.js";
import { platform } from "../runner/platform.js";

/** The engine's `platform/` is compiled into the bundle of happy-dom, and loads with it. */
export const loadPlatform = (): typeof Entry => platform.load("happy-dom");
