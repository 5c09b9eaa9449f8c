// What the platform needs of the bundle's windows beyond the standard interfaces.
import { types } from "node:util";
import { createContext, Script } from "node:vm";
import * as PropertySymbol from "happy-dom/lib/PropertySymbol.js";
import type BrowserWindow from "happy-dom/lib/window/BrowserWindow.js";
import WindowBrowserContext from "happy-dom/lib/window/WindowBrowserContext.js";
import type { PageWindow } from "../emulator.js";

const internalsOf = (window: Window): BrowserWindow => window as unknown as BrowserWindow;

export const frameOf = (window: Window): ReturnType<WindowBrowserContext["getBrowserFrame"]> =>
  new WindowBrowserContext(internalsOf(window)).getBrowserFrame();

/** The window that an object belongs to. The top window's classes do not say. */
export const windowOf = (object: object): PageWindow => Reflect.get(object, PropertySymbol.window) ?? globalThis;

/** Has an object, or each that inherits from it, belong to a window. */
export function setWindowOf(object: object, window: object): void {
  Object.defineProperty(object, PropertySymbol.window, { value: window, writable: true, configurable: true });
}

/** The top window and those of all frames, whatever their origin. */
export function allWindows(): PageWindow[] {
  const frames = frameOf(window)?.page.frames ?? [];
  return frames.map((frame) => frame.window as unknown as PageWindow).filter((each) => each && !each.closed);
}

/** Holds back the window's `load` event until `loading` has settled. */
export function delayLoadEvent(window: Window, loading: Promise<unknown>): void {
  const manager = internalsOf(window)[PropertySymbol.readyStateManager];
  const task = manager.startTask();
  const end = (): void => manager.endTask(task);
  loading.then(end, end);
}

/** Runs a classic script in a window's global scope. */
export function evaluateScript(window: Window, source: string, filename: string): unknown {
  const script = new Script(source, { filename });
  if (window !== globalThis.window) return script.runInContext(window);
  // Nothing can take a script's `let` out of the realm again. This mark is as lasting, and tells a worker to retire.
  Object.defineProperty(window, Symbol.for("qtest-dom.ran-script"), { value: true });
  return script.runInThisContext();
}

/** Makes an object the global one of a new realm, such as a worker's. Gives what runs a classic script there. */
export function createRealm(scope: object): (source: string, filename?: string) => unknown {
  const context = createContext(scope);
  return (source, filename) => new Script(source, { filename }).runInContext(context);
}

export const isProxy: (value: unknown) => boolean = types.isProxy;
