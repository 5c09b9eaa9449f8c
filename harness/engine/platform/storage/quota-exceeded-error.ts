import { exposeInterface } from "../base/interfaces.js";

export class QuotaExceededError extends DOMException {
  readonly #amounts: { quota?: number; requested?: number };

  constructor(message = "", amounts = {}) {
    super(message, "QuotaExceededError");
    this.#amounts = { ...amounts };
  }

  get quota(): number | null {
    return this.#amounts.quota ?? null;
  }

  get requested(): number | null {
    return this.#amounts.requested ?? null;
  }
}

exposeInterface(QuotaExceededError);
