import { illegalConstructor } from "../idl/errors.js";
import { defineInterface } from "./interface.js";
import { toText, toTextOrEmpty, toUnsigned } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import { mainWindow } from "./realm.js";
import { createNode, isBeingCreated } from "./creation.js";
import type { Document } from "./document.js";
import { CHILD_UNSCOPABLES, childNode, elementSiblings } from "./mixins.js";
import { Node } from "./node.js";
import { publicSlotOf, type Slot } from "./slots.js";
import { checkOffset, replaceData, splitText } from "./text-mutation.js";
import { CDATA_SECTION_NODE, COMMENT_NODE, isText, PROCESSING_INSTRUCTION_NODE, TEXT_NODE } from "./walk.js";

export const mainDocument = (): Document => mainWindow().document;

export abstract class CharacterData extends Node {
  [$.data]: string;

  constructor(nodeType: number, data: string, defaultDocument?: () => Document) {
    super(nodeType, defaultDocument);
    this[$.data] = data;
  }

  get data(): string {
    return this[$.data];
  }

  set data(value: unknown) {
    replaceData(this, 0, Infinity, toTextOrEmpty(value));
  }

  get length(): number {
    return this[$.data].length;
  }

  substringData(offset: number, count: number): string {
    const start = toUnsigned(offset);
    checkOffset(start, this[$.data].length);
    return this[$.data].slice(start, start + toUnsigned(count));
  }

  appendData(data: string): void {
    replaceData(this, this[$.data].length, 0, toText(data));
  }

  insertData(offset: number, data: string): void {
    replaceData(this, toUnsigned(offset), 0, toText(data));
  }

  deleteData(offset: number, count: number): void {
    replaceData(this, toUnsigned(offset), toUnsigned(count), "");
  }

  replaceData(offset: number, count: number, data: string): void {
    replaceData(this, toUnsigned(offset), toUnsigned(count), toText(data));
  }
}

export class Text extends CharacterData {
  constructor(data: string = "") {
    super(TEXT_NODE, toText(data), mainDocument);
  }

  get wholeText(): string {
    let text = this[$.data];
    for (let each = this[$.previousSibling]; isText(each); each = each[$.previousSibling]) text = each[$.data] + text;
    for (let each = this[$.nextSibling]; isText(each); each = each[$.nextSibling]) text += each[$.data];
    return text;
  }

  get assignedSlot(): Slot | null {
    return publicSlotOf(this);
  }

  splitText(offset: number): Text {
    return splitText(this, toUnsigned(offset));
  }

  get [$.name](): string {
    return "#text";
  }

  [$.cloneNode](document: Document): Node {
    return createNode(document, Text, this[$.data]);
  }
}

export class CDATASection extends Text {
  constructor(data: string) {
    if (!isBeingCreated()) illegalConstructor();
    super(data);
    this[$.nodeType] = CDATA_SECTION_NODE;
  }

  override get [$.name](): string {
    return "#cdata-section";
  }

  override [$.cloneNode](document: Document): Node {
    return createNode(document, CDATASection, this[$.data]);
  }
}

export class Comment extends CharacterData {
  constructor(data: string = "") {
    super(COMMENT_NODE, toText(data), mainDocument);
  }

  get [$.name](): string {
    return "#comment";
  }

  [$.cloneNode](document: Document): Node {
    return createNode(document, Comment, this[$.data]);
  }
}

export class ProcessingInstruction extends CharacterData {
  readonly [$.target]: string;

  constructor(target: string, data: string) {
    super(PROCESSING_INSTRUCTION_NODE, data);
    this[$.target] = target;
  }

  get target(): string {
    return this[$.target];
  }

  get [$.name](): string {
    return this[$.target];
  }

  [$.cloneNode](document: Document): Node {
    return createNode(document, ProcessingInstruction, this[$.target], this[$.data]);
  }
}

defineInterface(CharacterData, { mixins: [childNode, elementSiblings], unscopable: CHILD_UNSCOPABLES });
for (const Class of [Text, CDATASection, Comment, ProcessingInstruction]) defineInterface(Class);
