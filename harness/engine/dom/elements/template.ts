import { attributeValue, setAttributeValue } from "../core/attributes.js";
import type { DocumentFragment } from "../core/document-fragment.js";
import { defineInterface } from "../core/interface.js";
import { asciiLowercase } from "../idl/infra.js";
import { toText } from "../idl/values.js";
import { HTMLElement } from "./html-element.js";
import * as $ from "../idl/keys.js";

export class HTMLTemplateElement extends HTMLElement {
  declare [$.content]: DocumentFragment;

  constructor() {
    super();
    this[$.content] = this[$.ownerDocument][$.templateDocument].createDocumentFragment();
    this[$.content][$.host] = this;
  }

  get content(): DocumentFragment {
    return this[$.content];
  }

  get shadowRootMode(): string {
    return /^(open|closed)$/.exec(asciiLowercase(attributeValue(this, "shadowrootmode")))?.[0] ?? "";
  }

  set shadowRootMode(value: unknown) {
    setAttributeValue(this, "shadowrootmode", toText(value));
  }
}

for (const name of ["shadowRootClonable", "shadowRootDelegatesFocus", "shadowRootSerializable"]) {
  Object.defineProperty(HTMLTemplateElement.prototype, name, {
    get(this: HTMLTemplateElement) {
      return this.hasAttribute(name.toLowerCase());
    },
    set(this: HTMLTemplateElement, isOn: unknown) {
      this.toggleAttribute(name.toLowerCase(), !!isOn);
    },
    configurable: true,
  });
}

defineInterface(HTMLTemplateElement);
