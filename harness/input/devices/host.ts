// The seam between the input engine and whatever runs it. Without a host, the engine works alone.

import type { InputDevices } from "./devices.js";

/** An input call as the spec made it. */
export interface InputCall {
  name: string;
  /** The call with its arguments, such as `keyClicks(<input#name>, "Ada")`. */
  describe(): string;
}

export interface InputHost {
  /** The pauses of `-keydelay` and `-mousedelay`, in milliseconds. */
  readonly keyDelay?: number;
  readonly mouseDelay?: number;
  /** Devices to use in place of the simulated ones. With these, the engine leaves the page as it is. */
  readonly devices?: InputDevices;
  /** Runs each public call, and gives the promise that the spec gets. */
  track?(call: InputCall, perform: () => Promise<void>): Promise<void>;
  warn?(text: string): void;
  /** Lets `ms` of the page's time pass. */
  wait?(ms: number): Promise<void>;
  /**
   * Runs the page's zero-delay timers, immediates and one animation frame, or returns nothing if none is pending.
   * A host that has this owns the page's timers, and the engine does not watch them itself.
   */
  runDueTasks?(): Promise<void> | undefined;
}

const HOST = Symbol.for("qtest-dom.input-host");

type Hosted = Document & { [HOST]?: InputHost };

export const inputHostOf = (document: Hosted): InputHost | undefined => document[HOST];

export function setInputHost(document: Hosted, host: InputHost): void {
  document[HOST] = host;
}
