import { Qt } from "./qt.js";

/** Runs `task` when the event loop next turns. The global is read each time, because a test host may replace it. */
export function post(task: () => void): void {
  setTimeout(task, 0);
}

export interface Delivery {
  readonly queued: boolean;
  readonly unique: boolean;
  readonly singleShot: boolean;
}

/** Reads a connection type with its flags. `call` names the caller in errors. */
export function readConnectionType(type: unknown, call: () => string): Delivery {
  const bits = Number.isInteger(type) ? (type as number) : -1;
  const kind = bits & ~(Qt.UniqueConnection | Qt.SingleShotConnection);
  if (kind === Qt.BlockingQueuedConnection) {
    throw new Error(
      `${call()}: Qt.BlockingQueuedConnection would deadlock, as the sender and the receiver share one thread. ` +
        `Use Qt.DirectConnection to run the slot at once, or Qt.QueuedConnection to run it later.`,
    );
  }
  if (kind < Qt.AutoConnection || kind > Qt.QueuedConnection) {
    throw new TypeError(
      `${call()}: ${String(type)} is not a connection type. Use Qt.AutoConnection, Qt.DirectConnection or ` +
        `Qt.QueuedConnection, and add Qt.UniqueConnection or Qt.SingleShotConnection with |.`,
    );
  }
  return {
    queued: kind === Qt.QueuedConnection,
    unique: (bits & Qt.UniqueConnection) !== 0,
    singleShot: (bits & Qt.SingleShotConnection) !== 0,
  };
}
