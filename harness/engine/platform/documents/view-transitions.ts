// `document.startViewTransition()`. The update runs, and its animation is over at once.
import { deferred } from "../base/deferred.js";
import { nextTask } from "../base/host.js";
import { exposeInterface, INTERNAL, requireInternal } from "../base/interfaces.js";

type Update = () => unknown;

const active = new WeakMap<Document, ViewTransition>();

export class ViewTransition {
  readonly types: Set<string>;
  readonly updateCallbackDone: Promise<void>;
  readonly finished: Promise<void>;
  readonly #ready = deferred<void>();

  constructor(key: typeof INTERNAL, update?: Update, types?: string[]) {
    requireInternal(key);
    this.types = new Set(types);
    this.updateCallbackDone = nextTask().then(async () => void (await update?.()));
    this.updateCallbackDone.then(this.#ready.resolve, this.#ready.reject);
    this.finished = this.updateCallbackDone.then(nextTask);
  }

  get ready(): Promise<void> {
    return this.#ready.promise;
  }

  skipTransition(): void {
    this.#ready.reject(new DOMException("Transition was skipped", "AbortError"));
  }
}

exposeInterface(ViewTransition);

export const viewTransitionMembers: object & ThisType<Document> = {
  get activeViewTransition(): ViewTransition | null {
    return active.get(this) ?? null;
  },
  startViewTransition(given: Update | { update?: Update; types?: string[] } = {}): ViewTransition {
    const { update, types } = typeof given === "function" ? { update: given, types: [] } : (given ?? {});
    active.get(this)?.skipTransition();
    const transition = new ViewTransition(INTERNAL, update, types);
    const end = (): unknown => active.get(this) === transition && active.delete(this);
    active.set(this, transition);
    transition.updateCallbackDone.then(nextTask).then(end, end);
    return transition;
  },
};
