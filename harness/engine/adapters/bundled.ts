// What only our own copy of happy-dom offers. The symbols are registered, as the bundle has a second copy of this module.

import { propertiesOf, type PageWindow } from "./emulator.js";

export const SERVICES = Symbol.for("qtest-dom.bundle-services");

/** Under this, the bundle's `Node` holds what its adapter works through. */
export const OWN_DOM = Symbol.for("qtest-dom.own-dom");

export interface OwnDom {
  keys: Record<string, symbol>;
  hooks: {
    dispatchClick?(target: Node, click: MouseEvent): boolean;
    offsetIn?(element: Element, point: { x: number; y: number }): { x: number; y: number };
  };
  mayHaveInternals(element: Element): boolean;
  dispatchSteps(origin: Node, event: Event, route?: { stopsAt(node: Node): boolean }): Generator<void, boolean, void>;
  reportException(error: unknown, window: PageWindow): void;
}

export const ownDomOf = (window: PageWindow): OwnDom | undefined => Reflect.get(window.Node, OWN_DOM);

/** A form, a control, an option, an image or a details element calls its method of this name when its ancestors may have changed. */
export const MOVED = Symbol.for("qtest-dom.moved");

/** A form that the parser had open without being inside it, as in `<table><form><tr>`. It and its controls have this. */
export const PARSER_FORM = Symbol.for("qtest-dom.parser-form");

/** `new FormData(form, submitter)` takes its entries from the form's method of this name. */
export const ENTRIES = Symbol.for("qtest-dom.entries");

/** A `<style>` or a `<link>` calls its method of this name when it joins or leaves a page, or its text changes. */
export const SHEET_STEPS = Symbol.for("qtest-dom.sheet-steps");

/** The method by which a `<style>` or a `<link>` gets the text of a sheet. */
export const FETCH_SHEET = Symbol.for("qtest-dom.fetch-sheet");

export interface SheetFetcher {
  [FETCH_SHEET](url: string): Promise<string>;
}

export interface Submission {
  url: string;
  target: string;
  /** What a POST sends. A GET has it in its URL. */
  body?: FormData;
  isMultipart?: boolean;
}

export interface BundleServices {
  /** A live collection, of the window's class with that name. With `setItem`, its indices can be assigned to. */
  collection(
    find: () => readonly Element[],
    className?: string,
    setItem?: (index: number, item: unknown) => void,
  ): HTMLCollection;
  /** A live list, of the window's class with that name. */
  nodeList(find: () => readonly Node[], className?: string): NodeList;
  tokenList(element: Element, attribute: string, supported: string[]): DOMTokenList;
  fileList(files: readonly File[]): FileList;
  submit(form: HTMLFormElement, submission: Submission): void;
}

/** Undefined for a happy-dom that the user installed. */
export const servicesOf = (window: PageWindow): BundleServices | undefined =>
  propertiesOf<BundleServices | undefined>(window.HTMLElement.prototype)[SERVICES];
