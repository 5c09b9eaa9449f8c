import { illegalConstructor } from "happy-dom/lib/PropertySymbol.js";

/** happy-dom's is an array, so that `files.map(…)` works there and throws in a browser. */
export class FileList {
  readonly #files: readonly File[];

  constructor(key?: symbol, files: readonly File[] = []) {
    if (key !== illegalConstructor) throw new TypeError("Illegal constructor. Take the `files` of a DataTransfer.");
    this.#files = [...files];
    Object.assign(this, files);
  }

  get length(): number {
    return this.#files.length;
  }

  item(index: number): File | null {
    return this.#files[index >>> 0] ?? null;
  }

  [Symbol.iterator](): Iterator<File> {
    return this.#files.values();
  }

  get [Symbol.toStringTag](): string {
    return "FileList";
  }
}
