import { ownDomOf, servicesOf } from "./bundled.js";
import type { Emulator, PageWindow, TextControl } from "./emulator.js";
import { HappyDomEvents } from "./happy-dom-events.js";
import { HappyDomHooks } from "./happy-dom-hooks.js";
import { HappyDomInternals, read, write, type DeclarationStore, type Keys } from "./happy-dom-internals.js";
import { descriptorOf } from "./patch.js";
import { knownKeys, proxyKeys } from "./nodes.js";

interface BoundaryPoint {
  node: Node;
  offset: number;
}

/** What all windows of one copy of happy-dom share. */
interface Copy {
  internals: HappyDomInternals;
  hooks: HappyDomHooks;
  isChecked?: boolean;
}

const copies = new WeakMap<object, Copy>();

function copyOf(window: PageWindow): Copy {
  let copy = copies.get(window.Node);
  if (!copy) {
    const internals = new HappyDomInternals(window);
    copies.set(window.Node, (copy = { internals, hooks: new HappyDomHooks(window, internals) }));
    knownKeys.push(internals.keys);
    if (!ownDomOf(window)) proxyKeys.push(internals.keys.proxy);
  }
  return copy;
}

export class HappyDom extends HappyDomEvents implements Emulator {
  readonly name = "happy-dom";
  readonly isBundled: boolean;
  readonly hooks: HappyDomHooks;
  readonly #copy: Copy;
  readonly #keys: Keys;

  constructor(window: PageWindow) {
    const copy = copyOf(window);
    super(window, copy.internals.keys);
    this.isBundled = !!servicesOf(window);
    this.#copy = copy;
    this.#keys = copy.internals.keys;
    this.hooks = copy.hooks;
  }

  checkForInput(): void {
    if (!this.#copy.isChecked) this.#copy.internals.checkForInput(this.window);
    this.#copy.isChecked = true;
  }

  focused(): Element | null {
    const element = read(this.window.document, this.#keys.activeElement);
    return element?.isConnected ? element : null;
  }

  setFocused(element: Element | null): void {
    write(this.window.document, this.#keys.activeElement, element);
  }

  shadowRootOf(element: Element): ShadowRoot | null {
    return read(element, this.#keys.shadowRoot) ?? null;
  }

  forgetMatches(element: Element): void {
    read(element, this.#keys.clearCache).call(element);
  }

  followLink(link: HTMLAnchorElement): void {
    const features = ["noreferrer", "noopener"].filter((feature) => link.relList?.contains(feature));
    // An SVG link's `href` and `target` are objects.
    const href =
      typeof link.href === "string" ? link.href : (link.getAttribute("href") ?? link.getAttribute("xlink:href")!);
    this.window.open(href, link.getAttribute("target") || "_self", features.join(","));
  }

  sendForm(form: HTMLFormElement, submitter: HTMLElement | null): void {
    // happy-dom takes a submitter only in requestSubmit, which validates and fires first: both are done by now.
    const overrides = ["action", "method", "target"].some((name) => submitter?.hasAttribute(`form${name}`));
    if (!overrides) return form.submit();
    const stand = form.ownerDocument.createElement("form");
    for (const name of ["action", "method", "target"]) {
      const value = submitter!.getAttribute(`form${name}`) ?? form.getAttribute(name);
      if (value !== null) stand.setAttribute(name, value);
    }
    for (const [name, value] of new this.window.FormData(form, submitter)) {
      stand.append(Object.assign(form.ownerDocument.createElement("input"), { type: "hidden", name, value }));
    }
    stand.submit();
  }

  isValueDirty(control: TextControl): boolean {
    return this.storedValueOf(control) !== null;
  }

  storedValueOf(control: TextControl): string | null {
    const value = read(control, this.#keys.value);
    return value === null ? null : String(value);
  }

  storeValue(control: TextControl, value: string): void {
    write(control, this.#keys.value, value);
  }

  resetValue(control: TextControl): void {
    write(control, this.#keys.value, null);
  }

  checkednessOf(input: HTMLInputElement): boolean {
    return read(input, this.#keys.checked) ?? input.hasAttribute("checked");
  }

  isCheckednessDirty(input: HTMLInputElement): boolean {
    return read(input, this.#keys.checked) !== null;
  }

  isIndeterminate(input: HTMLInputElement): boolean {
    return read(input, this.#keys.indeterminate);
  }

  setIndeterminate(input: HTMLInputElement, indeterminate: boolean): void {
    write(input, this.#keys.indeterminate, indeterminate);
  }

  /** Null makes the input follow its attribute again. */
  setCheckedness(input: HTMLInputElement, checked: boolean | null): void {
    write(input, this.#keys.checked, checked);
  }

  resetInput(input: HTMLInputElement): void {
    this.resetValue(input);
    this.setCheckedness(input, null);
  }

  isOptionDirty(option: HTMLOptionElement): boolean {
    return read(option, this.#keys.dirtyness);
  }

  setOptionDirty(option: HTMLOptionElement): void {
    write(option, this.#keys.dirtyness, true);
  }

  selectednessOf(option: HTMLOptionElement): boolean {
    return read(option, this.#keys.selectedness);
  }

  setSelectedness(option: HTMLOptionElement, selected: boolean): void {
    write(option, this.#keys.selectedness, selected);
  }

  resetOption(option: HTMLOptionElement, selected: boolean): void {
    write(option, this.#keys.dirtyness, false);
    this.setSelectedness(option, selected);
  }

  /** The document's selection, if a script or an input has asked for one. */
  existingSelectionOf(document: Document): Selection | null {
    return read(document, this.#keys.selection);
  }

  /** Replaces each end of a range for which `move` gives a new place, without the checks of `setStart`. */
  moveRange(range: Range, move: (end: BoundaryPoint) => BoundaryPoint | false): void {
    for (const key of [this.#keys.start, this.#keys.end]) write(range, key, move(read(range, key)) || read(range, key));
  }

  /** What a walker's `whatToShow` and filter say of a node. */
  filterNode(walker: TreeWalker, node: Node): number {
    return read(walker, this.#keys.filterNode).call(walker, node);
  }

  /** Gives a function that makes a NodeList of an array. Only a node can make one, for its children. */
  staticNodeLists(): (nodes: Node[]) => NodeList {
    const childNodes = descriptorOf(this.window.Node.prototype, "childNodes")!.get!;
    return (nodes) => childNodes.call({ [this.#keys.nodeArray]: nodes });
  }

  get declarationStore(): DeclarationStore | undefined {
    return this.#copy.internals.declarationStoreOf(this.window);
  }

  setFiles(input: HTMLInputElement, files: readonly File[]): void {
    input.files = servicesOf(this.window)?.fileList(files) ?? Object.assign(new this.window.FileList(), files);
  }
}
