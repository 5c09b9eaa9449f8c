// `FontFace` and `document.fonts`. A font loads or fails, but text is measured with the faces that layout knows.
import { EventTarget } from "../base/dom.js";
import { fontOfShorthand } from "../../layout/text/font-shorthand.js";
import { viewOf } from "../base/bytes.js";
import { deferred } from "../base/deferred.js";
import { exposeInterface, fire, requireArguments, resolveUrl } from "../base/interfaces.js";
import { loadMedia } from "../network/resources.js";

const DESCRIPTORS = {
  style: "normal",
  weight: "normal",
  stretch: "normal",
  unicodeRange: "U+0-10FFFF",
  featureSettings: "normal",
  display: "auto",
};

export class FontFace {
  family: string;
  readonly #source: string | BufferSource;
  readonly #loaded = deferred<FontFace>();
  #status: FontFaceLoadStatus = "unloaded";

  constructor(family: string, source: string | BufferSource, descriptors: FontFaceDescriptors = {}) {
    requireArguments("construct 'FontFace'", arguments.length, 2);
    this.family = family;
    this.#source = source;
    Object.assign(this, DESCRIPTORS, descriptors);
    if (viewOf(source)) void this.load();
  }

  get status(): FontFaceLoadStatus {
    return this.#status;
  }

  get loaded(): Promise<FontFace> {
    return this.#loaded.promise;
  }

  load(): Promise<FontFace> {
    if (this.#status !== "unloaded") return this.loaded;
    this.#status = "loading";
    void this.#findSource().then((isFound) => {
      this.#status = isFound ? "loaded" : "error";
      if (isFound) this.#loaded.resolve(this);
      else this.#loaded.reject(new DOMException("A network error occurred.", "NetworkError"));
    });
    return this.loaded;
  }

  async #findSource(): Promise<boolean> {
    if (typeof this.#source !== "string" || /\blocal\(/.test(this.#source)) return true;
    for (const [, address] of this.#source.matchAll(/url\(\s*["']?([^"')]+)/g)) {
      if (await loadMedia(window, resolveUrl(this, address)?.href ?? "")) return true;
    }
    return false;
  }
}

export class FontFaceSet extends EventTarget {
  readonly #faces = new Set<FontFace>();

  get size(): number {
    return this.#faces.size;
  }

  get status(): FontFaceSetLoadStatus {
    return this.#loading().length > 0 ? "loading" : "loaded";
  }

  get ready(): Promise<FontFaceSet> {
    return Promise.allSettled(this.#loading().map((face) => face.loaded)).then(() => this);
  }

  add(face: FontFace): this {
    this.#faces.add(face);
    return this;
  }

  has(face: FontFace): boolean {
    return this.#faces.has(face);
  }

  delete(face: FontFace): boolean {
    return this.#faces.delete(face);
  }

  clear(): void {
    this.#faces.clear();
  }

  check(font: string): boolean {
    return this.#matching(font).every((face) => face.status === "loaded");
  }

  async load(font: string): Promise<FontFace[]> {
    const wasLoaded = this.check(font);
    const faces = await Promise.all(this.#matching(font).map((face) => face.load()));
    if (!wasLoaded) fire(this, "loadingdone");
    return faces;
  }

  forEach(callback: (face: FontFace, key: FontFace, set: FontFaceSet) => void): void {
    for (const face of this.#faces) callback(face, face, this);
  }

  values(): Iterator<FontFace> {
    return this.#faces.values();
  }

  keys(): Iterator<FontFace> {
    return this.#faces.keys();
  }

  entries(): Iterator<[FontFace, FontFace]> {
    return this.#faces.entries();
  }

  [Symbol.iterator](): Iterator<FontFace> {
    return this.values();
  }

  #loading(): FontFace[] {
    return [...this.#faces].filter((face) => face.status === "loading");
  }

  #matching(font: string): FontFace[] {
    if (!fontOfShorthand(font)) throw new DOMException(`Could not resolve '${font}' as a font.`, "SyntaxError");
    const unquoted = (text: string): string => text.replace(/["']/g, "").toLowerCase();
    const names = unquoted(font).split(",");
    return [...this.#faces].filter(({ family }) => names.some((name) => ` ${name}`.endsWith(` ${unquoted(family)}`)));
  }
}

const sets = new WeakMap<Document, FontFaceSet>();

export const fontMembers: object & ThisType<Document> = {
  get fonts(): FontFaceSet {
    return sets.get(this) ?? sets.set(this, new FontFaceSet()).get(this)!;
  },
};

exposeInterface(FontFace);
exposeInterface(FontFaceSet, { events: "loading loadingdone loadingerror" });
