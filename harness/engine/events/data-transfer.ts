import { servicesOf } from "../adapters/bundled.js";
import type { PageWindow } from "../adapters/emulator.js";

/** What listeners may do with the data: all in `dragstart` and `copy`, read in `drop` and `paste`, else see its types. */
export type Access = "write" | "read" | "types";

interface Entry {
  type: string;
  data: string | File;
}

const EFFECTS = ["none", "copy", "link", "move"];
const ALLOWED_EFFECTS = [...EFFECTS, "copyLink", "copyMove", "linkMove", "all", "uninitialized"];
const ALIASES: Record<string, string> = { text: "text/plain", url: "text/uri-list" };

const typeOf = (format: string): string => ALIASES[String(format).toLowerCase()] ?? String(format).toLowerCase();

const isText = (entry: Entry): boolean => typeof entry.data === "string";

/** happy-dom's class breaks several rules and jsdom has none, so this is a whole one. */
export class SimulatedDataTransfer {
  #entries: Entry[] = [];
  #access: Access = "write";
  #dropEffect = "none";
  #effectAllowed = "none";

  static setAccess(transfer: DataTransfer, access: Access): void {
    (transfer as unknown as SimulatedDataTransfer).#access = access;
  }

  get dropEffect(): string {
    return this.#dropEffect;
  }

  set dropEffect(effect: string) {
    if (EFFECTS.includes(effect)) this.#dropEffect = effect;
  }

  get effectAllowed(): string {
    return this.#effectAllowed;
  }

  set effectAllowed(effects: string) {
    if (this.#access === "write" && ALLOWED_EFFECTS.includes(effects)) this.#effectAllowed = effects;
  }

  get types(): readonly string[] {
    const types = this.#entries.filter(isText).map((entry) => entry.type);
    return Object.freeze(this.#entries.every(isText) ? types : [...types, "Files"]);
  }

  get files(): ArrayLike<File> {
    const files = this.#access === "types" ? [] : this.#entries.filter((entry) => !isText(entry));
    const list = files.map((entry) => entry.data as File);
    return Object.defineProperty(list, "item", { value: (index: number) => list[index] ?? null });
  }

  get items(): object {
    const methods = {
      add: (data: string | File, type = "") => {
        if (this.#access !== "write") return null;
        if (typeof data === "string") this.setData(type, data);
        else this.#entries.push({ type: data.type, data });
        return this.#itemOf(this.#entries.at(-1)!);
      },
      remove: (index: number) => void (this.#access === "write" && this.#entries.splice(index, 1)),
      clear: () => void (this.#access === "write" && this.#entries.splice(0)),
    };
    return Object.assign(
      this.#entries.map((entry) => this.#itemOf(entry)),
      methods,
    );
  }

  #itemOf({ type, data }: Entry): object {
    return {
      kind: typeof data === "string" ? "string" : "file",
      type,
      getAsFile: () => (typeof data === "string" || this.#access === "types" ? null : data),
      getAsString: (callback: (text: string) => void) => {
        if (typeof data === "string" && this.#access !== "types") void Promise.resolve(data).then(callback);
      },
      webkitGetAsEntry: () => null,
    };
  }

  getData(format: string): string {
    if (this.#access === "types") return "";
    const text = (this.#entries.find((entry) => isText(entry) && entry.type === typeOf(format))?.data ?? "") as string;
    if (String(format).toLowerCase() !== "url") return text;
    return text.split(/\r?\n/).find((line) => line && !line.startsWith("#")) ?? "";
  }

  setData(format: string, data: string): void {
    if (this.#access !== "write") return;
    this.clearData(format);
    this.#entries.push({ type: typeOf(format), data: String(data) });
  }

  clearData(format?: string): void {
    if (this.#access !== "write") return;
    this.#entries = this.#entries.filter(
      (entry) => !isText(entry) || (format !== undefined && entry.type !== typeOf(format)),
    );
  }

  /** Nothing is drawn, so the image is not kept. */
  setDragImage(): void {}

  get [Symbol.toStringTag](): string {
    return "DataTransfer";
  }
}

/** An empty, writable `DataTransfer`. A prepared window has this class as its own. */
/** Only in our copy of happy-dom can a `FileList` be made, which is what an input's `files` takes. */
export function dataTransferClassOf(window: PageWindow): typeof SimulatedDataTransfer {
  const services = servicesOf(window);
  if (!services) return SimulatedDataTransfer;
  return class DataTransfer extends SimulatedDataTransfer {
    override get files(): ArrayLike<File> {
      return services.fileList(Array.from(super.files));
    }
  };
}

export const createDataTransfer = (window: PageWindow): DataTransfer => new window.DataTransfer();

export const setAccess = SimulatedDataTransfer.setAccess;
