// SVG's `<a>`, which happy-dom lacks. Routers test each clicked link against its class.
import { SVGAnimatedString, SVGGraphicsElement } from "../../adapters/bundle/svg.js";
import type { Element } from "../core/element.js";
import { defineInterface } from "../core/interface.js";
import { DOMTokenList } from "../core/token-list.js";
import { XLINK_NAMESPACE } from "../idl/infra.js";
import * as $ from "../idl/keys.js";

function animatedString(element: Element, name: string): SVGAnimatedString {
  return new SVGAnimatedString($.illegalConstructor, element[$.window] as never, {
    getAttribute: () => element.getAttribute(name) ?? element.getAttributeNS(XLINK_NAMESPACE, name),
    setAttribute: (value) => element.setAttribute(name, value),
  });
}

export class SVGAElement extends (SVGGraphicsElement as unknown as typeof Element) {
  #href: SVGAnimatedString | undefined;
  #target: SVGAnimatedString | undefined;
  #relList: DOMTokenList | undefined;

  get href(): SVGAnimatedString {
    return (this.#href ??= animatedString(this, "href"));
  }

  get target(): SVGAnimatedString {
    return (this.#target ??= animatedString(this, "target"));
  }

  get relList(): DOMTokenList {
    return (this.#relList ??= new DOMTokenList($.illegalConstructor, this, "rel"));
  }
}

defineInterface(SVGAElement);
