// happy-dom drops values that it does not know from `element.style` and from inserted rules, and boxes depend on them.

import type { DeclarationStore } from "../../adapters/happy-dom-internals.js";
import { isValid } from "../properties/declarations.js";
import { expandShorthand } from "../properties/shorthands.js";
import { wordsOf } from "../syntax/scan.js";

const NEWER = /\b(min|max|clamp|round|env)\(|\d([dsl]v(w|h|min|max)|r?lh|cq\w+)\b|^-webkit-(inline-)?box$|^rect\(/;
const PLAIN =
  /^((min-|max-)?(width|height)|top|right|bottom|left|(margin|padding)-\w+|flex-basis|font-size|line-height|display|clip)$/;

/** The colour of a border's shorthand, if it is one that would make happy-dom lose the width and the style. */
function newerColorOf(name: string, value: string): string | undefined {
  const [width, , color = "", excess] = /^border(-(top|right|bottom|left))?$/.test(name) ? wordsOf(value) : [];
  return !excess && /^(?!rgb|hsl)[\w-]+\(/.test(color) && /^\d/.test(width) ? color : undefined;
}

export function keepNewerValues(prototype: DeclarationStore | undefined): void {
  if (!prototype) return;
  const { set } = prototype;
  prototype.set = function (name, value, important) {
    const parts = /^(margin|padding|flex)$/.test(name) && NEWER.test(value) && expandShorthand(name, value);
    if (parts) return Object.entries(parts).flatMap(([longhand, part]) => this.set(longhand, part, important));
    const color = newerColorOf(name, value);
    if (color) {
      const longhands = set.call(this, name, value.replace(color, "black"), important);
      for (const longhand of longhands)
        if (longhand.endsWith("-color")) this.properties[longhand] = { value: color, important };
      return longhands;
    }
    const taken = set.call(this, name, value, important);
    if (taken.length || !PLAIN.test(name) || !NEWER.test(value)) return taken;
    if (!isValid(name, value)) return taken;
    this.properties[name] = { value, important };
    this.definedPropertyNames[name] = true;
    return [name];
  };
}
