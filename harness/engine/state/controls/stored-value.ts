// A control's value as the emulator keeps it. A user's edit goes straight there, past any accessor that a
// framework has put on the element: that is how React tells typing from its own writes.

import { sanitize } from "./sanitize.js";

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** The emulator's own members, from before the repair of text controls replaced them. */
export const ORIGINALS = Symbol.for("qtest-dom.text-control-originals");

type Internals = Record<symbol, unknown>;

export function originalOf(element: TextControl, name: string): PropertyDescriptor {
  const saved = (element as unknown as Internals)[ORIGINALS] as PropertyDescriptorMap | undefined;
  if (saved?.[name]) return saved[name];
  for (let owner = Object.getPrototypeOf(element); ; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return descriptor;
  }
}

/** While this is set, the repair stands aside: the emulator's own getters call one another. */
export const emulatorAccess = { isDirect: false };

export class StoredValue {
  readonly #element: TextControl;
  readonly #accessor: PropertyDescriptor;
  /** happy-dom's slot, null until the value is dirty. Its setter would empty a time that is out of range. */
  readonly #slot: symbol | undefined;

  readonly #impl: symbol | undefined;

  constructor(element: TextControl) {
    this.#element = element;
    this.#accessor = originalOf(element, "value");
    const symbols = Object.getOwnPropertySymbols(element);
    [this.#slot, this.#impl] = ["value", "impl"].map((name) => symbols.find((symbol) => symbol.description === name));
  }

  get #internals(): Internals {
    return this.#element as unknown as Internals;
  }

  /** False while the value still follows the default. */
  get isDirty(): boolean {
    if (this.#slot) return !this.#isDefault;
    return this.#jsdomControl._dirtyValue ?? this.#jsdomControl._dirty;
  }

  get #isDefault(): boolean {
    return this.#slot !== undefined && this.#internals[this.#slot] === null;
  }

  read(): string {
    const element = this.#element;
    if (this.#isDefault) {
      // happy-dom's parser keeps the line feed that may follow <textarea>.
      return sanitize(
        element,
        element.localName === "input" ? element.defaultValue : element.textContent.replace(/^\r?\n/, ""),
      );
    }
    return this.#slot ? String(this.#internals[this.#slot]) : this.#accessor.get!.call(element);
  }

  write(value: string): void {
    if (this.#slot) return void (this.#internals[this.#slot] = value);
    this.#accessor.set!.call(this.#element, value);
    // The setter sanitises, but what a user types into a url or number field stays as it is.
    if (this.#element.localName === "input") this.#jsdomControl._value = value;
  }

  get #jsdomControl() {
    return this.#internals[this.#impl!] as {
      _value: string;
      _dirtyValue?: boolean;
      _dirty: boolean;
      _formReset(): void;
    };
  }

  /** Makes the value follow its default again. */
  reset(): void {
    if (this.#slot) this.#internals[this.#slot] = null;
    else this.#jsdomControl._formReset();
  }

  /** The selection that scripts have given the control so far. */
  readSelection(): [anchor: number, focus: number] {
    const get = (name: string) => originalOf(this.#element, name).get!.call(this.#element);
    const untouched = this.#isDefault;
    // In happy-dom a selection that was never set follows the end of the value, and so gives itself away.
    const longer = `${this.read()} `;
    if (untouched) this.write(longer);
    emulatorAccess.isDirect = true;
    const [start, end] = [get("selectionStart"), get("selectionEnd")];
    emulatorAccess.isDirect = false;
    if (untouched) this.#internals[this.#slot!] = null;
    if (start === null || start === longer.length) return [0, 0];
    return get("selectionDirection") === "backward" ? [end, start] : [start, end];
  }
}
