// How an `<img>` loads.
import { withSteps } from "../base/element-steps.js";
import { host, perTopWindow, queueTask } from "../base/host.js";
import { fire, resolveUrl } from "../base/interfaces.js";
import { loadMedia } from "../network/resources.js";
import { pictureSize, type Size } from "./pictures.js";

interface Candidate {
  address: string;
  /** How many of the picture's pixels go into one of the page's. */
  density: number;
}

/** One try to load a picture. */
interface Load {
  url: string;
  size?: Size;
  isComplete: boolean;
  done?: Promise<void>;
}

const loads = new WeakMap<HTMLImageElement, Load>();
/** A picture that has loaded once is complete at once in the next element. */
const knownSizes = perTopWindow(() => new Map<string, Size>());

/** The width that `sizes` gives the picture. What is not in pixels is taken as the viewport's. */
function slotWidth(sizes: string | null, window: Window): number {
  for (const part of sizes?.split(",") ?? []) {
    const [, query, length, unit] = /^\s*(.*?)\s*([\d.]+)(px|vw)\s*$/.exec(part) ?? [];
    if (!unit || (query && !window.matchMedia(query).matches)) continue;
    return Number(length) * (unit === "vw" ? window.innerWidth / 100 : 1);
  }
  return window.innerWidth;
}

function candidatesOf(element: Element, window: Window): Candidate[] {
  const matches = (element.getAttribute("srcset") ?? "").matchAll(/([^\s,]\S*?)(?:,*\s+([\d.]+)([wx])|,*(?=\s|$))/g);
  return Array.from(matches, ([, address, amount = "1", unit]) => ({
    address,
    density: Number(amount) / (unit === "w" ? slotWidth(element.getAttribute("sizes"), window) : 1),
  }));
}

function chooseSource(image: HTMLImageElement, window: Window): Candidate | undefined {
  const siblings = image.parentElement?.localName === "picture" ? [...image.parentElement.children] : [image];
  const fits = (source: Element): boolean =>
    source.localName === "source" &&
    source.hasAttribute("srcset") &&
    window.matchMedia(source.getAttribute("media") ?? "all").matches;
  const source = siblings.slice(0, siblings.indexOf(image)).find(fits);
  const candidates = candidatesOf(source ?? image, window);
  const plain = source ? null : image.getAttribute("src");
  const hasWidths = /\dw\s*(,|$)/.test(image.getAttribute("srcset") ?? "");
  if (plain !== null && !hasWidths) candidates.push({ address: plain, density: 1 });
  candidates.sort((first, second) => first.density - second.density);
  return candidates.find(({ density }) => density >= window.devicePixelRatio) ?? candidates.at(-1);
}

function complete(image: HTMLImageElement, load: Load, size: Size | undefined, density: number): void {
  load.size = size && { width: Math.trunc(size.width / density), height: Math.trunc(size.height / density) };
  load.isComplete = true;
  if (size) host.noteNaturalSize(image);
}

async function fetchPicture(image: HTMLImageElement, load: Load, window: Window): Promise<void> {
  // A script may set more attributes, or a parent, before the source is chosen.
  await Promise.resolve();
  const source = loads.get(image) === load && chooseSource(image, window);
  if (!source) return void (load.isComplete = true);
  load.url = (source.address && resolveUrl(window, source.address)?.href) ?? "";
  let size = knownSizes().get(load.url);
  if (!size) {
    const resource = load.url ? await loadMedia(window, load.url) : undefined;
    size = resource && pictureSize(resource.bytes, resource.type);
  }
  if (size) knownSizes().set(load.url, size);
  if (loads.get(image) !== load) return;
  complete(image, load, size, source.density);
  queueTask(() => loads.get(image) === load && fire(image, size ? "load" : "error"));
}

function update(image: HTMLImageElement): void {
  const window = image.ownerDocument.defaultView;
  if (!window) return;
  const address = image.getAttribute("src");
  const hasSet = image.hasAttribute("srcset") || image.parentElement?.localName === "picture";
  const load: Load = { url: "", isComplete: !address && !hasSet };
  loads.set(image, load);
  const url = !hasSet && address && knownSizes().size > 0 && resolveUrl(window, address)?.href;
  if (url && knownSizes().has(url)) complete(image, Object.assign(load, { url }), knownSizes().get(url), 1);
  load.done = fetchPicture(image, load, window);
}

export const imageSteps: object = withSteps<HTMLImageElement>({
  attributeChanged: (image, name) => (name === "src" || name === "srcset" || name === "sizes") && update(image),
  // It may come from a template, whose document loads nothing.
  connected: (image) => !loads.has(image) && update(image),
});

/** As laid out, or else as its attribute says, or else the picture's own. */
function dimensionOf(image: HTMLImageElement, name: keyof Size): number {
  const shown = image.isConnected && (name === "width" ? image.clientWidth : image.clientHeight);
  const given = parseInt(image.getAttribute(name) ?? "");
  return shown || (given >= 0 ? given : (loads.get(image)?.size?.[name] ?? 0));
}

export const imageMembers: object & ThisType<HTMLImageElement> = {
  get complete(): boolean {
    return loads.get(this)?.isComplete ?? true;
  },
  get currentSrc(): string {
    return loads.get(this)?.url ?? "";
  },
  get naturalWidth(): number {
    return loads.get(this)?.size?.width ?? 0;
  },
  get naturalHeight(): number {
    return loads.get(this)?.size?.height ?? 0;
  },
  get width(): number {
    return dimensionOf(this, "width");
  },
  set width(value: number) {
    this.setAttribute("width", String(value >>> 0));
  },
  get height(): number {
    return dimensionOf(this, "height");
  },
  set height(value: number) {
    this.setAttribute("height", String(value >>> 0));
  },
  async decode(): Promise<void> {
    const load = loads.get(this);
    await load?.done;
    if (!load?.size) throw new DOMException("The source image cannot be decoded.", "EncodingError");
  },
};
