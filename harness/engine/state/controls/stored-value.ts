// A control's value as the emulator keeps it. A user's edit goes straight there, past any accessor that a
// framework has put on the element: that is how React tells typing from its own writes.

import { propertiesOf, type Emulator, type TextControl } from "../../adapters/emulator.js";
import { emulatorOf } from "../../adapters/index.js";
import { descriptorOf } from "../../adapters/patch.js";
import { noteStateChange } from "../changes.js";
import { sanitize } from "./sanitize.js";

/** The emulator's own members, from before the repair of text controls replaced them. */
export const ORIGINALS = Symbol.for("qtest-dom.text-control-originals");

export function originalOf(element: TextControl, name: string): PropertyDescriptor {
  const saved = propertiesOf<PropertyDescriptorMap | undefined>(element)[ORIGINALS];
  return saved?.[name] ?? descriptorOf(Object.getPrototypeOf(element), name)!;
}

/** While this is set, the repair stands aside: the emulator's own getters call one another. */
export const emulatorAccess = { isDirect: false };

export class StoredValue {
  readonly #element: TextControl;
  readonly #accessor: PropertyDescriptor;
  readonly #emulator: Emulator;

  constructor(element: TextControl) {
    this.#element = element;
    this.#accessor = originalOf(element, "value");
    this.#emulator = emulatorOf(element.ownerDocument);
  }

  /** False while the value still follows the default. */
  get isDirty(): boolean {
    return this.#emulator.isValueDirty(this.#element);
  }

  get #stored(): string | null {
    return this.#emulator.storedValueOf(this.#element, this.#accessor);
  }

  read(): string {
    const element = this.#element;
    const stored = this.#stored;
    if (stored !== null) return stored;
    // The parser of a user's happy-dom keeps the line feed that may follow <textarea>.
    const keepsLineFeed = element.localName === "textarea" && !this.#emulator.isBundled;
    const text = keepsLineFeed ? element.textContent.replace(/^\r?\n/, "") : element.defaultValue;
    return sanitize(element, text);
  }

  write(value: string): void {
    this.#emulator.storeValue(this.#element, value, this.#accessor);
    noteStateChange([this.#element]);
  }

  /** Makes the value follow its default again. */
  reset(): void {
    this.#emulator.resetValue(this.#element);
    noteStateChange([this.#element]);
  }

  /** The selection that scripts have given the control so far. */
  readSelection(): [anchor: number, focus: number] {
    if (this.#emulator.isBundled) return [0, 0];
    const get = (name: string) => originalOf(this.#element, name).get!.call(this.#element);
    const untouched = this.#stored === null;
    // In happy-dom a selection that was never set follows the end of the value, and so gives itself away.
    const longer = `${this.read()} `;
    if (untouched) this.write(longer);
    emulatorAccess.isDirect = true;
    const [start, end] = [get("selectionStart"), get("selectionEnd")];
    emulatorAccess.isDirect = false;
    if (untouched) this.reset();
    if (start === null || start === longer.length) return [0, 0];
    return get("selectionDirection") === "backward" ? [end, start] : [start, end];
  }
}
