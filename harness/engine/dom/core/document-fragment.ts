import { defineInterface } from "./interface.js";
import * as $ from "../idl/keys.js";
import { mainDocument } from "./character-data.js";
import { createNode } from "./creation.js";
import type { Document } from "./document.js";
import type { Element } from "./element.js";
import { PARENT_UNSCOPABLES, parentNode, searchById } from "./mixins.js";
import { Node } from "./node.js";
import { DOCUMENT_FRAGMENT_NODE } from "./walk.js";

export class DocumentFragment extends Node {
  /** The element whose shadow root or template content this is. */
  declare [$.host]?: Element;

  constructor() {
    super(DOCUMENT_FRAGMENT_NODE, mainDocument);
  }

  get [$.name](): string {
    return "#document-fragment";
  }

  [$.cloneNode](document: Document): Node {
    return createNode(document, DocumentFragment);
  }
}

defineInterface(DocumentFragment, { mixins: [parentNode, searchById], unscopable: PARENT_UNSCOPABLES });
