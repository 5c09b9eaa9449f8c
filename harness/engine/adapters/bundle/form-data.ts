// happy-dom's keeps the duplicates that set() should remove, and drops the name given for a Blob.

import Blob from "happy-dom/lib/file/Blob.js";
import File from "happy-dom/lib/file/File.js";
import { ENTRIES } from "../bundled.js";

type Value = string | File;

function valueOf(given: unknown, filename: unknown): Value {
  if (!(given instanceof Blob)) {
    if (filename !== undefined) throw new TypeError("FormData takes a file name only with a Blob or a File.");
    return `${given}`.toWellFormed();
  }
  const file = given instanceof File ? given : undefined;
  if (file && filename === undefined) return file;
  const options = { type: given.type, lastModified: file?.lastModified };
  return new File([given], filename === undefined ? "blob" : `${filename}`, options);
}

const nameOf = (given: unknown): string => `${given}`.toWellFormed();

export class FormData {
  #entries: [name: string, value: Value][] = [];

  constructor(form?: { [ENTRIES]?(submitter: unknown): Iterable<[string, Value]> }, submitter?: unknown) {
    if (form === undefined) return;
    if (!form?.[ENTRIES]) throw new TypeError("new FormData() takes a form, or nothing.");
    this.#entries = [...form[ENTRIES](submitter)];
  }

  append(name: string, value: unknown, filename?: string): void {
    this.#entries.push([nameOf(name), valueOf(value, filename)]);
  }

  set(name: string, value: unknown, filename?: string): void {
    const entry: [string, Value] = [nameOf(name), valueOf(value, filename)];
    const index = this.#entries.findIndex(([each]) => each === entry[0]);
    this.delete(name);
    this.#entries.splice(index < 0 ? Infinity : index, 0, entry);
  }

  delete(name: string): void {
    this.#entries = this.#entries.filter(([each]) => each !== nameOf(name));
  }

  getAll(name: string): Value[] {
    return this.#entries.filter(([each]) => each === nameOf(name)).map(([, value]) => value);
  }

  get(name: string): Value | null {
    return this.getAll(name)[0] ?? null;
  }

  has(name: string): boolean {
    return this.getAll(name).length > 0;
  }

  /** It goes by position, so that it sees what changes on its way. */
  *entries(): Generator<[string, Value]> {
    for (let index = 0; index < this.#entries.length; index++) yield [...this.#entries[index]!];
  }

  *keys(): Generator<string> {
    for (const [name] of this.entries()) yield name;
  }

  *values(): Generator<Value> {
    for (const [, value] of this.entries()) yield value;
  }

  forEach(callback: (value: Value, name: string, data: this) => void, self?: unknown): void {
    for (const [name, value] of this.entries()) callback.call(self, value, name, this);
  }

  [Symbol.iterator](): Generator<[string, Value]> {
    return this.entries();
  }

  get [Symbol.toStringTag](): string {
    return "FormData";
  }
}
