/** The lifetime of a row or a class. What is made during it registers its release here. */
export class Scope {
  restoreStorage: (() => Promise<void>) | undefined;
  #releases: (() => unknown)[] | undefined;

  onClose(release: () => unknown): void {
    (this.#releases ??= []).push(release);
  }

  /** The latest release that has not run, as a later thing may rest on an earlier one. */
  takeRelease(): (() => unknown) | undefined {
    return this.#releases?.pop();
  }
}
