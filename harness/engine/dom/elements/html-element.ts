import { nameElement } from "../core/create-element.js";
import { isBeingCreated, provideDocument } from "../core/creation.js";
import type { Definition, ElementClass } from "../core/custom-definition.js";
import { windowsByClass } from "../core/custom-registry.js";
import { kindOf } from "../core/element-classes.js";
import { Element } from "../core/element.js";
import { defineEventHandlers, defineWindowHandlers } from "../core/handlers.js";
import { illegalConstructor } from "../idl/errors.js";
import { HTML_NAMESPACE } from "../idl/infra.js";
import * as $ from "../idl/keys.js";

function definitionOf(Class: ElementClass): Definition {
  const definition = windowsByClass.get(Class)?.[$.ownRegistry][$.classRegistry].get(Class) ?? illegalConstructor();
  const { name, localName, Base } = definition;
  if (Class.prototype === HTMLElement.prototype) illegalConstructor();
  if (Base && Base !== kindOf(HTML_NAMESPACE, localName).Class)
    throw new TypeError(`Illegal constructor: the class of <${name}> does not extend that of <${localName}>.`);
  return definition;
}

/** The element that `super()` gives a class while it is being upgraded to that class. */
function takeUpgraded({ upgrading }: Definition, { prototype }: ElementClass): Element {
  const element = upgrading.at(-1);
  if (!element) throw new TypeError("This custom element has already been constructed.");
  upgrading[upgrading.length - 1] = null;
  return Object.setPrototypeOf(element, prototype);
}

export class HTMLElement extends Element {
  constructor() {
    const definition = isBeingCreated() ? undefined : definitionOf(new.target);
    if (definition?.upgrading.length) return takeUpgraded(definition, new.target);
    if (definition) provideDocument(windowsByClass.get(new.target)!.document);
    super();
    if (definition) {
      const { name, localName } = definition;
      nameElement(this, { namespace: HTML_NAMESPACE, prefix: null, localName });
      Object.assign(this, {
        [$.definition]: definition,
        [$.customState]: "custom",
        [$.isValue]: name === localName ? undefined : name,
      });
    }
  }
}

defineEventHandlers(HTMLElement);

export class HTMLDirectoryElement extends HTMLElement {}
export class HTMLFontElement extends HTMLElement {}
export class HTMLFrameElement extends HTMLElement {}
export class HTMLFrameSetElement extends HTMLElement {}
export class HTMLMarqueeElement extends HTMLElement {}
export class MathMLElement extends Element {}

defineWindowHandlers(HTMLFrameSetElement);
defineEventHandlers(MathMLElement);
