import { defineInterface } from "./interface.js";
import * as $ from "../idl/keys.js";
import { createNode } from "./creation.js";
import type { Document } from "./document.js";
import { CHILD_UNSCOPABLES, childNode } from "./mixins.js";
import { Node } from "./node.js";
import { DOCUMENT_TYPE_NODE } from "./walk.js";

export class DocumentType extends Node {
  readonly #parts: [name: string, publicId: string, systemId: string];

  constructor(name: string, publicId: string, systemId: string) {
    super(DOCUMENT_TYPE_NODE);
    this.#parts = [name, publicId, systemId];
  }

  get name(): string {
    return this.#parts[0];
  }

  get publicId(): string {
    return this.#parts[1];
  }

  get systemId(): string {
    return this.#parts[2];
  }

  get [$.name](): string {
    return this.#parts[0];
  }

  [$.cloneNode](document: Document): Node {
    return createNode(document, DocumentType, ...this.#parts);
  }
}

defineInterface(DocumentType, { mixins: [childNode], unscopable: CHILD_UNSCOPABLES });
