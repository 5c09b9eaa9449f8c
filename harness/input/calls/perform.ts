// Runs the public calls on a document, one at a time, and knows what they have left held down.

import { sleep } from "../../engine/events/real-timers.js";
import { Page } from "../../engine/page.js";
import { describeValue } from "../../engine/tree/describe.js";
import { documentOf } from "../../engine/tree/nodes.js";
import { inputState } from "../../engine/tree/page-state.js";
import type { Held, InputDevices, Key } from "../devices/devices.js";
import { inputHostOf, type InputCall, type InputHost } from "../devices/host.js";
import { simulatedDevicesOf } from "../devices/simulated.js";
import { findKey } from "../devices/us-keyboard.js";
import { checkElement, checkModifiers, InputMisuse, MODIFIER_BITS } from "./arguments.js";
import { excerptOf } from "./excerpt.js";
import { suspendActWarnings } from "./react-act.js";

/** Ends a call whose test is over. */
class CallAbandoned extends Error {}

export class Driver {
  /** The held keys, by their code, since "a" may come up as "A". */
  readonly #keys = new Set<string>();
  readonly fingers = new Set<number>();
  buttons = 0;
  running: InputCall | undefined;

  constructor(readonly document: Document) {}

  get host(): InputHost | undefined {
    return inputHostOf(this.document);
  }

  get devices(): InputDevices {
    if (driverOf(this.document) !== this) throw new CallAbandoned();
    return this.host?.devices ?? simulatedDevicesOf(this.document);
  }

  get held(): Held {
    const keys = this.#keys;
    return {
      shiftKey: keys.has("ShiftLeft"),
      ctrlKey: keys.has("ControlLeft"),
      altKey: keys.has("AltLeft"),
      metaKey: keys.has("MetaLeft"),
      buttons: this.buttons,
    };
  }

  keyDown(key: Key): Promise<void> {
    const repeat = this.#keys.has(key.code || key.key);
    this.#keys.add(key.code || key.key);
    return this.devices.keyDown(key, this.held, repeat);
  }

  keyUp(key: Key): Promise<void> {
    this.#keys.delete(key.code || key.key);
    return this.devices.keyUp(key, this.held);
  }

  /** Presses the modifiers that are not down yet, acts, and lets go of them in reverse. */
  async holding(modifiers: number, act: () => Promise<void>): Promise<void> {
    checkModifiers(modifiers);
    if (!modifiers) return act();
    const wanted = Object.entries(MODIFIER_BITS).flatMap(([name, bit]) => (modifiers & bit ? findKey(name)! : []));
    const keys = wanted.filter((key) => !this.#keys.has(key.code));
    for (const key of keys) await this.keyDown(key);
    try {
      await act();
    } finally {
      for (const key of keys.reverse()) await this.keyUp(key);
    }
  }

  /** Waits for a call's `delay`, or for the host's if that is longer, as Qt does. */
  pause(delay: number | undefined, least = 0): Promise<void> | undefined {
    if (delay !== undefined && !Number.isFinite(delay))
      throw new InputMisuse(`the delay is ${describeValue(delay)}. Give milliseconds.`);
    const ms = Math.max(delay ?? 0, least);
    if (ms > 0) return this.host?.wait?.(ms) ?? sleep(ms);
  }
}

const driverOf = inputState((document) => new Driver(document));

/** A call without a target has no page to show in its error but the global one, or the last that was given input. */
let latestDocument: WeakRef<Document> | undefined;

function explain(
  { message, about }: InputMisuse,
  call: InputCall,
  document = globalThis.document ?? latestDocument?.deref(),
): Error {
  const excerpt = about && document && excerptOf(document, about === "page" ? undefined : about);
  return new Error(`QTest.${call.name}: ${message}${excerpt ? `\n${excerpt}` : ""}`);
}

async function run(
  document: Document | undefined,
  call: InputCall,
  target: unknown,
  act: (driver: Driver) => Promise<void>,
): Promise<void> {
  let driver: Driver | undefined;
  const resumeActWarnings = suspendActWarnings();
  try {
    if (!document || target !== document) checkElement(target);
    const { running } = driverOf(document!);
    if (running)
      throw new InputMisuse(`QTest.${running.describe()} is still in progress. Put await before each input call.`);
    driver = driverOf(document!);
    driver.running = call;
    if (latestDocument?.deref() !== document) latestDocument = new WeakRef(document!);
    if (!driver.host?.devices) Page.of(document!).prepare();
    await act(driver);
  } catch (error) {
    if (!(error instanceof CallAbandoned)) throw error instanceof InputMisuse ? explain(error, call, document) : error;
  } finally {
    if (driver) driver.running = undefined;
    resumeActWarnings?.();
  }
}

/** Makes one public call. The first of `args` is its target. */
export function perform(name: string, args: unknown[], act: (driver: Driver) => Promise<void>): Promise<void> {
  const [target] = args;
  const document = (target as Node | null)?.nodeType ? documentOf(target as Node) : undefined;
  const shown = (): unknown[] => args.slice(0, args.findLastIndex((each) => each !== undefined) + 1);
  const call: InputCall = { name, describe: () => `${name}(${shown().map(describeValue).join(", ")})` };
  const host = document && inputHostOf(document);
  const start = (): Promise<void> => run(document, call, target, act);
  return host?.track ? host.track(call, start) : start();
}
