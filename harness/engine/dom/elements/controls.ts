// The private parts of form controls, and the lists that HTML elements hand out. Their public members are in
// bindings/html, because they follow the same rules as input does.
import { FileList } from "../../adapters/bundle/file-list.js";
import { navigateWithForm } from "../../adapters/bundle/form-navigation.js";
import { MOVED, SERVICES, type BundleServices } from "../../adapters/bundled.js";
import type { Document } from "../core/document.js";
import { classNamed } from "../core/element-classes.js";
import { Element } from "../core/element.js";
import { mixin } from "../core/mixins.js";
import { DOMTokenList } from "../core/token-list.js";
import * as $ from "../idl/keys.js";

function tellOfMove(this: { [MOVED]?(): void }): void {
  this[MOVED]?.();
}

export const tellsOfMoves = { [$.connectedToNode]: tellOfMove, [$.disconnectedFromNode]: tellOfMove };

/** A value and a checkedness follow their attributes while they are null. A copy of the control gets them. */
export const valueSlots = mixin<Element>({
  [$.value]: null,
  [$.checked]: null,
  [$.indeterminate]: false,
  [$.cloneNode](document: Document) {
    const copy = Element.prototype[$.cloneNode].call(this, document);
    for (const slot of [$.value, $.checked, $.indeterminate]) Reflect.set(copy, slot, Reflect.get(this, slot));
    return copy;
  },
});

export const optionSlots = { [$.selectedness]: false, [$.dirtyness]: false };

const construct = <List>(className: string, items: unknown): List =>
  Reflect.construct(classNamed(className), [$.illegalConstructor, items]);

const services: BundleServices = {
  collection: (find, className = "HTMLCollection", setItem) =>
    Object.assign(construct<HTMLCollection>(className, find), { [$.setItem]: setItem }),
  nodeList: (find, className = "NodeList") =>
    Object.defineProperty(construct<NodeList>(className, []), $.items, { get: find }),
  tokenList: (element, attribute, supported) =>
    new DOMTokenList($.illegalConstructor, element as never, attribute, supported) as never,
  fileList: (files) => new FileList($.illegalConstructor, files) as never,
  submit: (form, submission) => navigateWithForm(Reflect.get(form.ownerDocument, $.window), submission),
};

export const htmlServices = { [SERVICES]: services };
