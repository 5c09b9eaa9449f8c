import type { QObject } from "./object.js";

/** A guarded pointer: it turns null when its object is destroyed. */
export class QPointer<T extends QObject> {
  #object: T | null;

  constructor(object: T | null = null) {
    this.#object = object;
  }

  /** The object, or null. */
  data(): T | null {
    if (this.#object?.isDestroyed()) this.clear();
    return this.#object;
  }

  isNull(): boolean {
    return this.data() === null;
  }

  clear(): void {
    this.#object = null;
  }
}
